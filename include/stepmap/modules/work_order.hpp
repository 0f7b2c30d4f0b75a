#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/activity.hpp>
#include <stepmap/modules/work_order/mapping.hpp>
#include <stepmap/modules/work_order/module.hpp>
#include <stepmap/modules/work_request.hpp>
