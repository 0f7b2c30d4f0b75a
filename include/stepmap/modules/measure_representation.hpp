#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/foundation_representation.hpp>
#include <stepmap/modules/measure_representation/mapping.hpp>
#include <stepmap/modules/measure_representation/module.hpp>
#include <stepmap/modules/measure_representation/rules.hpp>
#include <stepmap/modules/value_with_unit.hpp>
