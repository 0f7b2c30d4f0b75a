#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/elemental_geometric_shape/mapping.hpp>
#include <stepmap/modules/elemental_geometric_shape/module.hpp>
#include <stepmap/modules/elemental_geometric_shape/rules.hpp>
#include <stepmap/modules/identification_assignment.hpp>
#include <stepmap/modules/measure_representation.hpp>
