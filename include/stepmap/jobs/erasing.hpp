#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/express/diagnostic.hpp>

#include <vector>

namespace stepmap {

/// Erases the objects, and what cannot exist without them: a usage takes its shape and placement
/// along, a part its versions. Sets and optional references lose them, and what is `arm::dependent`
/// goes with its last user. Returns a note for each object that went, and each that lost a member.
/// Throws `error`, with the model unchanged, for a null or erased reference.
STEPMAP_DETAIL_DECL std::vector<diagnostic>
erase_with_dependents(arm::objects& model, const std::vector<arm::any_ref>& objects);

inline std::vector<diagnostic> erase_with_dependents(arm::objects& model, arm::any_ref object) {
    return erase_with_dependents(model, std::vector<arm::any_ref>(1, object));
}

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/jobs/detail/erasing.ipp>
#endif
