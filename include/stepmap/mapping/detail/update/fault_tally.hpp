#pragma once

#include <stepmap/express/detail/report.hpp>

#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Tells the faults that an edit brings from those that were there before.
class fault_tally {
public:
    static report whole_report() {
        return report({.diagnostics = report::all, .repeats = report::all});
    }

    void count_old(const std::vector<diagnostic>& findings) {
        for (const diagnostic& finding : findings)
            ++old_[key_of(finding)];
    }

    void pass_new(std::vector<diagnostic> findings, report& log) {
        for (diagnostic& finding : findings) {
            if (std::size_t& left = old_[key_of(finding)]; left != 0)
                --left;
            else
                log.add(std::move(finding));
        }
    }

private:
    static std::string key_of(const diagnostic& finding) {
        return (finding.instance ? std::to_string(*finding.instance) : "new") + finding.code +
               finding.attribute + finding.rule;
    }

    std::map<std::string, std::size_t> old_;
};

} // namespace stepmap::detail
