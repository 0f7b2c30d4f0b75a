#pragma once

#include <stepmap/testing/detail/content.hpp>

namespace stepmap::testing {

verdict same_content(const arm::objects& expected, const arm::objects& actual) {
    return detail::content_comparison(arm::detail::table_of(expected),
                                      arm::detail::table_of(actual), nullptr)
        .run();
}

} // namespace stepmap::testing
