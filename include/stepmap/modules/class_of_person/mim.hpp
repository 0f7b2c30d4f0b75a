#pragma once

#include <stepmap/resources/classification.hpp>
#include <stepmap/resources/person_organization.hpp>

namespace stepmap::mim {

/// The scanned annex has a zero in the short name, where the drafts suggest the letter.
struct class_of_person
    : entity<"class_of_person", short_name<"CLO5 CL05">, subtype_of<person_type, class_>> {};

} // namespace stepmap::mim
