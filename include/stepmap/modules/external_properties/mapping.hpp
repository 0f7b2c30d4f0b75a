#pragma once

#include <stepmap/mapping/hook.hpp>
#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/external_library/arm.hpp>
#include <stepmap/modules/external_properties/arm.hpp>
#include <stepmap/modules/external_properties/mim.hpp>
#include <stepmap/modules/plib_class_reference/mapping.hpp>

namespace stepmap {
namespace detail {

inline constexpr const char* to_assigned_source =
    "externally_defined_general_property "
    "external_identification_item = externally_defined_general_property "
    "external_identification_item <- applied_external_identification_assignment.items[i] "
    "!{identification_assignment.role -> identification_role identification_role.name = 'version'} "
    "applied_external_identification_assignment <= external_identification_assignment "
    "external_identification_assignment.source -> external_source";

/// Of several assigned sources, the one that the property also names itself. No path can compare
/// two instances.
inline bool is_direct_source(const mim::instance& property, const mim::instance& source) {
    return property.get<mim::externally_defined_item, "source">().target() == source;
}
/// Whether the property's own source only stands in for an assigned one of the same id.
inline bool is_twin_source(const mim::instance& property, const mim::instance& source) {
    const auto id = [](const mim::instance& of) {
        return of.get<mim::external_source, "source_id">().text();
    };
    for (const mim::instance& assignment :
         property.used_in<mim::applied_external_identification_assignment, "items">())
        if (id(assignment.get<mim::external_identification_assignment, "source">().target()) ==
            id(source))
            return true;
    return false;
}

inline constexpr hook direct_source_hook{.keep = is_direct_source};
inline constexpr hook twin_source_hook{.keep = is_twin_source};

} // namespace detail

// docs/standards/external_properties.md gives the reason for each departure from the printed paths.
template <>
struct mapping<arm::External_library_property> {
    using object = arm::External_library_property;
    static constexpr auto clauses = clauses_of(
        element(
            "externally_defined_general_property <= [general_property] [externally_defined_item]")
            .at("5.1.1"),
        map<&object::external_id>("externally_defined_general_property <= externally_defined_item "
                                  "externally_defined_item.item_id")
            .at("5.1.1.1"),
        map<&object::source>(detail::to_assigned_source).at("5.1.1.2"),
        map<&object::source>(detail::to_assigned_source)
            .hooked(detail::direct_source_hook)
            .preferred()
            .read_only(),
        map<&object::source>("externally_defined_general_property <= externally_defined_item "
                             "externally_defined_item.source -> external_source")
            .spelling()
            .read_only()
            .fallback(),
        // A known source in the direct attribute would call for a name scope, so it gets a plain
        // twin.
        fill("externally_defined_item.source -> external_source external_source.source_id")
            .with<&object::source, &arm::Known_source::id>()
            .uses_up()
            .hooked(detail::twin_source_hook),
        fill("externally_defined_item.source -> external_source")
            .with<&object::source>()
            .reported(
                "its own source is not the one that is assigned to it, which is the one shown"),
        fill("identification_assignment.assigned_id").with<&object::external_id>(),
        fill("identification_assignment.role -> identification_role "
             "identification_role.name = 'source'"));
};

template <>
struct mapping<arm::Plib_property_reference> {
    using object = arm::Plib_property_reference;
    static constexpr auto clauses = clauses_of(
        element(
            {"externally_defined_general_property <= externally_defined_item", detail::from_plib})
            .uses_up()
            .at("5.1.2"),
        precedes<arm::External_library_property>().at("5.1.3"),
        map<&object::code>("externally_defined_general_property <= externally_defined_item "
                           "externally_defined_item.item_id")
            .at("5.1.2.1"),
        map<&object::version>(
            {"externally_defined_general_property "
             "external_identification_for_plib_property = externally_defined_general_property "
             "external_identification_for_plib_property <* external_identification_item",
             detail::to_plib_version})
            .at("5.1.2.2"),
        map<&object::name_scope>(
            {"externally_defined_general_property <= externally_defined_item <- "
             "externally_defined_item_relationship.relating_item "
             "{externally_defined_item_relationship.name = 'name scope'} "
             "externally_defined_item_relationship.related_item -> externally_defined_item",
             detail::from_plib, "externally_defined_item => externally_defined_class"})
            .at("5.1.2.3"),
        detail::plib_source_id);
};

} // namespace stepmap
