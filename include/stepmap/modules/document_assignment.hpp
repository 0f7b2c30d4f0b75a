#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/document_assignment/mapping.hpp>
#include <stepmap/modules/document_assignment/module.hpp>
#include <stepmap/modules/document_assignment/rules.hpp>
#include <stepmap/modules/document_definition.hpp>
