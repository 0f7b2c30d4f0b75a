#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/product_concept_identification/mapping.hpp>
#include <stepmap/modules/product_concept_identification/module.hpp>
#include <stepmap/modules/product_concept_identification/rules.hpp>
