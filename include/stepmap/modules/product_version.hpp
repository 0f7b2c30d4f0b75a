#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/product_identification.hpp>
#include <stepmap/modules/product_version/mapping.hpp>
#include <stepmap/modules/product_version/module.hpp>
#include <stepmap/modules/product_version/rules.hpp>
