#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/effectivity/mapping.hpp>
#include <stepmap/modules/effectivity/module.hpp>
#include <stepmap/modules/effectivity/rules.hpp>
#include <stepmap/modules/time_interval.hpp>
