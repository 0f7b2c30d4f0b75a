#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/foundation_representation/arm.hpp>
#include <stepmap/modules/foundation_representation/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1006: representations, and text values in them.
struct foundation_representation : detail::module_with_rules<foundation_representation> {
    static constexpr const char* name = "Foundation_representation";
    static constexpr int part = 1006;
    static constexpr auto arm_entities =
        types<arm::Representation_context, arm::Representation_item,
              arm::String_representation_item, arm::Representation>;
    static constexpr auto mim_declarations =
        types<mim::representation, mim::descriptive_representation_item, mim::id_attribute,
              mim::description_attribute>;
};

} // namespace stepmap::modules
