#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/product_categorization/mapping.hpp>
#include <stepmap/modules/product_categorization/module.hpp>
#include <stepmap/modules/product_categorization/rules.hpp>
#include <stepmap/modules/product_identification.hpp>
