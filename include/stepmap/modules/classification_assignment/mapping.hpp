#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/classification_assignment/arm.hpp>

namespace stepmap {

// The role is the description: the protocols reserve the name.
template <>
struct mapping<arm::Classification_assignment> {
    using object = arm::Classification_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_classification_assignment <= classification_assignment"),
        map<&object::assigned_class>("classification_assignment.assigned_class -> group => class"),
        map<&object::items>("applied_classification_assignment.items[i] -> classification_item"),
        map<&object::role>("classification_assignment.role -> classification_role "
                           "classification_role.description"),
        map<&object::role>(
            "classification_assignment.role -> classification_role "
            "!{(classification_role.name = '') (classification_role.name = 'definitional') "
            "(classification_role.name = 'non-definitional') "
            "(classification_role.name = 'class system membership')} classification_role.name")
            .tolerated("the role has no description, so its name is taken"),
        fill("classification_assignment.role -> classification_role"),
        fill("classification_role.name = ''"));
};

} // namespace stepmap
