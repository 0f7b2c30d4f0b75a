#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/effectivity.hpp>
#include <stepmap/modules/effectivity_application/mapping.hpp>
#include <stepmap/modules/effectivity_application/module.hpp>
#include <stepmap/modules/effectivity_application/rules.hpp>
