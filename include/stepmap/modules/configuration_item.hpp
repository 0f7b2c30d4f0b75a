#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/configuration_item/mapping.hpp>
#include <stepmap/modules/configuration_item/module.hpp>
#include <stepmap/modules/configuration_item/rules.hpp>
#include <stepmap/modules/product_concept_identification.hpp>
#include <stepmap/modules/product_view_definition.hpp>
