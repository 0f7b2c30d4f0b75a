#pragma once

#include <stepmap/express/detail/report.hpp>
#include <stepmap/mim/detail/store/source_file.hpp>
#include <stepmap/mim/detail/store/type_table.hpp>
#include <stepmap/mim/detail/text/header_text.hpp>
#include <stepmap/p21/detail/cursor.hpp>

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
            if (mim::detail::opens_comment(in_.at, in_.end))
                in_.fail_expecting("ISO-10303-21");
            return false;
        }
        in_.expect(';');
        scan_header();
        scan_sections();
        scan_trailer();
        file_->linked_ids.sort();
        index_ids();
        report_habits();
        return true;
    }

    /// Where the first SIGNATURE section begins; null if there is none.
    [[nodiscard]] const char* signature() const noexcept { return signature_; }

private:
    using slot = mim::detail::slot;

    // The ENDSEC, if that is what comes next.
    const char* take_section_end() {
        in_.peek();
        const char* const word = in_.at;
        if (!in_.take_word("ENDSEC"))
            return nullptr;
        in_.expect(';');
        return word;
    }

    void scan_header() {
        if (!in_.take_word("HEADER"))
            in_.fail_expecting("HEADER");
        in_.expect(';');
        while ((file_->header_end = take_section_end()) == nullptr) {
            const char* const first = in_.at;
            const std::string_view written =
                mim::detail::text_between(first, mim::detail::skip_keyword(first, in_.end));
            const std::string name = mim::detail::upper_case(written);
            if (name.empty() || name == "DATA")
                in_.fail_expecting("a header entity or ENDSEC");
            if (name != written)
                in_.note(in_.lower_case, first);
            const std::string_view body = in_.take_body(first);
            for (std::size_t index = 0; index != file_->header_bodies.size(); ++index)
                if (name == mim::detail::header_entities[index] &&
                    file_->header_bodies[index].empty())
                    file_->header_bodies[index] = body;
        }
    }

    void scan_sections() {
        for (;;) {
            in_.peek();
            file_->end_mark = in_.at;
            if (in_.take_word("END-ISO-10303-21"))
                return;
            if (in_.take_word("DATA"))
                scan_data();
            else if (in_.take_word("ANCHOR") || in_.take_word("REFERENCE"))
                scan_links();
            else if (take_signature())
                pass_signature();
            else
                in_.fail_expecting("DATA or END-ISO-10303-21");
        }
    }

    void scan_data() {
        if (in_.peek() == '(')
            in_.take_body(in_.at);
        else
            in_.expect(';');
        if (in_.peek() == '#')
            file_->section_starts[file_->instances.size()] =
                static_cast<std::size_t>(in_.at - file_->text.data());
        while (in_.peek() == '#')
            scan_instance();
        file_->data_end = take_section_end();
        if (file_->data_end == nullptr)
            in_.fail_expecting("an instance or ENDSEC");
    }

    void scan_instance() {
        const char* const start = in_.at++;
        instance_id id = 0;
        if (!mim::detail::read_id(in_.at, in_.end, id))
            fail_on_large_id(start);
        if (in_.at == start + 1)
            in_.fail_expecting("digits after '#'");
        in_.instance = id;
        in_.expect('=');
        in_.peek();
        const char* const name = in_.at;
        const std::string_view body = in_.take_body(start);
        const auto [type, lower_case] = types_->template intern<Search>(body);
        if (type == mim::detail::type_table::no_type)
            in_.fail(name, "expected an entity name and its parameters, or a list of such");
        if (lower_case)
            in_.note(in_.lower_case, name);
        file_->instances.append(id, body, type);
        smallest_id_ = id < smallest_id_ ? id : smallest_id_;
        in_.instance.reset();
    }

    [[noreturn]] void fail_on_large_id(const char* start) const {
        constexpr std::size_t most_shown = 40;
        const std::string_view name = mim::detail::text_between(start, in_.at);
        in_.fail(start,
                 "the id " + std::string(name.substr(0, most_shown)) +
                     (name.size() > most_shown ? "..." : "") + " does not fit 64 bits",
                 "id-too-large");
    }

    // ANCHOR and REFERENCE sections are only searched for ids; nothing that they name is opened.
    void scan_links() {
        const char* const start = in_.at;
        in_.expect(';');
        while (take_section_end() == nullptr) {
            if (const char first = in_.peek(); first != '<' && first != '#' && first != '@')
                in_.fail_expecting("an anchor, a reference or ENDSEC");
            while (in_.peek() != ';') {
                if (in_.at == in_.end || mim::detail::opens_comment(in_.at, in_.end))
                    in_.fail(start, "the file is cut short: this section is never closed");
                pass_link_token();
            }
            ++in_.at;
        }
    }

    void pass_link_token() {
        const char* const first = in_.at++;
        if (*first == '<') {
            in_.at = Search::template find<'>'>(first, in_.end);
        } else if (*first == '\'') {
            const char* const last = mim::detail::scan_string<Search>(first, in_.end).end;
            in_.at = last != nullptr ? last : in_.end;
        } else if (instance_id id = 0; *first == '#' && mim::detail::read_id(in_.at, in_.end, id)) {
            file_->linked_ids.push_back(id);
        }
    }

    bool take_signature() {
        in_.peek();
        const char* const start = in_.at;
        if (!in_.take_word("SIGNATURE"))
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

    void warn(const char* where, const char* code, const char* message) {
        findings_->add(mim::detail::worded(in_.place(where, {}), severity::warning, code, message));
    }

    void scan_trailer() {
        if (in_.peek() == ';')
            ++in_.at;
        else
            warn(file_->end_mark, "unterminated-end", "END-ISO-10303-21 lacks its ';'");
        take_signature();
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
        instances.expect_ids_from(instances.size() == 0 ? 0 : smallest_id_);
        instance_id largest = 0;
        for (slot at = 0; at != instances.size(); ++at) {
            const instance_id id = instances[at].id;
            const slot earlier = id > largest ? mim::detail::no_slot : instances.slot_of(id);
            largest = id > largest ? id : largest;
            if (earlier == mim::detail::no_slot)
                instances.enter(at);
            else
                report_duplicate(earlier, at);
        }
        file_->largest_id = largest;
    }

    void report_duplicate(slot earlier, slot again) {
        diagnostic place = in_.place(file_->start_of_statement(again), file_->instances[again].id);
        std::string message = "the id is defined twice, on lines " +
                              std::to_string(file_->position(file_->instances[earlier].text).line) +
                              " and " + std::to_string(place.line);
        findings_->add(mim::detail::worded(std::move(place), severity::error, "duplicate-id",
                                           std::move(message)));
    }

    void report_habits() {
        const auto place_of = [&](const habit& seen) {
            diagnostic place = in_.place(seen.first, seen.instance);
            place.count = seen.count;
            return place;
        };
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
    const char* signature_ = nullptr;
    instance_id smallest_id_ = ~instance_id{0};
};

} // namespace stepmap::p21::detail
