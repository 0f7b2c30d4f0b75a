#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/product_version.hpp>
#include <stepmap/modules/product_view_definition/mapping.hpp>
#include <stepmap/modules/product_view_definition/module.hpp>
#include <stepmap/modules/product_view_definition/rules.hpp>
