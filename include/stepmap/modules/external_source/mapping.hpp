#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/external_source/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::External_source> {
    using object = arm::External_source;
    static constexpr auto clauses = clauses_of(
        element("external_source"),
        map<&object::id>("external_source.source_id -> source_item source_item = identifier"),
        map<&object::id>("external_source.source_id")
            .tolerated("the source_id is not an IDENTIFIER"),
        map<&object::description>({"external_source", conventions::to_description}));
};

} // namespace stepmap
