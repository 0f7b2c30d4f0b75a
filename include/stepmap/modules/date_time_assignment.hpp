#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/date_time.hpp>
#include <stepmap/modules/date_time_assignment/mapping.hpp>
#include <stepmap/modules/date_time_assignment/module.hpp>
#include <stepmap/modules/date_time_assignment/rules.hpp>
