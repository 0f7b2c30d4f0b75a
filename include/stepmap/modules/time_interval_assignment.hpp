#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/time_interval.hpp>
#include <stepmap/modules/time_interval_assignment/mapping.hpp>
#include <stepmap/modules/time_interval_assignment/module.hpp>
