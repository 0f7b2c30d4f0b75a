#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/external_library/module.hpp>

namespace stepmap {

template <>
struct mapping<arm::Known_source> {
    static constexpr auto clauses =
        clauses_of(element("known_source <= [external_source] [pre_defined_item]"));
};

template <>
struct mapping<arm::Iso15926_4_rdl> {
    static constexpr auto clauses = clauses_of(
        element("known_source <= pre_defined_item pre_defined_item.name = 'iso15926 4 rdl'"));
};

template <>
struct mapping<arm::Otd_catalogue> {
    static constexpr auto clauses = clauses_of(
        element("known_source <= pre_defined_item pre_defined_item.name = 'otd catalogue'"));
};

template <>
struct mapping<arm::Otd_dictionary> {
    static constexpr auto clauses = clauses_of(
        element("known_source <= pre_defined_item pre_defined_item.name = 'otd dictionary'"));
};

template <>
struct mapping<arm::Plib_dictionary> {
    static constexpr auto clauses = clauses_of(
        element("known_source <= pre_defined_item pre_defined_item.name = 'plib dictionary'"));
};

template <>
struct mapping<arm::Plib_library> {
    static constexpr auto clauses = clauses_of(
        element("known_source <= pre_defined_item pre_defined_item.name = 'plib library'"));
};

template <>
struct mapping<arm::User_defined_library_or_dictionary> {
    static constexpr auto clauses = clauses_of(
        element(
            "|external_source| {el_external_identification_item = external_source "
            "el_external_identification_item <* external_identification_item "
            "external_identification_item <- applied_external_identification_assignment.items[i]}")
            .implied());
};

template <>
struct mapping<arm::External_source, modules::external_library> {
    static constexpr auto clauses =
        clauses_of(element("known_source")
                       .read_only()
                       .preferred()
                       .reported("it is a known_source of no known kind; its name is not shown"));
};

} // namespace stepmap
