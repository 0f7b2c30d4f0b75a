#pragma once

#include <stepmap/resources/measure.hpp>
#include <stepmap/resources/qualified_measure.hpp>

// The module declares nothing of its own; its MIM is what these resources declare.
