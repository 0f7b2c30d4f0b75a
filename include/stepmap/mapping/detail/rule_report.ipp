#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/mim/detail/schema/index.hpp>

#include <string>
#include <utility>

namespace stepmap {

void rule_report::broken(arm::any_ref object, const std::string& rule, const std::string& message,
                         severity level) {
    diagnostic found{.severity = level, .code = "rule", .message = rule + ": " + message};
    if (model_ != nullptr && model_->contains(object))
        found = detail::finding_at(arm::detail::table_of(*model_), object.key(), level, "rule",
                                   found.message);
    add(std::move(found), rule);
}

void rule_report::broken(const mim::instance& instance, const std::string& rule,
                         const std::string& message, severity level) {
    diagnostic found{.severity = level, .code = "rule", .message = rule + ": " + message};
    if (instance)
        found = mim::detail::index_of(instance)->finding(
            level, "rule", mim::detail::slot_of(instance), found.message);
    add(std::move(found), rule);
}

void rule_report::add(diagnostic found, const std::string& rule) {
    found.rule = rule;
    log_->add(std::move(found));
}

} // namespace stepmap
