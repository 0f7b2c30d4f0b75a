#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/state_observed/mapping.hpp>
#include <stepmap/modules/state_observed/module.hpp>
