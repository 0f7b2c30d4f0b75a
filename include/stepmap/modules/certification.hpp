#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/certification/mapping.hpp>
#include <stepmap/modules/certification/module.hpp>
#include <stepmap/modules/certification/rules.hpp>
