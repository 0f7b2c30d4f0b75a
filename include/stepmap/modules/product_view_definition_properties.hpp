#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/product_view_definition_properties/module.hpp>
#include <stepmap/modules/product_view_definition_relationship.hpp>
#include <stepmap/modules/property_assignment.hpp>
