#pragma once

#include <stepmap/modules/foundation_representation.hpp>
#include <stepmap/protocols/literal_items/mapping.hpp>
#include <stepmap/protocols/literal_items/module.hpp>
