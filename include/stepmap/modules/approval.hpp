#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/approval/mapping.hpp>
#include <stepmap/modules/approval/module.hpp>
#include <stepmap/modules/approval/rules.hpp>
#include <stepmap/modules/date_time_assignment.hpp>
#include <stepmap/modules/person_organization.hpp>
