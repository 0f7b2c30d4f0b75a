#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/name_assignment/mapping.hpp>
#include <stepmap/modules/name_assignment/module.hpp>
