#pragma once

#include <stepmap/express/detail/report.hpp>
#include <stepmap/mim/detail/store/store.hpp>

#include <string>

namespace stepmap::mim::detail {

using stepmap::detail::report;

/// As `#12 product`.
inline std::string describe(const store& file, slot at) {
    std::string text = '#' + std::to_string(file.id(at));
    const char* separator = " ";
    for (const std::string& name : file.type_names(file.type(at))) {
        text += separator + name;
        separator = "+";
    }
    return text;
}

inline void find_lines_in(const store& file, report& log) {
    log.find_lines_with(
        [](const void* searched, instance_id id) {
            const store& in = *static_cast<const store*>(searched);
            return in.find(id) == no_slot ? 0 : in.line(in.find(id));
        },
        &file);
}

} // namespace stepmap::mim::detail
