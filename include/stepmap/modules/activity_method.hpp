#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/activity_method/mapping.hpp>
#include <stepmap/modules/activity_method/module.hpp>
