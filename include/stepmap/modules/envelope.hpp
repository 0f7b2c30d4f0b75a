#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/approval.hpp>
#include <stepmap/modules/date_time_assignment.hpp>
#include <stepmap/modules/envelope/acknowledgement.hpp>
#include <stepmap/modules/envelope/mapping.hpp>
#include <stepmap/modules/envelope/module.hpp>
#include <stepmap/modules/message.hpp>
#include <stepmap/modules/person_organization_assignment.hpp>
#include <stepmap/modules/product_view_definition_properties.hpp>
