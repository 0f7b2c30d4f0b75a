#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/document_and_version_identification/mapping.hpp>
#include <stepmap/modules/document_and_version_identification/module.hpp>
#include <stepmap/modules/document_and_version_identification/rules.hpp>
#include <stepmap/modules/product_version.hpp>
