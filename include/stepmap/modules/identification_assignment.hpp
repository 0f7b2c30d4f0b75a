#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/identification_assignment/mapping.hpp>
#include <stepmap/modules/identification_assignment/module.hpp>
