#pragma once

#include <stepmap/resources/product_property_definition.hpp>
#include <stepmap/resources/product_structure.hpp>

// The module declares nothing of its own; its MIM is what these resources declare.
