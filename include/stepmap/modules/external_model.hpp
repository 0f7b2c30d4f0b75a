#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/elemental_geometric_shape.hpp>
#include <stepmap/modules/external_model/mapping.hpp>
#include <stepmap/modules/external_model/module.hpp>
#include <stepmap/modules/external_model/rules.hpp>
#include <stepmap/modules/file_identification.hpp>
#include <stepmap/modules/property_assignment.hpp>
