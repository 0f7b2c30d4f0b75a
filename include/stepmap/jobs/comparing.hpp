#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/jobs/difference.hpp>

#include <string>
#include <vector>

namespace stepmap {

/// What changed in the product data. Objects are matched by what they are, never by key or instance
/// id, and the models may be of different schemas. A usage also has the attribute `placement`, and
/// a property the attribute `value`. The time is near linear.
[[nodiscard]] STEPMAP_DETAIL_DECL std::vector<difference> differences(const arm::objects& before,
                                                                      const arm::objects& after);

/// "added", "removed" or "changed".
[[nodiscard]] STEPMAP_DETAIL_DECL std::string to_string(difference::kind change);

/// As `changed Part_version A-100 "Shaft" rev D: id was C, is D`.
[[nodiscard]] STEPMAP_DETAIL_DECL std::string to_string(const difference& found);

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/jobs/detail/comparing.ipp>
#endif
