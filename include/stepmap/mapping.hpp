#pragma once

// All that a module needs, and all that its user does: schemas, conversion, and Part 21.
#include <stepmap/mapping/convert.hpp>
#include <stepmap/mapping/hook.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mapping/schema.hpp>
#include <stepmap/mapping/traits.hpp>
#include <stepmap/p21/read.hpp>
#include <stepmap/p21/write.hpp>

#if !STEPMAP_DETAIL_LINKS_SCHEMAS
#include <stepmap/mapping/detail/compiled_schema.ipp>
#endif
