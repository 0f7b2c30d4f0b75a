#pragma once

#include <stepmap/arm/detail/entity_info.hpp>
#include <stepmap/mim/detail/schema/mim_names.hpp>

namespace stepmap::detail {

/// The names that the paths of one schema may use.
struct schema_names {
    mim::detail::mim_names mim{};
    name_table arm_names{};
    slice<const arm::detail::entity_info*> arm{};
};

} // namespace stepmap::detail
