#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/jobs/copies.hpp>
#include <stepmap/jobs/copy_options.hpp>

#include <vector>

namespace stepmap {

/// Copies objects into another model, or the same, with all that they refer to. Geometry is in no
/// model, and does not come along. Throws `error`, with `to` unchanged, for a null or erased
/// reference on the way, and for an object that the schema of `to` lacks.
STEPMAP_DETAIL_DECL copies copy(const arm::objects& from, const std::vector<arm::any_ref>& objects,
                                arm::objects& to, const copy_options& options = {});

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/jobs/detail/copying.ipp>
#endif
