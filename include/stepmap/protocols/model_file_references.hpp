#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/part_view_definition.hpp>
#include <stepmap/protocols/model_file_references/mapping.hpp>
#include <stepmap/protocols/model_file_references/module.hpp>
