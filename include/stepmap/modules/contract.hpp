#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/contract/mapping.hpp>
#include <stepmap/modules/contract/module.hpp>
#include <stepmap/modules/contract/rules.hpp>
