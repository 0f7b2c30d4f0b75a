#pragma once

#include <stepmap/modules/class_of_person/module.hpp>
#include <stepmap/modules/classification_assignment/module.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/person_organization/module.hpp>

namespace stepmap::protocols {

namespace detail {
struct classified_person : arm::based_on<arm::classification_item, arm::Person> {};
} // namespace detail

/// Lets a person be put in a class, as AP239 and AP242 do. The modules alone cannot say it.
struct person_classification : stepmap::detail::library_module {
    static constexpr auto uses = types<modules::class_of_person, modules::classification_assignment,
                                       modules::person_organization>;
    static constexpr auto arm_selects = types<detail::classified_person>;
};

} // namespace stepmap::protocols
