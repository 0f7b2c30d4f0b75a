#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/contextual_shape_positioning/mapping.hpp>
#include <stepmap/modules/contextual_shape_positioning/module.hpp>
#include <stepmap/modules/contextual_shape_positioning/rules.hpp>
#include <stepmap/modules/shape_property_assignment.hpp>
