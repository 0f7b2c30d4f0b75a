#pragma once

#include <stepmap/jobs/detail/copier.hpp>

#include <vector>

namespace stepmap {

copies copy(const arm::objects& from, const std::vector<arm::any_ref>& objects, arm::objects& to,
            const copy_options& options) {
    return detail::copier(from, to, options).run(objects);
}

} // namespace stepmap
