#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/class.hpp>
#include <stepmap/modules/classification_assignment/mapping.hpp>
#include <stepmap/modules/classification_assignment/module.hpp>
