#pragma once

#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/person_organization.hpp>

namespace stepmap::mim {

struct person_and_organization_address
    : entity<"person_and_organization_address", short_name<"PAO0">,
             subtype_of<organizational_address, personal_address>> {};

} // namespace stepmap::mim
