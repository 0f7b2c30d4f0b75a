#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/product_identification.hpp>
#include <stepmap/modules/product_relationship/mapping.hpp>
#include <stepmap/modules/product_relationship/module.hpp>
