#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/diagnostic.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/express/limits.hpp>

#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Collects the diagnostics of one call and sums up those that repeat. Two are of one kind when
/// severity, code, attribute and rule are equal.
class report {
public:
    explicit report(const limits& bounds = {}, bool strict = false)
        : bounds_(bounds), strict_(strict) {}

    /// For a fault in the data, where each place matters: lists up to `limits::repeats`.
    void add(diagnostic finding) { keep(std::move(finding), bounds_.repeats); }

    /// For a habit of the exporter: lists the first and counts the rest.
    void sum(diagnostic finding) { keep(std::move(finding), 1); }

    /// For a fault that may be a slip or a habit: lists two, and sums up three or more.
    void add_or_sum(diagnostic finding) {
        constexpr std::size_t most_slips = 2;
        kind& same = kind_of(finding);
        if (same.listed == most_slips && !same.is_habit && bounds_.repeats != all) {
            kept_[same.first].count += std::exchange(kept_[same.last].count, 0);
            same = {same.listed, same.first, same.first, true};
        }
        const std::size_t most = same.is_habit ? 1 : bounds_.repeats;
        keep(std::move(finding), most);
    }

    /// As `limits::repeats`, it keeps even a habit from being summed up by `add_or_sum`.
    static constexpr std::size_t all = ~std::size_t{0};

    /// Lines cost a pass over the file, so they are looked up only for the findings that are kept.
    void find_lines_with(std::size_t (*line_of)(const void* file, instance_id), const void* file) {
        line_of_ = line_of;
        file_ = file;
    }

    /// Throws all that was kept, if there is an error.
    void stop_on_errors() {
        if (has_errors_)
            throw error(take());
    }

    /// Hands over all that was kept. If some were not, the last one says so.
    [[nodiscard]] std::vector<diagnostic> take() {
        std::size_t counted = 0;
        for (std::size_t at = 0; at < kept_.size(); ++at)
            if (kept_[at].count != 0 && counted++ != at)
                kept_[counted - 1] = std::move(kept_[at]);
        while (kept_.size() != counted)
            kept_.pop_back();
        if (dropped_ != 0)
            kept_.push_back({.severity = dropped_error_ ? severity::error : severity::warning,
                             .code = "limit-diagnostics",
                             .message = std::to_string(dropped_) +
                                        " more diagnostics were not kept: limits::diagnostics is " +
                                        std::to_string(bounds_.diagnostics)});
        kinds_.clear();
        kind_numbers_.clear();
        dropped_ = 0;
        return std::exchange(kept_, {});
    }

private:
    struct kind {
        std::size_t listed = 0;
        std::size_t first = 0; ///< Its place in `kept_`.
        std::size_t last = 0;
        bool is_habit = false;
    };

    kind& kind_of(const diagnostic& finding) {
        key_ = to_string(finding.severity);
        key_.append(finding.code)
            .append(" ")
            .append(finding.attribute)
            .append(" ")
            .append(finding.rule);
        std::size_t& number = kind_numbers_[key_];
        if (number == 0) {
            kinds_.push_back({});
            number = kinds_.size();
        }
        return kinds_[number - 1];
    }

    void keep(diagnostic finding, std::size_t most) {
        if (strict_ && finding.severity == severity::warning)
            finding.severity = severity::error;
        const bool is_error = finding.severity == severity::error;
        has_errors_ = has_errors_ || is_error;
        kind& same = kind_of(finding);
        if (same.listed != 0 && same.listed >= most) {
            kept_[same.last].count += finding.count;
        } else if (kept_.size() >= bounds_.diagnostics) {
            dropped_ += finding.count;
            dropped_error_ = dropped_error_ || is_error;
        } else {
            same = {same.listed + 1, same.listed == 0 ? kept_.size() : same.first, kept_.size()};
            if (finding.line == 0 && finding.instance && line_of_ != nullptr)
                finding.line = line_of_(file_, *finding.instance);
            kept_.push_back(std::move(finding));
        }
    }

    std::size_t (*line_of_)(const void*, instance_id) = nullptr;
    const void* file_ = nullptr;
    limits bounds_;
    bool strict_;
    bool has_errors_ = false;
    bool dropped_error_ = false;
    std::size_t dropped_ = 0;
    std::vector<diagnostic> kept_;
    buffer<kind> kinds_;
    std::map<std::string, std::size_t> kind_numbers_; ///< Counted from 1.
    std::string key_;
};

} // namespace stepmap::detail
