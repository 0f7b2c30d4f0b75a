#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/class.hpp>
#include <stepmap/modules/class_of_person/mapping.hpp>
#include <stepmap/modules/class_of_person/module.hpp>
