#pragma once

#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/class/module.hpp>
#include <stepmap/modules/class_of_person/arm.hpp>
#include <stepmap/modules/class_of_person/mim.hpp>
#include <stepmap/modules/detail/library_module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1188: classes whose members are persons.
struct class_of_person : detail::library_module {
    static constexpr const char* name = "Class_of_person";
    static constexpr int part = 1188;
    static constexpr object_identifiers identifiers{
        .document = "{ iso standard 10303 part(1188) version(1) }",
        .arm = "{ iso standard 10303 part(1188) version(1) schema(1) "
               "class-of-person-arm(1) }",
        .mim = "{ iso standard 10303 part(1188) version(1) schema(1) "
               "class-of-person-mim(2) }"};
    static constexpr auto uses = types<class_>;
    static constexpr auto arm_entities = types<arm::Class_of_person>;
    static constexpr auto mim_declarations = types<mim::class_of_person>;
};

} // namespace stepmap::modules
