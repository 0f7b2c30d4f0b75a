#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/document_and_version_identification.hpp>
#include <stepmap/modules/document_definition/mapping.hpp>
#include <stepmap/modules/document_definition/module.hpp>
#include <stepmap/modules/document_definition/rules.hpp>
#include <stepmap/modules/file_identification.hpp>
#include <stepmap/modules/product_view_definition.hpp>
