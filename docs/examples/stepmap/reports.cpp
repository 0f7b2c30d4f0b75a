#include "reports.hpp"

#include "streams.hpp"

#include <stepmap/jobs/printing.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <string_view>
#include <unordered_map>

namespace program {
namespace {

std::string count_line(std::size_t count, std::string_view what) {
    constexpr std::size_t width = 8;
    std::string line = std::to_string(count);
    line.insert(0, width - std::min(width, line.size()), ' ');
    return line + ' ' + std::string(what) + '\n';
}

std::string counted(std::size_t count, const char* noun) {
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

} // namespace

std::string type_counts(const stepmap::arm::objects& model) {
    // By the address of the name first, which is much quicker than by its letters.
    std::unordered_map<const char*, std::size_t> counts;
    for (const stepmap::arm::any_ref object : model.refs())
        ++counts[model.type_name(object).data()];
    std::string text;
    for (const auto& [name, count] :
         std::map<std::string_view, std::size_t>(counts.begin(), counts.end()))
        text += count_line(count, name);
    return text + count_line(model.unmapped_instances(), "unmapped instances");
}

std::string explanation_text(stepmap::explanation found) {
    found.subject = printable(found.subject);
    found.verdict = printable(found.verdict);
    for (stepmap::tried_path& tried : found.paths)
        tried.failure = printable(tried.failure);
    return to_string(found);
}

std::string verdict(const std::vector<stepmap::diagnostic>& findings) {
    std::map<stepmap::severity, std::size_t> counts;
    for (const stepmap::diagnostic& finding : findings)
        counts[finding.severity] += finding.count;
    return counted(counts[stepmap::severity::error], "error") + ", " +
           counted(counts[stepmap::severity::warning], "warning") + '\n';
}

} // namespace program
