#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/event_assignment.hpp>
#include <stepmap/modules/person_organization.hpp>
#include <stepmap/modules/project/mapping.hpp>
#include <stepmap/modules/project/module.hpp>
#include <stepmap/modules/project/rules.hpp>
