#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/event.hpp>
#include <stepmap/modules/time_interval/mapping.hpp>
#include <stepmap/modules/time_interval/module.hpp>
#include <stepmap/modules/time_interval/rules.hpp>
