#pragma once

#include <stepmap/modules/document_and_version_identification/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::document_and_version_identification> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto version : model.refs<arm::Product_version>())
            if (!model.as<arm::Document_version>(version) &&
                model.as<arm::Document>(model.read(version).of_product))
                rules.broken(version, "document_version_constraint.WR1",
                             "a version of a Document must be a Document_version");
    }
};

} // namespace stepmap::detail
