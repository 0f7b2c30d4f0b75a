#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/testing/detail/content.hpp>
#include <stepmap/testing/verdict.hpp>

namespace stepmap::testing {

/// Whether two models hold the same objects, whatever their keys and the order in their sets. Each
/// problem is an object that is missing from `actual`, or extra in it, with its values.
inline verdict same_content(const arm::objects& expected, const arm::objects& actual) {
    return detail::content_comparison(arm::detail::table_of(expected),
                                      arm::detail::table_of(actual), nullptr)
        .run();
}

} // namespace stepmap::testing
