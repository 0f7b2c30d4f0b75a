#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/activity_method.hpp>
#include <stepmap/modules/work_request/mapping.hpp>
#include <stepmap/modules/work_request/module.hpp>
#include <stepmap/modules/work_request/rules.hpp>
