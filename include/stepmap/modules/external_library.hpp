#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/external_library/mapping.hpp>
#include <stepmap/modules/external_library/module.hpp>
#include <stepmap/modules/external_library/rules.hpp>
#include <stepmap/modules/external_source.hpp>
#include <stepmap/modules/plib_class_reference.hpp>
