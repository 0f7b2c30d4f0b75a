#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/measure_representation.hpp>
#include <stepmap/modules/qualified_measure/mapping.hpp>
#include <stepmap/modules/qualified_measure/module.hpp>
