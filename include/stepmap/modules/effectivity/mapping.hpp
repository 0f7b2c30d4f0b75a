#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/effectivity/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Effectivity> {
    using object = arm::Effectivity;
    static constexpr auto clauses =
        clauses_of(element("effectivity"), map<&object::id>("effectivity.id"),

                   map<&object::name>({"effectivity", conventions::to_name}).empty_is_unset(),
                   map<&object::description>({"effectivity", conventions::to_description}));
};

template <>
struct mapping<arm::Dated_effectivity> {
    using object = arm::Dated_effectivity;
    static constexpr auto clauses =
        clauses_of(element("dated_effectivity <= effectivity"),
                   map<&object::start_bound>(
                       "dated_effectivity.effectivity_start_date -> date_time_or_event_occurrence"),
                   map<&object::end_bound>(
                       "dated_effectivity.effectivity_end_date -> date_time_or_event_occurrence"));
};

template <>
struct mapping<arm::Serial_effectivity> {
    using object = arm::Serial_effectivity;
    static constexpr auto clauses =
        clauses_of(element("serial_numbered_effectivity <= effectivity"),
                   map<&object::start_id>("serial_numbered_effectivity.effectivity_start_id"),
                   map<&object::end_id>("serial_numbered_effectivity.effectivity_end_id"));
};

template <>
struct mapping<arm::Lot_effectivity> {
    using object = arm::Lot_effectivity;
    static constexpr auto clauses = clauses_of(
        element("lot_effectivity <= effectivity"),
        map<&object::lot_id>("lot_effectivity.effectivity_lot_id"),
        map<&object::lot_size>("lot_effectivity.effectivity_lot_size -> measure_with_unit"));
};

template <>
struct mapping<arm::Time_interval_effectivity> {
    using object = arm::Time_interval_effectivity;
    static constexpr auto clauses =
        clauses_of(element("time_interval_based_effectivity <= effectivity"),
                   map<&object::effectivity_period>(
                       "time_interval_based_effectivity.effectivity_period -> time_interval"));
};

template <>
struct mapping<arm::Effectivity_relationship> {
    using object = arm::Effectivity_relationship;
    static constexpr auto clauses =
        clauses_of(element("effectivity_relationship"),
                   map<&object::relation_type>("effectivity_relationship.name"),
                   map<&object::description>("effectivity_relationship.description"),
                   map<&object::relating_effectivity>(
                       "effectivity_relationship.relating_effectivity -> effectivity"),
                   map<&object::related_effectivity>(
                       "effectivity_relationship.related_effectivity -> effectivity"));
};

} // namespace stepmap
