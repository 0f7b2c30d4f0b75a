#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/mim/model.hpp>
#include <stepmap/testing/verdict.hpp>

namespace stepmap::testing {

/// Whether two models hold the same objects, whatever their keys and the order in their sets. Each
/// problem is an object that is missing from `actual`, or extra in it, with its values.
STEPMAP_DETAIL_DECL verdict same_content(const arm::objects& expected, const arm::objects& actual);

} // namespace stepmap::testing

#if STEPMAP_DETAIL_BODIES
#include <stepmap/testing/detail/compare.ipp>
#endif
