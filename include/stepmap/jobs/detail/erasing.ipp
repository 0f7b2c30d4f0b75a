#pragma once

#include <stepmap/arm/detail/eraser.hpp>
#include <stepmap/jobs/detail/shape_leftovers.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace stepmap {

std::vector<diagnostic> erase_with_dependents(arm::objects& model,
                                              const std::vector<arm::any_ref>& objects) {
    detail::number_set wanted;
    for (const arm::any_ref object : objects) {
        (void)model.type_name(object); // It throws before anything is changed.
        wanted.push_back(object.key());
    }
    arm::detail::eraser erasing(arm::detail::table_of(model));
    detail::shape_leftovers leftovers(model);
    while (!wanted.empty()) {
        const detail::number_set doomed = erasing.doom(std::exchange(wanted, {}));
        for (const std::uint64_t key : leftovers.of(doomed))
            if (!doomed.contains(key))
                wanted.push_back(key);
        for (const std::uint64_t key : doomed)
            erasing.erase(static_cast<object_key>(key));
    }
    erasing.sweep();
    leftovers.drop_targets(erasing);
    erasing.sweep();
    return erasing.take_notes();
}

} // namespace stepmap
