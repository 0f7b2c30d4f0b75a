#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/value_with_unit/mapping.hpp>
#include <stepmap/modules/value_with_unit/module.hpp>
#include <stepmap/modules/value_with_unit/rules.hpp>
