#pragma once

#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/classification.hpp>

// The module declares nothing of its own; its MIM is what these resources declare.
