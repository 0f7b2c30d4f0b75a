#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/generic_material_aspects/mapping.hpp>
#include <stepmap/modules/generic_material_aspects/module.hpp>
#include <stepmap/modules/shape_property_assignment.hpp>
