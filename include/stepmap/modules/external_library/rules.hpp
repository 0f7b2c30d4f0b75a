#pragma once

#include <stepmap/modules/external_library/module.hpp>

#include <algorithm>

namespace stepmap::detail {

template <>
struct rules_of<modules::external_library> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        const auto libraries = model.refs<arm::User_defined_library_or_dictionary>();
        if (libraries.empty())
            return;
        buffer<object_key> located;
        for (const auto place : model.refs<arm::External_source_identification>())
            located.push_back(model.read(place).item.key());
        std::sort(located.begin(), located.end());
        for (const auto library : libraries)
            if (const auto [first, last] =
                    std::equal_range(located.begin(), located.end(), library.key());
                last - first != 1)
                rules.broken(library, "User_defined_library_or_dictionary.source",
                             "exactly one External_source_identification must have it as its item");
    }
};

} // namespace stepmap::detail
