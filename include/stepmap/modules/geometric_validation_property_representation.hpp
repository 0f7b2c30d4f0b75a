#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/geometric_validation_property_representation/mapping.hpp>
#include <stepmap/modules/geometric_validation_property_representation/module.hpp>
#include <stepmap/modules/geometric_validation_property_representation/rules.hpp>
#include <stepmap/modules/shape_property_assignment.hpp>
