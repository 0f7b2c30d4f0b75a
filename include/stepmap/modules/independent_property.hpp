#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/independent_property/mapping.hpp>
#include <stepmap/modules/independent_property/module.hpp>
