#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/independent_property/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Independent_property> {
    using object = arm::Independent_property;
    static constexpr auto clauses =
        clauses_of(element("general_property"), map<&object::id>("general_property.id"),
                   map<&object::property_type>("general_property.name"),
                   map<&object::description>("general_property.description"));
};

template <>
struct mapping<arm::Independent_property_relationship> {
    using object = arm::Independent_property_relationship;
    static constexpr auto clauses =
        clauses_of(element("general_property_relationship"),
                   map<&object::relation_type>("general_property_relationship.name"),
                   map<&object::description>("general_property_relationship.description"),
                   map<&object::relating>(
                       "general_property_relationship.relating_property -> general_property"),
                   map<&object::related>(
                       "general_property_relationship.related_property -> general_property"));
};

} // namespace stepmap
