#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/assembly_structure/mapping.hpp>
#include <stepmap/modules/assembly_structure/module.hpp>
#include <stepmap/modules/assembly_structure/queries.hpp>
#include <stepmap/modules/assembly_structure/rules.hpp>
#include <stepmap/modules/product_view_definition_relationship.hpp>
#include <stepmap/modules/value_with_unit.hpp>
