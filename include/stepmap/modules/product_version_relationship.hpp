#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/document_and_version_identification.hpp>
#include <stepmap/modules/product_version_relationship/mapping.hpp>
#include <stepmap/modules/product_version_relationship/module.hpp>
#include <stepmap/modules/product_version_relationship/rules.hpp>
#include <stepmap/modules/product_view_definition_relationship.hpp>
