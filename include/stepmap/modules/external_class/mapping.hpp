#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/external_class/arm.hpp>

namespace stepmap {

// AP214 has no such subtype, so any source of a class counts as a library.
template <>
struct mapping<arm::External_class_library> {
    static constexpr auto clauses = clauses_of(
        element("external_class_library <= external_source"),
        element("external_source {<- externally_defined_item.source => externally_defined_class}")
            .implied()
            .only_when_used());
};

template <>
struct mapping<arm::External_class> {
    using object = arm::External_class;
    static constexpr auto clauses = clauses_of(
        element("externally_defined_class"),
        map<&object::id>({"class <= group", conventions::to_id}),
        map<&object::id>("externally_defined_class <= externally_defined_item "
                         "externally_defined_item.item_id")
            .tolerated("it has no id_attribute, so its item_id is taken", severity::note),
        map<&object::external_source>("externally_defined_class <= externally_defined_item "
                                      "externally_defined_item.source -> external_source"),
        fill("externally_defined_item.item_id").with<&object::id>());
};

} // namespace stepmap
