#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/activity/mapping.hpp>
#include <stepmap/modules/activity/module.hpp>
#include <stepmap/modules/activity/rules.hpp>
#include <stepmap/modules/activity_method.hpp>
