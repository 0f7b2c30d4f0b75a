#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/product_version/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Product_version> {
    using object = arm::Product_version;
    static constexpr auto clauses =
        clauses_of(element("product_definition_formation"),
                   map<&object::id>("product_definition_formation.id"),
                   map<&object::description>("product_definition_formation.description"),
                   map<&object::of_product>("product_definition_formation.of_product -> product"));
};

} // namespace stepmap
