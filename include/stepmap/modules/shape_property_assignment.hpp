#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/external_model.hpp>
#include <stepmap/modules/product_view_definition_properties.hpp>
#include <stepmap/modules/shape_property_assignment/mapping.hpp>
#include <stepmap/modules/shape_property_assignment/module.hpp>
#include <stepmap/modules/shape_property_assignment/rules.hpp>
