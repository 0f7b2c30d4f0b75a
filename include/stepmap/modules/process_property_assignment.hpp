#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/activity.hpp>
#include <stepmap/modules/foundation_representation.hpp>
#include <stepmap/modules/independent_property.hpp>
#include <stepmap/modules/process_property_assignment/mapping.hpp>
#include <stepmap/modules/process_property_assignment/module.hpp>
