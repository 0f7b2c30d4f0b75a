#pragma once

#include <stepmap/resources/date_time.hpp>

// The module declares nothing of its own; its MIM is what these resources declare.
