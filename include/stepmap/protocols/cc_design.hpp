#pragma once

#include <stepmap/resources/management_resources.hpp>
#include <stepmap/resources/product_structure.hpp>

// The entities that AP203 edition 1 has in place of the modules' own. AP242 has them too.
namespace stepmap::mim {

// The members of these differ between the two protocols, so they count as extensible.
struct approved_item : extensible_select_type<"approved_item"> {};
struct classified_item : extensible_select_type<"classified_item"> {};
struct contracted_item : extensible_select_type<"contracted_item"> {};
struct date_time_item : extensible_select_type<"date_time_item", approval_person_organization> {};
struct person_organization_item : extensible_select_type<"person_organization_item"> {};

struct cc_design_approval
    : entity<"cc_design_approval", short_name<"CCDSAP">, subtype_of<approval_assignment>,
             attribute<"items", set_of<approved_item, 1>>> {};
struct cc_design_contract
    : entity<"cc_design_contract", short_name<"CCDSCN">, subtype_of<contract_assignment>,
             attribute<"items", set_of<contracted_item, 1>>> {};
struct cc_design_date_and_time_assignment
    : entity<"cc_design_date_and_time_assignment", short_name<"CDDATA">,
             subtype_of<date_and_time_assignment>, attribute<"items", set_of<date_time_item, 1>>> {
};
struct cc_design_person_and_organization_assignment
    : entity<"cc_design_person_and_organization_assignment", short_name<"CDPAOA">,
             subtype_of<person_and_organization_assignment>,
             attribute<"items", set_of<person_organization_item, 1>>> {};
struct cc_design_security_classification
    : entity<"cc_design_security_classification", short_name<"CDSC">,
             subtype_of<security_classification_assignment>,
             attribute<"items", set_of<classified_item, 1>>> {};

struct design_context
    : entity<"design_context", short_name<"DSGCNT">, subtype_of<product_definition_context>> {};
struct mechanical_context
    : entity<"mechanical_context", short_name<"MCHCNT">, subtype_of<product_context>> {};

/// From a draft of AP214, and still written by Open CASCADE when asked for that.
struct product_type : entity<"product_type", subtype_of<product_related_product_category>> {};

} // namespace stepmap::mim
