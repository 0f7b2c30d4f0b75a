#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/mim/view.hpp>

#include <string>

namespace stepmap {

namespace detail {
class report;
} // namespace detail

/// Where a module's rules report. A rule is named by its label, as `Time_offset.WR1`. For a null
/// object or instance, the finding has no place.
class rule_report {
public:
    rule_report(detail::report& log, const arm::objects& model) : log_(&log), model_(&model) {}
    explicit rule_report(detail::report& log) : log_(&log) {}

    /// For ARM rules: `object` breaks the rule.
    STEPMAP_DETAIL_DECL void broken(arm::any_ref object, const std::string& rule,
                                    const std::string& message, severity level = severity::error);

    /// For MIM rules: `instance` breaks the rule.
    STEPMAP_DETAIL_DECL void broken(const mim::instance& instance, const std::string& rule,
                                    const std::string& message, severity level = severity::error);

private:
    STEPMAP_DETAIL_DECL void add(diagnostic found, const std::string& rule);

    detail::report* log_;
    const arm::objects* model_ = nullptr;
};

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/mapping/detail/rule_report.ipp>
#endif
