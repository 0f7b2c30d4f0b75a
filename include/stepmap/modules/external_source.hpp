#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/external_source/mapping.hpp>
#include <stepmap/modules/external_source/module.hpp>
#include <stepmap/modules/external_source/rules.hpp>
