#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/approval.hpp>
#include <stepmap/modules/message/mapping.hpp>
#include <stepmap/modules/message/module.hpp>
#include <stepmap/modules/person_organization_assignment.hpp>
#include <stepmap/modules/security_classification.hpp>
#include <stepmap/modules/state_observed.hpp>
