#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/activity_method/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Activity_method> {
    using object = arm::Activity_method;
    static constexpr auto clauses =
        clauses_of(element("action_method"), map<&object::name>("action_method.name"),
                   map<&object::description>("action_method.description"),
                   map<&object::consequence>("action_method.consequence").empty_is_unset(),
                   map<&object::purpose>("action_method.purpose"));
};

} // namespace stepmap
