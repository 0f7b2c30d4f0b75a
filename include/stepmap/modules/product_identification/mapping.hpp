#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/product_identification/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Product> {
    using object = arm::Product;
    static constexpr auto clauses =
        clauses_of(element("product"), map<&object::id>("product.id"),
                   map<&object::name>("product.name").empty_is_unset(),
                   map<&object::description>("product.description"),
                   fill("product.frame_of_reference[i] -> product_context "
                        "!{(product_context.discipline_type = 'message') "
                        "(product_context.discipline_type = 'envelope')}")
                       .as_in_file(),
                   fill("product_context.discipline_type = 'mechanical'").adjustable(),
                   conventions::unnamed_context, conventions::in_application_context,
                   conventions::default_application);
};

} // namespace stepmap
