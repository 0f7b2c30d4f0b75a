#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/date_time_assignment.hpp>
#include <stepmap/modules/event/mapping.hpp>
#include <stepmap/modules/event/module.hpp>
#include <stepmap/modules/event/rules.hpp>
#include <stepmap/modules/value_with_unit.hpp>
