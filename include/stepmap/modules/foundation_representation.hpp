#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/foundation_representation/mapping.hpp>
#include <stepmap/modules/foundation_representation/module.hpp>
#include <stepmap/modules/foundation_representation/rules.hpp>
