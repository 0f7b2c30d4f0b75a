#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/identification_assignment/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Identification_assignment> {
    using object = arm::Identification_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_identification_assignment <= identification_assignment"),
        map<&object::identifier>("identification_assignment.assigned_id"),
        map<&object::role>(
            "identification_assignment.role -> identification_role identification_role.name"),
        map<&object::description>("identification_assignment.role -> identification_role "
                                  "identification_role.description"),
        map<&object::items>("applied_identification_assignment.items[i] -> identification_item"));
};

} // namespace stepmap
