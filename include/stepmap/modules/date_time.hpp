#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/date_time/mapping.hpp>
#include <stepmap/modules/date_time/module.hpp>
#include <stepmap/modules/date_time/rules.hpp>
