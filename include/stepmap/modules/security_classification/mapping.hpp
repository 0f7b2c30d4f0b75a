#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/security_classification/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Security_classification> {
    using object = arm::Security_classification;
    static constexpr auto clauses =
        clauses_of(element("security_classification"),
                   map<&object::classification_level>(
                       "security_classification.security_level -> security_classification_level "
                       "security_classification_level.name"),
                   map<&object::description>("security_classification.purpose").empty_is_unset(),
                   fill("security_classification.name = ''"));
};

template <>
struct mapping<arm::Security_classification_assignment> {
    using object = arm::Security_classification_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_security_classification_assignment <= security_classification_assignment"),
        map<&object::classification>(
            "security_classification_assignment.assigned_security_classification -> "
            "security_classification"),
        map<&object::items>("applied_security_classification_assignment.items[i] -> "
                            "security_classification_item"));
};

} // namespace stepmap
