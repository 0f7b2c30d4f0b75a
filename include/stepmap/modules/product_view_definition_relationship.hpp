#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/product_view_definition.hpp>
#include <stepmap/modules/product_view_definition_relationship/mapping.hpp>
#include <stepmap/modules/product_view_definition_relationship/module.hpp>
#include <stepmap/modules/product_view_definition_relationship/rules.hpp>
