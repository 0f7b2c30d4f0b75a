#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/configuration_effectivity/mapping.hpp>
#include <stepmap/modules/configuration_effectivity/module.hpp>
#include <stepmap/modules/configuration_effectivity/rules.hpp>
#include <stepmap/modules/configuration_item.hpp>
#include <stepmap/modules/effectivity_application.hpp>
#include <stepmap/modules/product_view_definition_relationship.hpp>
