#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/class.hpp>
#include <stepmap/modules/external_class/mapping.hpp>
#include <stepmap/modules/external_class/module.hpp>
#include <stepmap/modules/external_source.hpp>
#include <stepmap/modules/name_assignment.hpp>
