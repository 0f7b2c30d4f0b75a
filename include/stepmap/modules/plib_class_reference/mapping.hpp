#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/external_class/arm.hpp>
#include <stepmap/modules/plib_class_reference/module.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* from_plib =
    "{externally_defined_item.source -> external_source => known_source <= pre_defined_item "
    "pre_defined_item.name = 'ISO 13584 library'}";
inline constexpr const char* to_plib_version =
    "external_identification_item <- applied_external_identification_assignment.items[i] "
    "applied_external_identification_assignment <= external_identification_assignment "
    "{external_identification_assignment.source -> external_source => known_source <= "
    "pre_defined_item pre_defined_item.name = 'ISO 13584 library'} "
    "external_identification_assignment <= identification_assignment "
    "{identification_assignment.role -> identification_role identification_role.name = 'version'} "
    "identification_assignment.assigned_id";
inline constexpr clause plib_source_id =
    fill("known_source.source_id = 'ISO 13584 library'").as_in_file();
} // namespace detail

template <>
struct mapping<arm::Plib_class_reference> {
    using object = arm::Plib_class_reference;
    static constexpr auto clauses = clauses_of(
        element({"externally_defined_class <= externally_defined_item", detail::from_plib})
            .uses_up(),
        precedes<arm::Class>(),
        map<&object::code>("externally_defined_class <= externally_defined_item "
                           "externally_defined_item.item_id"),
        map<&object::supplier_bsu>(
            "externally_defined_class <= class organization_item = class "
            "organization_item <- applied_organization_assignment.items[i] "
            "applied_organization_assignment <= organization_assignment "
            "{organization_assignment.role -> organization_role "
            "organization_role.name = 'class supplier'} "
            "organization_assignment.assigned_organization -> organization organization.id"),
        map<&object::version>(
            {"external_identification_item = externally_defined_class", detail::to_plib_version}),
        fill("group.name").with<&object::code>(), fill("organization.name = ''"),
        detail::plib_source_id);
};

// A classification needs a Class, so a PLIB class that is assigned is also shown as one.
template <>
struct mapping<arm::External_class, modules::plib_class_reference> {
    static constexpr auto clauses = clauses_of(
        element("externally_defined_class {group <- classification_assignment.assigned_class}")
            .read_only()
            .despite_precedence());
};

} // namespace stepmap
