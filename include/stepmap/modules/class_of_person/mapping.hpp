#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/class_of_person/arm.hpp>
#include <stepmap/modules/conventions.hpp>

namespace stepmap {

// Id, name and description are inherited twice. Those of `group` count; the others get copies.
template <>
struct mapping<arm::Class_of_person> {
    using object = arm::Class_of_person;
    static constexpr auto clauses = clauses_of(
        element("class_of_person").at("5.1.1"),
        map<&object::id>({"class <= group", conventions::to_id}),
        map<&object::id>("class_of_person <= person_type person_type.id")
            .tolerated("it has no id_attribute, so person_type.id is taken"),
        fill("person_type.id")
            .with<&object::id>()
            .reported("person_type.id differs from the id of the class, which is the one shown"),
        fill("person_type.name")
            .with<&object::name>()
            .reported("person_type.name differs from group.name, which is the one shown"),
        fill("person_type.description")
            .with<&object::description>()
            .reported(
                "person_type.description differs from group.description, which is the one shown"));
};

} // namespace stepmap
