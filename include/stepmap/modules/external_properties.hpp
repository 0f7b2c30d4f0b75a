#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/external_library.hpp>
#include <stepmap/modules/external_properties/mapping.hpp>
#include <stepmap/modules/external_properties/module.hpp>
#include <stepmap/modules/external_properties/rules.hpp>
#include <stepmap/modules/identification_assignment.hpp>
#include <stepmap/modules/independent_property.hpp>
#include <stepmap/modules/plib_class_reference.hpp>
