#pragma once

#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/value_with_unit/detail/dimensions.hpp>
#include <stepmap/modules/value_with_unit/module.hpp>

#include <string>

namespace stepmap::detail {

template <>
struct rules_of<modules::value_with_unit> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Unit>()) {
            const arm::Unit unit = model.read(object);
            if (unit.si_unit && unit.kind && dimensions_of(*unit.kind) != dimensions_of(unit.name))
                rules.broken(
                    object,
                    std::string(word_at(enumerators(*unit.kind), static_cast<int>(*unit.kind))) +
                        "_unit.WR1",
                    "the dimensions of '" + unit.name + "' are not those of its kind");
        }
    }

    static void check_mim(const mim::view& file, rule_report& rules) {
        one_name<mim::derived_unit>(file, "derived_unit.WR2", rules);
    }
};

} // namespace stepmap::detail
