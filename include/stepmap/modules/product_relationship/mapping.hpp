#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/product_relationship/arm.hpp>

namespace stepmap {

// As printed, it takes the links of envelopes and messages too.
template <>
struct mapping<arm::Product_relationship> {
    using object = arm::Product_relationship;
    static constexpr auto clauses = clauses_of(
        element("product_relationship !{=> envelope_relationship} !{=> message_relationship}"),
        map<&object::relation_type>("product_relationship.name"),
        map<&object::description>("product_relationship.description"),
        map<&object::relating_product>("product_relationship.relating_product -> product"),
        map<&object::related_product>("product_relationship.related_product -> product"),
        fill("product_relationship.id = ''"));
};

} // namespace stepmap
