#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/certification/arm.hpp>
#include <stepmap/modules/conventions.hpp>

namespace stepmap {

template <>
struct mapping<arm::Certification> {
    using object = arm::Certification;
    static constexpr auto clauses =
        clauses_of(element("certification"), map<&object::name>("certification.name"),
                   map<&object::description>("certification.purpose").empty_is_unset(),
                   map<&object::kind>(
                       "certification.kind -> certification_type certification_type.description"));
};

template <>
struct mapping<arm::Certification_assignment> {
    using object = arm::Certification_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_certification_assignment <= certification_assignment"),
        element("cc_design_certification").spelling(),
        map<&object::assigned_certification>(
            "certification_assignment.assigned_certification -> certification"),
        map<&object::items>("applied_certification_assignment.items[i] -> certification_item"),
        map<&object::items>("cc_design_certification.items[i] -> certified_item").spelling(),
        map<&object::role>({"certification_assignment", conventions::to_role_name})
            .empty_is_unset());
};

} // namespace stepmap
