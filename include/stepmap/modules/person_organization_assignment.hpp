#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/person_organization.hpp>
#include <stepmap/modules/person_organization_assignment/mapping.hpp>
#include <stepmap/modules/person_organization_assignment/module.hpp>
#include <stepmap/modules/person_organization_assignment/rules.hpp>
