#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/product_identification/mapping.hpp>
#include <stepmap/modules/product_identification/module.hpp>
#include <stepmap/modules/product_identification/rules.hpp>
