#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/external_class.hpp>
#include <stepmap/modules/external_item_identification_assignment.hpp>
#include <stepmap/modules/person_organization_assignment.hpp>
#include <stepmap/modules/plib_class_reference/mapping.hpp>
#include <stepmap/modules/plib_class_reference/module.hpp>
#include <stepmap/modules/plib_class_reference/rules.hpp>
