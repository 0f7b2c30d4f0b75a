#pragma once

#include <stepmap/modules/message/mim.hpp>
#include <stepmap/resources/product_property_definition.hpp>

namespace stepmap::mim {

struct envelope
    : entity<"envelope", short_name<"ENVLP">, subtype_of<characterized_object, product>> {};
struct envelope_relationship
    : entity<"envelope_relationship", short_name<"ENVRLT">, subtype_of<product_relationship>> {};

struct envelope_approval : select_extension<"envelope_approval", approval_item, envelope> {};
struct envelope_date : select_extension<"envelope_date", date_item, envelope> {};
struct envelope_date_and_time
    : select_extension<"envelope_date_and_time", date_and_time_item, envelope> {};
struct envelope_organization_item
    : select_extension<"envelope_organization_item", organization_item, envelope> {};
struct envelope_person_organization_item
    : select_extension<"envelope_person_organization_item", person_and_organization_item,
                       envelope> {};

} // namespace stepmap::mim
