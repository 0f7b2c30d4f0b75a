#pragma once

// The module declares nothing of its own; its MIM is what these resources declare.
#include <stepmap/resources/configuration_management.hpp>
#include <stepmap/resources/product_structure.hpp>
