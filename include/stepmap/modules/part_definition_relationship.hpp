#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/part_definition_relationship/mapping.hpp>
#include <stepmap/modules/part_definition_relationship/module.hpp>
#include <stepmap/modules/part_definition_relationship/rules.hpp>
#include <stepmap/modules/part_view_definition.hpp>
#include <stepmap/modules/product_view_definition_relationship.hpp>
#include <stepmap/modules/value_with_unit.hpp>
