#pragma once

#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/foundation_representation/module.hpp>
#include <stepmap/protocols/literal_items/arm.hpp>
#include <stepmap/protocols/literal_items/mim.hpp>

namespace stepmap::protocols {

/// Integers, reals and booleans as the values of properties.
struct literal_items : stepmap::detail::library_module {
    static constexpr auto uses = types<modules::foundation_representation>;
    static constexpr auto arm_entities =
        types<arm::Integer_representation_item, arm::Real_representation_item,
              arm::Boolean_representation_item>;
    static constexpr auto mim_declarations =
        types<mim::integer_representation_item, mim::real_representation_item,
              mim::boolean_representation_item>;
};

} // namespace stepmap::protocols
