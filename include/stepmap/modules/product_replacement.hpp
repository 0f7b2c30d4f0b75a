#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/assembly_structure.hpp>
#include <stepmap/modules/product_replacement/mapping.hpp>
#include <stepmap/modules/product_replacement/module.hpp>
#include <stepmap/modules/product_replacement/rules.hpp>
