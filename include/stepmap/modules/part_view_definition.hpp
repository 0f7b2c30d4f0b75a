#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/part_and_version_identification.hpp>
#include <stepmap/modules/part_view_definition/mapping.hpp>
#include <stepmap/modules/part_view_definition/module.hpp>
#include <stepmap/modules/part_view_definition/rules.hpp>
#include <stepmap/modules/product_view_definition.hpp>
