#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/foundation_representation.hpp>
#include <stepmap/modules/independent_property.hpp>
#include <stepmap/modules/property_assignment/mapping.hpp>
#include <stepmap/modules/property_assignment/module.hpp>
#include <stepmap/modules/property_assignment/rules.hpp>
