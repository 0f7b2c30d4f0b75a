#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/event.hpp>
#include <stepmap/modules/event_assignment/mapping.hpp>
#include <stepmap/modules/event_assignment/module.hpp>
