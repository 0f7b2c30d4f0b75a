#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/external_item_identification_assignment/mapping.hpp>
#include <stepmap/modules/external_item_identification_assignment/module.hpp>
