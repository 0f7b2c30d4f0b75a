#pragma once

#include <stepmap/mim/detail/cells/cell.hpp>
#include <stepmap/path/detail/step.hpp>

namespace stepmap::detail {

using mim::detail::cell;
using mim::detail::cell_kind;
using mim::detail::no_slot;
using mim::detail::slot;

/// One step taken: a move, a branch, or a literal that matched only loosely.
struct hop {
    const step* by = nullptr;
    slot from = no_slot;
    slot to = no_slot;  ///< `no_slot` where the step led to a value.
    bool aside = false; ///< Within a constraint.
};

} // namespace stepmap::detail
