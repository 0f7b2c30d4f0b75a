#pragma once

#include <stepmap/express/detail/report.hpp>
#include <stepmap/mim/detail/store/source_file.hpp>
#include <stepmap/mim/detail/store/type_table.hpp>
#include <stepmap/mim/detail/text/header_text.hpp>
#include <stepmap/p21/detail/cursor.hpp>
#include <stepmap/p21/detail/link_scanner.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::p21::detail {

using mim::detail::utf8_mark;

/// Finds the sections of a file, and the id, type and extent of each instance.
template <class Search>
class scanner {
public:
    scanner(mim::detail::source_file& file, mim::detail::type_table& types,
            stepmap::detail::report& findings)
        : file_(&file), types_(&types), findings_(&findings),
          in_{&file, mim::detail::text_begin(file.text), mim::detail::text_end(file.text)} {}

    /// False if the text does not begin as Part 21. Throws if it does not go on as such.
    bool scan() {
        if (file_->text.starts_with(utf8_mark))
            in_.at += utf8_mark.size();
        if (!in_.take_word("ISO-10303-21")) {
            in_.fail_on_conflict(in_.at);
            if (mim::detail::opens_comment(in_.at, in_.end))
                in_.fail_expecting("ISO-10303-21");
            return false;
        }
        in_.expect(';');
        file_->instances.expect_text(file_->text);
        scan_header();
        scan_sections();
        scan_trailer();
        index_ids();
        index_references();
        report_habits();
        return true;
    }

    /// Where the first SIGNATURE section begins; null if there is none.
    [[nodiscard]] const char* signature() const noexcept { return signature_; }

    /// Whether what was found may be wrong until `token_mender` has been over the text.
    [[nodiscard]] bool needs_mending() const noexcept { return in_.needs_mending; }

private:
    using slot = mim::detail::slot;

    /// A comment with a line of seven signs, and then `#1=`.
    static constexpr std::ptrdiff_t shortest_gap_with_marker = 16;

    void scan_header() {
        if (!in_.take_word("HEADER"))
            in_.fail_expecting("HEADER");
        in_.expect(';');
        std::size_t furthest = 0;
        while ((file_->header_end = in_.take_section_end()) == nullptr) {
            const char* const first = in_.at;
            const std::string_view written =
                mim::detail::text_between(first, mim::detail::skip_keyword(first, in_.end));
            const std::string name = mim::detail::upper_case(written);
            if (name.empty() || name == "DATA")
                in_.fail_expecting("a header entity or ENDSEC");
            if (name != written)
                in_.note(in_.lower_case, first);
            keep_header_entity(name, in_.take_body(first), furthest);
        }
    }

    // `furthest` is the latest place in the standard's order that an entity has had so far.
    void keep_header_entity(const std::string& name, std::string_view body, std::size_t& furthest) {
        const auto& mandatory = mim::detail::header_entities;
        std::size_t index = 0;
        while (index != mandatory.size() && mandatory[index] != name)
            ++index;
        const char* const first = mim::detail::text_begin(body);
        if (index != mandatory.size() && !file_->header_bodies[index].empty()) {
            warn(first, "bad-header", name + ": it is repeated; only the first is read");
        } else if (index != mandatory.size()) {
            file_->header_bodies[index] = body;
            if (index < furthest)
                warn(first, "bad-header",
                     name + ": it is out of order; a header begins with FILE_DESCRIPTION, "
                            "FILE_NAME and FILE_SCHEMA");
        }
        furthest = index > furthest ? index : furthest;
    }

    void scan_sections() {
        for (;;) {
            in_.peek();
            const char* const keyword = file_->end_mark = in_.at;
            if (in_.take_word("END-ISO-10303-21", true))
                return;
            if (in_.take_word("DATA"))
                scan_data(keyword);
            else if (in_.take_word("ANCHOR"))
                link_scanner<Search>::scan(in_, true, file_->anchors);
            else if (in_.take_word("REFERENCE"))
                link_scanner<Search>::scan(in_, false, file_->references);
            else if (take_signature())
                pass_signature();
            else
                in_.fail_expecting("DATA or END-ISO-10303-21");
        }
    }

    void scan_data(const char* keyword) {
        if (in_.peek() == '(')
            in_.take_body(in_.at);
        else
            in_.expect(';');
        if (in_.peek() == '#')
            file_->section_starts[file_->instances.size()] =
                static_cast<std::size_t>(in_.at - file_->text.data());
        while (in_.next_is('#'))
            scan_instance();
        const char* const last = in_.take_section_end();
        if (last == nullptr)
            in_.fail_expecting("an instance or ENDSEC");
        file_->sections.push_back(mim::detail::text_between(keyword, last));
    }

    void scan_instance() {
        const char* const start = in_.at;
        const instance_id id = in_.take_id(start);
        if (in_.at == start + 1)
            in_.fail_expecting("digits after '#'");
        in_.instance = id;
        in_.expect('=');
        if (in_.peek() == '&')
            fail_on_scope();
        const char* const name = in_.at;
        if (name - last_end_ >= shortest_gap_with_marker)
            in_.look_for_conflict(last_end_, name);
        const std::string_view body = in_.take_body(start);
        last_end_ = in_.at;
        const auto [type, lower_case] = types_->template intern<Search>(body);
        if (type == mim::detail::type_table::no_type)
            in_.fail(name, "expected an entity name and its parameters, or a list of such");
        if (lower_case)
            in_.note(in_.lower_case, name);
        file_->instances.append(id, body, type);
        smallest_id_ = id < smallest_id_ ? id : smallest_id_;
        file_->largest_id = id > file_->largest_id ? id : file_->largest_id;
        in_.instance.reset();
    }

