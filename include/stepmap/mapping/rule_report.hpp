#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/mim/view.hpp>

#include <string>
#include <utility>

namespace stepmap {

namespace detail {

/// A diagnostic placed at an ARM object, and at its instance if it has one.
inline diagnostic finding_at(const arm::detail::object_table& model, object_key key, severity level,
                             const char* code, const std::string& message) {
    diagnostic found{
        .severity = level, .code = code, .message = model.describe(key) + ": " + message};
    found.object = key;
    if (const auto from = model.origin_of(key)) {
        found.instance = from->instance;
        found.message = '#' + std::to_string(from->instance) + ' ' + found.message;
    }
    return found;
}

} // namespace detail

/// Where a module's rules report. A rule is named by its label, as `Time_offset.WR1`.
class rule_report {
public:
    rule_report(detail::report& log, const arm::objects& model) : log_(&log), model_(&model) {}
    rule_report(detail::report& log, const mim::detail::index& file) : log_(&log), file_(&file) {}

    /// For ARM rules: `object` breaks the rule.
    void broken(arm::any_ref object, const std::string& rule, const std::string& message,
                severity level = severity::error) {
        add(detail::finding_at(arm::detail::table_of(*model_), object.key(), level, "rule",
                               rule + ": " + message),
            rule);
    }

    /// For MIM rules: `instance` breaks the rule.
    void broken(const mim::instance& instance, const std::string& rule, const std::string& message,
                severity level = severity::error) {
        add(file_->finding(level, "rule", mim::detail::slot_of(instance), rule + ": " + message),
            rule);
    }

private:
    void add(diagnostic found, const std::string& rule) {
        found.rule = rule;
        log_->add(std::move(found));
    }

    detail::report* log_;
    const arm::objects* model_ = nullptr;
    const mim::detail::index* file_ = nullptr;
};

} // namespace stepmap
