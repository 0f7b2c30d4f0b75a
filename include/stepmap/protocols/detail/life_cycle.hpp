#pragma once

#include <stepmap/modules/certification.hpp>
#include <stepmap/modules/configuration_effectivity.hpp>
#include <stepmap/modules/document_structure.hpp>
#include <stepmap/modules/process_property_assignment.hpp>
#include <stepmap/modules/product_relationship.hpp>
#include <stepmap/modules/product_replacement.hpp>
#include <stepmap/modules/product_version_relationship.hpp>
#include <stepmap/modules/project.hpp>
#include <stepmap/modules/time_interval_assignment.hpp>
#include <stepmap/modules/work_order.hpp>
#include <stepmap/protocols/detail/life_cycle/module.hpp>
