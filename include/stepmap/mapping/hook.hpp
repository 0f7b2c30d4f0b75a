#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mim/instance.hpp>

namespace stepmap {

/// Code for the little that a path cannot say, in both directions. Give it to a clause with
/// `clause::hooked`; each member is optional.
struct hook {
    /// Reading, for an attribute: whether to keep an instance that the path found from `root`. For
    /// a fill that `uses_up`: whether the instance to which it first leads is only a helper.
    bool (*keep)(const mim::instance& root, const mim::instance& found) = nullptr;

    /// Writing, for an element: whether the model has objects that paths cannot write as they are.
    /// Without it, `reshape` is always called.
    bool (*needs_reshaping)(const arm::objects& model) = nullptr;

    /// Turns those into equivalents that they can. It works on a copy of the model.
    void (*reshape)(arm::objects& model) = nullptr;

    /// Writing, for a fill: the number to put at the end of its path.
    double (*number)(const arm::objects& model, arm::any_ref object) = nullptr;

    /// Whether `update` leaves out `reshape` where the model needed it as it was read: that is a
    /// fault of the file, and no edit.
    bool spares_faults = false;
};

} // namespace stepmap