    [[noreturn]] void fail_on_scope() {
        const char* const sign = in_.at++;
        if (in_.take_word("SCOPE", true))
            in_.fail(sign, "&SCOPE, which only the first edition of Part 21 has, is not read",
                     "unsupported-scope");
        in_.fail(sign, "expected an entity name and its parameters, or a list of such");
    }

    bool take_signature() {
        in_.peek();
        const char* const start = in_.at;
        if (!in_.take_word("SIGNATURE", true))
            return false;
        signature_ = signature_ != nullptr ? signature_ : start;
        return true;
    }

    // Base64 may spell ENDSEC, but has no ';'.
    void pass_signature() {
        in_.at += in_.peek() == ';' ? 1 : 0;
        in_.at = Search::template find<';'>(in_.at, in_.end);
        in_.expect(';');
    }

    void warn(const char* where, const char* code, std::string message) {
        findings_->add(
            mim::detail::worded(in_.place(where, {}), severity::warning, code, std::move(message)));
    }

    void scan_trailer() {
        if (in_.peek() == ';') {
            ++in_.at;
        } else {
            warn(file_->end_mark, "unterminated-end", "END-ISO-10303-21 lacks its ';'");
            in_.needs_mending = true;
        }
        take_signature();
        in_.look_for_conflict(last_end_, in_.end);
        // Any text may follow, but an instance there would be lost without a word.
        for (const char* at = in_.at; (at = Search::template find<'#'>(at, in_.end)) != in_.end;) {
            const char* const name = at++;
            at = mim::detail::skip_digits(at, in_.end);
            const bool numbered = at != name + 1;
            while (at != in_.end && mim::detail::is_white(*at))
                ++at;
            if (numbered && at != in_.end && *at == '=') {
                warn(name, "data-after-end",
                     "instances after END-ISO-10303-21 are kept as text, but not read");
                return;
            }
        }
    }

    void index_ids() {
        mim::detail::instance_table& instances = file_->instances;
        instances.expect_ids(instances.size() == 0 ? 0 : smallest_id_, file_->largest_id);
        instance_id largest = 0;
        for (slot at = 0; at != instances.size(); ++at) {
            const instance_id id = instances[at].id;
            const slot earlier = id > largest ? mim::detail::no_slot : instances.slot_of(id);
            largest = id > largest ? id : largest;
            if (earlier == mim::detail::no_slot)
                instances.enter(at);
            else
                report_duplicate(id, instances[earlier].text, file_->start_of_statement(at));
        }
    }

    // Entities and values share one range of ids (ISO 10303-21, 6.4.4.3).
    void index_references() {
        for (std::size_t number = 0; number != file_->references.size(); ++number) {
            const mim::detail::link& external = file_->references[number];
            if (const slot at = file_->instances.slot_of(external.id); at != mim::detail::no_slot)
                report_duplicate(external.id, external.place, file_->start_of_statement(at));
            else if (file_->reference_numbers.contains(external.id))
                report_duplicate(external.id,
                                 file_->references[file_->reference_numbers[external.id]].place,
                                 external.place);
            else
                file_->reference_numbers[external.id] = number;
        }
    }

    void report_duplicate(instance_id id, const char* earlier, const char* again) {
        diagnostic place = in_.place(again, id);
        std::string message = "the id is defined twice, on lines " +
                              std::to_string(file_->position(earlier).line) + " and " +
                              std::to_string(place.line);
        findings_->add(mim::detail::worded(std::move(place), severity::error, "duplicate-id",
                                           std::move(message)));
    }

    void report_habits() {
        const auto place_of = [&](const habit& seen) {
            diagnostic place = in_.place(seen.first, seen.instance);
            place.count = seen.count;
            return place;
        };
        if (in_.conflict != nullptr)
            findings_->add(in_.conflict_at(in_.conflict, severity::warning));
        if (in_.lower_case.count != 0)
            findings_->sum(mim::detail::lower_case_warning(place_of(in_.lower_case)));
        if (in_.foreign_bytes.count == 0)
            return;
        const bool declared = file_->raw_bytes.declared();
        findings_->sum(mim::detail::worded(
            place_of(in_.foreign_bytes), severity::warning,
            declared ? "wrong-encoding" : "undeclared-encoding",
            declared ? "a string has bytes that are not valid in the file's encoding; they are "
                       "read as U+FFFD"
                     : "a string has bytes that are not UTF-8 and the encoding is undeclared, so "
                       "they are read as Windows-1252; name the encoding with "
                       "read_options::encoding or --encoding"));
    }

    mim::detail::source_file* file_;
    mim::detail::type_table* types_;
    stepmap::detail::report* findings_;
    cursor<Search> in_;
    const char* last_end_ = in_.at; ///< Of an instance. The cursor looks for conflicts within them.
    const char* signature_ = nullptr;
    instance_id smallest_id_ = ~instance_id{0};
};

} // namespace stepmap::p21::detail
