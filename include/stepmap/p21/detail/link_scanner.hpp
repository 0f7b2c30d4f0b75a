#pragma once

#include <stepmap/mim/detail/store/source_file.hpp>
#include <stepmap/p21/detail/cursor.hpp>

#include <cstddef>
#include <string_view>

namespace stepmap::p21::detail {

/// Reads the entries of an ANCHOR or a REFERENCE section. Nothing that they name is opened.
template <class Search>
class link_scanner {
public:
    /// Passes the section, from after its keyword, and adds what it names to `found`.
    static void scan(cursor<Search>& in, bool are_anchors, buffer<mim::detail::link>& found) {
        link_scanner section(in, found);
        in.expect(';');
        while (in.take_section_end() == nullptr) {
            if (const char first = in.peek(); first != '<' && first != '#' && first != '@')
                in.fail_expecting("an anchor, a reference or ENDSEC");
            section.scan_entry(are_anchors);
        }
    }

private:
    link_scanner(cursor<Search>& in, buffer<mim::detail::link>& found)
        : in_(&in), found_(&found), start_(in.at) {}

    // An anchor has its name before its ids, and a reference after its id.
    void scan_entry(bool is_anchor) {
        const std::size_t first_link = found_->size();
        const char* const first = in_->at;
        name_ = {};
        while (in_->peek() != ';') {
            if (in_->at == in_->end || mim::detail::opens_comment(in_->at, in_->end))
                in_->fail(start_, "the file is cut short: this section is never closed");
            pass_token(is_anchor);
        }
        if (Search::template find<'\n', '\r'>(first, in_->at) != in_->at)
            in_->needs_mending = true;
        ++in_->at;
        for (std::size_t at = first_link; at != found_->size(); ++at)
            (*found_)[at].name = name_;
    }

    void pass_token(bool is_anchor) {
        const char* const first = in_->at++;
        if (*first == '<') {
            in_->at = Search::template find<'>'>(first, in_->end);
            if (name_.data() == nullptr)
                name_ = stepmap::detail::trimmed(mim::detail::text_between(first + 1, in_->at));
        } else if (*first == '\'') {
            const char* const last = mim::detail::scan_string<Search>(first, in_->end).end;
            in_->at = last != nullptr ? last : in_->end;
        } else if (*first == '#' || (*first == '@' && !is_anchor)) {
            // Without digits it is the name of a constant.
            if (const instance_id id = in_->take_id(first); in_->at != first + 1)
                found_->push_back({.id = id, .place = first});
        }
    }

    cursor<Search>* in_;
    buffer<mim::detail::link>* found_;
    const char* start_;
    std::string_view name_;
};

} // namespace stepmap::p21::detail
