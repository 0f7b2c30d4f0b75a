#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/event.hpp>
#include <stepmap/resources/product_definition.hpp>

// ISO 10303-41: effectivity_schema, with its assignment.
namespace stepmap::mim {

struct effectivity : entity<"effectivity", short_name<"EFFCTV">, attribute<"id", identifier>> {};
struct dated_effectivity
    : entity<"dated_effectivity", short_name<"DTDEFF">, subtype_of<effectivity>,
             optional_attribute<"effectivity_end_date", date_time_or_event_occurrence>,
             optional_attribute<"effectivity_start_date", date_time_or_event_occurrence>,
             reversed_in<"CONFIG_CONTROL_DESIGN">> {};
struct serial_numbered_effectivity
    : entity<"serial_numbered_effectivity", short_name<"SRNMEF">, subtype_of<effectivity>,
             attribute<"effectivity_start_id", identifier>,
             optional_attribute<"effectivity_end_id", identifier>> {};
struct lot_effectivity : entity<"lot_effectivity", short_name<"LTEFF">, subtype_of<effectivity>,
                                attribute<"effectivity_lot_id", identifier>,
                                attribute<"effectivity_lot_size", measure_with_unit>> {};
struct time_interval_based_effectivity
    : entity<"time_interval_based_effectivity", short_name<"TIBE">, subtype_of<effectivity>,
             attribute<"effectivity_period", time_interval>> {};
struct effectivity_relationship
    : entity<"effectivity_relationship", short_name<"EFFRLT">, attribute<"name", label>,
             optional_attribute<"description", text>, attribute<"related_effectivity", effectivity>,
             attribute<"relating_effectivity", effectivity>> {};
struct effectivity_assignment : entity<"effectivity_assignment", short_name<"EFFASS">, abstract,
                                       attribute<"assigned_effectivity", effectivity>> {};
struct product_definition_effectivity
    : entity<"product_definition_effectivity", short_name<"PRDFEF">, subtype_of<effectivity>,
             attribute<"usage", product_definition_relationship>> {};

} // namespace stepmap::mim
