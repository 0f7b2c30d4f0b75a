#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/external_item_identification_assignment/arm.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* to_external_item =
    "applied_external_identification_assignment.items[i] -> external_identification_item";
} // namespace detail

template <>
struct mapping<arm::External_source_identification> {
    using object = arm::External_source_identification;
    static constexpr auto clauses = clauses_of(
        element("applied_external_identification_assignment"),
        map<&object::source_id>(
            "external_identification_assignment.source -> external_source "
            "external_source.source_id -> source_item source_item = identifier"),
        map<&object::source_id>("external_identification_assignment.source -> external_source "
                                "external_source.source_id")
            .tolerated("the source_id is not an IDENTIFIER"),
        map<&object::source_type>(
            "identification_assignment.role -> identification_role identification_role.name"),
        map<&object::item>(detail::to_external_item).one_object_per_item(),
        map<&object::description>("identification_assignment.role -> identification_role "
                                  "identification_role.description"),
        fill("identification_assignment.assigned_id = ''"));
};

template <>
struct mapping<arm::External_item_identification> {
    using object = arm::External_item_identification;
    static constexpr auto clauses =
        clauses_of(element("applied_external_identification_assignment "
                           "!{identification_assignment.assigned_id = ''}"),
                   map<&object::external_id>("identification_assignment.assigned_id"));
};

} // namespace stepmap
