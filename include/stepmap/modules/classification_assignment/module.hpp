#pragma once

#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/class/module.hpp>
#include <stepmap/modules/classification_assignment/arm.hpp>
#include <stepmap/modules/classification_assignment/mim.hpp>
#include <stepmap/modules/detail/library_module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1114: puts things in classes.
struct classification_assignment : detail::library_module {
    static constexpr const char* name = "Classification_assignment";
    static constexpr int part = 1114;
    static constexpr auto uses = types<class_>;
    static constexpr auto arm_entities = types<arm::Classification_assignment>;
    static constexpr auto mim_declarations =
        types<mim::classification_item, mim::applied_classification_assignment>;
};

} // namespace stepmap::modules
