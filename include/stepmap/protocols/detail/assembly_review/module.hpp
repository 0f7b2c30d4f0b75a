#pragma once

#include <stepmap/modules/assembly_structure/module.hpp>
#include <stepmap/modules/contextual_shape_positioning/module.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/geometric_validation_property_representation/module.hpp>

namespace stepmap::protocols::detail {

/// Tells what an update means for an assembly beyond what it wrote.
struct assembly_review : stepmap::detail::library_module {
    static constexpr auto uses =
        types<modules::assembly_structure, modules::contextual_shape_positioning,
              modules::geometric_validation_property_representation>;

    // A template, so that only the unit which compiles the schema needs the rules.
    template <class Self = assembly_review>
    static void review_update(const arm::objects& before, const arm::objects& after,
                              stepmap::detail::report& log) {
        stepmap::detail::rules_of<Self>(before, after, log).run();
    }
};

} // namespace stepmap::protocols::detail
