#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/document_definition.hpp>
#include <stepmap/modules/document_structure/mapping.hpp>
#include <stepmap/modules/document_structure/module.hpp>
#include <stepmap/modules/document_structure/rules.hpp>
#include <stepmap/modules/product_view_definition_relationship.hpp>
