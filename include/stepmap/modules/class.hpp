#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/class/mapping.hpp>
#include <stepmap/modules/class/module.hpp>
#include <stepmap/modules/class/rules.hpp>
