#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/document_definition.hpp>
#include <stepmap/modules/document_properties/mapping.hpp>
#include <stepmap/modules/document_properties/module.hpp>
#include <stepmap/modules/document_properties/rules.hpp>
#include <stepmap/modules/measure_representation.hpp>
#include <stepmap/modules/property_assignment.hpp>
