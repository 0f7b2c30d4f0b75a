#pragma once

#include <stepmap/jobs/detail/comparison.hpp>

#include <string>
#include <vector>

namespace stepmap {

std::vector<difference> differences(const arm::objects& before, const arm::objects& after) {
    return detail::comparison(before, after).run();
}

std::string to_string(difference::kind change) {
    return change == difference::kind::added     ? "added"
           : change == difference::kind::removed ? "removed"
                                                 : "changed";
}

std::string to_string(const difference& found) {
    const auto shown = [](const std::string& value) { return value.empty() ? "unset" : value; };
    const std::string head = to_string(found.change) + ' ' + found.type + ' ' + found.object;
    return found.change != difference::kind::changed
               ? head
               : head + ": " + found.attribute + " was " + shown(found.old_value) + ", is " +
                     shown(found.new_value);
}

} // namespace stepmap
