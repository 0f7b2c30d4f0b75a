#pragma once

#include <stepmap/modules/assembly_structure.hpp>
#include <stepmap/modules/classification_assignment.hpp>
#include <stepmap/modules/contract.hpp>
#include <stepmap/modules/document_assignment.hpp>
#include <stepmap/modules/envelope.hpp>
#include <stepmap/modules/external_properties.hpp>
#include <stepmap/modules/product_categorization.hpp>
#include <stepmap/protocols/detail/item_selects/module.hpp>

namespace stepmap {

// Now that anyone can be assigned to a message, only this role marks its originator.
template <>
struct mapping<arm::Message, protocols::detail::item_selects> {
    using object = arm::Message;
    static constexpr auto clauses =
        clauses_of(map<&object::defined_by>({detail::defining_organization,
                                             "{organization_assignment.role -> organization_role "
                                             "organization_role.name = 'message definer'}",
                                             detail::to_assigned_organization})
                       .replaces(),
                   map<&object::defined_by>(
                       {detail::defining_person,
                        "{person_and_organization_assignment.role -> person_and_organization_role "
                        "person_and_organization_role.name = 'message definer'}",
                        detail::to_assigned_person})
                       .replaces());
};

} // namespace stepmap
