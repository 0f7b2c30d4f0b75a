#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/external_item_identification_assignment.hpp>
#include <stepmap/modules/file_identification/mapping.hpp>
#include <stepmap/modules/file_identification/module.hpp>
#include <stepmap/modules/file_identification/rules.hpp>
#include <stepmap/modules/identification_assignment.hpp>
