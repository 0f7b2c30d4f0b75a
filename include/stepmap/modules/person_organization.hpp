#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/person_organization/mapping.hpp>
#include <stepmap/modules/person_organization/module.hpp>
#include <stepmap/modules/person_organization/rules.hpp>
