#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/class/arm.hpp>
#include <stepmap/modules/conventions.hpp>

namespace stepmap {

// `group.id` is derived, so the step to it is one backwards in a file.
template <>
struct mapping<arm::Class> {
    using object = arm::Class;
    static constexpr auto clauses =
        clauses_of(element("class"), map<&object::id>({"class <= group", conventions::to_id}),
                   map<&object::name>("class <= group group.name"),
                   map<&object::description>("class <= group group.description"));
};

template <>
struct mapping<arm::Class_by_extension> {
    static constexpr auto clauses = clauses_of(element("class_by_extension"));
};

template <>
struct mapping<arm::Class_by_intension> {
    static constexpr auto clauses = clauses_of(element("class_by_intension"));
};

} // namespace stepmap
