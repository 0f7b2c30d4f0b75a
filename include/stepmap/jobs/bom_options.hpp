#pragma once

#include <stepmap/jobs/effectivity_filter.hpp>
#include <stepmap/modules/product_view_definition/arm.hpp>

#include <cstddef>

namespace stepmap {

class file_resolver;

/// What a `bill_of_materials` lists.
struct bom_options {
    /// Without one, each part and assembly that is in no other, but for raw materials.
    arm::ref<arm::Product_view_definition> root{};
    /// Opens the files that components name. Without one, those are marked and stay leaves.
    const file_resolver* follow = nullptr;
    std::size_t most_file_depth = 64; ///< Files within files.
    /// Without it, the list has every variant at once. A configuration also says which the root is.
    effectivity_filter filter{};
};

} // namespace stepmap
