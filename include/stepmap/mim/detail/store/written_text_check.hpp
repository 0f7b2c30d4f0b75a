#pragma once

#include <stepmap/express/detail/report.hpp>
#include <stepmap/mim/detail/cells/wording.hpp>
#include <stepmap/mim/detail/store/store.hpp>
#include <stepmap/mim/detail/text/header_rules.hpp>

#include <cstddef>
#include <string>
#include <vector>

// Warns of what can be written, but what a reader that holds to Part 21 may refuse.
namespace stepmap::mim::detail {

/// Warns if the instance has a string that is longer than Part 21 allows (6.4.3.5).
inline void check_string_lengths(const store& file, slot at, stepmap::detail::report& findings) {
    constexpr std::ptrdiff_t longest_string = 32769;
    const char* next = text_begin(file.body(at));
    const char* const end = text_end(file.body(at));
    while (end - next > longest_string &&
           (next = fastest_search::find<'\'', '/'>(next, end)) != end) {
        const char* const first = next;
        next = skip_opaque<fastest_search>(first, end);
        if (*first == '\'' && next - first > longest_string)
            findings.add(worded({.instance = file.id(at)}, severity::warning, "long-string",
                                "a string takes " + std::to_string(next - first) +
                                    " bytes as written, and Part 21 allows 32769"));
    }
}

/// Warns of the fields that are faulty, and that differ from those of the file that was read.
class header_check {
public:
    static void run(const store& file, stepmap::detail::report& findings) {
        const header blank;
        const header& old = file.source() != nullptr ? file.source()->header : blank;
        const header& fields = file.header();
        header_check check(findings);
        if (fields.implementation_level != old.implementation_level)
            check.warn("bad-header", implementation_level_fault(fields.implementation_level));
        if (fields.time_stamp != old.time_stamp)
            check.warn("bad-header", time_stamp_fault(fields.time_stamp));
        check.length("description", fields.description, old.description);
        check.length("name", fields.name, old.name);
        check.length("author", fields.author, old.author);
        check.length("organization", fields.organization, old.organization);
        check.length("preprocessor_version", fields.preprocessor_version, old.preprocessor_version);
        check.length("originating_system", fields.originating_system, old.originating_system);
        check.length("authorization", fields.authorization, old.authorization);
        check.length("schemas", fields.schemas, old.schemas, longest_schema);
    }

private:
    static constexpr std::size_t longest_field = 256;
    static constexpr std::size_t longest_schema = 1024;

    explicit header_check(stepmap::detail::report& findings) : findings_(&findings) {}

    void warn(const char* code, const char* fault) {
        if (fault != nullptr)
            findings_->add(worded({}, severity::warning, code, fault));
    }

    void length(const char* name, const std::string& field, const std::string& old,
                std::size_t most = longest_field) {
        std::size_t characters = 0;
        for (const char* at = text_begin(field); at != text_end(field); ++characters)
            take_utf8(at, text_end(field));
        if (characters > most && field != old)
            findings_->add(worded({}, severity::warning, "long-string",
                                  std::string("a string in the header's ") + name + " has " +
                                      std::to_string(characters) +
                                      " characters, and Part 21 allows " + std::to_string(most)));
    }

    void length(const char* name, const std::vector<std::string>& field,
                const std::vector<std::string>& old, std::size_t most = longest_field) {
        if (field != old)
            for (const std::string& item : field)
                length(name, item, {}, most);
    }

    stepmap::detail::report* findings_;
};

} // namespace stepmap::mim::detail
