#pragma once

// The module declares nothing of its own; its MIM is what these resources declare.
#include <stepmap/modules/envelope/mim.hpp>
#include <stepmap/resources/product_definition.hpp>
