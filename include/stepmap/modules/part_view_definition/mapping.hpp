#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/part_view_definition/arm.hpp>
#include <stepmap/modules/product_view_definition/mapping.hpp>

namespace stepmap {

template <>
struct mapping<arm::Part_view_definition> {
    static constexpr auto clauses =
        clauses_of(element({"product_definition {", detail::to_context_name,
                            "application_context_element.name = 'part definition'} "
                            "{product_definition.formation -> /MAPPING_OF(Part_version)/}"}));
};

} // namespace stepmap
