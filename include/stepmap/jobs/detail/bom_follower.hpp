#pragma once

#include <stepmap/jobs/bom_options.hpp>
#include <stepmap/jobs/detail/bom_file.hpp>
#include <stepmap/jobs/file_resolver.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Opens the files that the stubs of a parts list name, each once, and the nearest first.
class bom_follower {
public:
    bom_follower(bom_graph& graph, const bom_options& options, report& log)
        : graph_(graph), options_(options), log_(log) {}

    void run(const bom_file& first) {
        const std::string start = options_.follow->start();
        files_[start] = {first.roots(), true};
        enqueue(first, start, 1);
        for (std::size_t next = 0; next < queue_.size(); ++next)
            follow(wish(queue_[next]));
    }

private:
    struct wish {
        bom_file::stub stub;
        std::string from;
        std::size_t depth;
    };

    struct opened {
        std::vector<std::uint32_t> roots;
        bool is_read = false;
    };

    void enqueue(const bom_file& file, const std::string& location, std::size_t depth) {
        for (const bom_file::stub& next : file.stubs)
            queue_.push_back({next, location, depth});
    }

    void follow(const wish& wanted) {
        const std::optional<std::string> location = locate(wanted);
        if (!location)
            return;
        if (!files_.contains(*location)) {
            if (wanted.depth > options_.most_file_depth)
                return warn(wanted, "limit-file-depth",
                            "it lies more than " + std::to_string(options_.most_file_depth) +
                                " files deep");
            open(wanted, *location);
        }
        if (const opened& file = files_[*location]; file.is_read)
            choose_root(wanted, file.roots);
    }

    std::optional<std::string> locate(const wish& wanted) {
        std::vector<diagnostic> first_refusal;
        for (const std::string& name : wanted.stub.file.tries)
            try {
                return options_.follow->locate(name, wanted.from);
            } catch (const error& refusal) {
                first_refusal = first_refusal.empty() ? refusal.diagnostics() : first_refusal;
            }
        if (!first_refusal.empty())
            warn(wanted, first_refusal[0].code, first_refusal[0].message);
        return std::nullopt;
    }

    void open(const wish& wanted, const std::string& location) {
        opened& file = files_[location];
        std::optional<arm::objects> model;
        try {
            model = options_.follow->open(location);
        } catch (const error& refusal) {
            return warn(wanted, "unreadable-file", refusal.what());
        }
        report own;
        const std::size_t first_node = graph_.nodes.size();
        const bom_file added(*model, location, options_.filter, {}, graph_, own);
        for (std::size_t node = first_node; node < graph_.nodes.size(); ++node)
            if (std::string& name = graph_.nodes[node].facts.defined_in; name.empty())
                name = wanted.stub.file.name;
        // Its instances and keys are not those of the caller's file, so they stay in the words.
        const auto pass_on = [&](const diagnostic& finding) {
            log_.add({.severity = finding.severity,
                      .code = finding.code,
                      .message = "in '" + wanted.stub.file.name + "': " + finding.message,
                      .count = finding.count});
        };
        for (const diagnostic& finding : model->diagnostics())
            if (finding.severity != severity::note)
                pass_on(finding);
        for (const diagnostic& finding : own.take())
            pass_on(finding);
        file = {added.roots(), true};
        enqueue(added, location, wanted.depth + 1);
    }

    /// Part numbers need not agree between files, so they count only where there is a choice.
    void choose_root(const wish& wanted, const std::vector<std::uint32_t>& roots) {
        bom_graph::node& stub = graph_.nodes[wanted.stub.node];
        std::vector<std::uint32_t> fitting;
        for (const std::uint32_t root : roots)
            if (roots.size() == 1 || graph_.nodes[root].facts.id == stub.facts.id)
                fitting.push_back(root);
        if (fitting.size() != 1)
            return warn(wanted, "no-root",
                        roots.empty() ? "it holds no part"
                                      : "it has several roots, and not one with this part number");
        if (fitting[0] == wanted.stub.node)
            return warn(wanted, "cycle", "that is the file which names it");
        stub.defined_by = fitting[0];
        const part_facts& found = graph_.nodes[fitting[0]].facts;
        const auto differ = [](std::string_view one, std::string_view other) {
            return !trimmed(one).empty() && !trimmed(other).empty() &&
                   !same_but_for_case(trimmed(one), trimmed(other));
        };
        if (differ(stub.facts.id, found.id) || differ(stub.facts.version, found.version))
            tell(wanted, "other-part",
                 "is followed, but it holds '" + found.id + "'" + enclosed(" rev ", found.version));
    }

    void warn(const wish& wanted, const std::string& code, const std::string& why) {
        tell(wanted, code, "is not followed: " + why);
    }

    void tell(const wish& wanted, const std::string& code, const std::string& what) {
        diagnostic found{.severity = severity::warning,
                         .code = code,
                         .message = "the file '" + wanted.stub.file.name + "' of '" +
                                    graph_.nodes[wanted.stub.node].facts.id + "' " + what};
        if (wanted.depth == 1 && wanted.stub.from)
            found.instance = wanted.stub.from->instance;
        log_.add(std::move(found));
    }

    bom_graph& graph_;
    const bom_options& options_;
    report& log_;
    std::vector<wish> queue_;
    std::map<std::string, opened> files_;
};

} // namespace stepmap::detail
