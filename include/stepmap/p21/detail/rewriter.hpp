#pragma once

#include <stepmap/mim/detail/text/header_text.hpp>
#include <stepmap/p21/detail/new_instances.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace stepmap::p21::detail {

/// Copies the file that a model was read from, and makes the model's edits on the way.
class rewriter {
public:
    rewriter(const mim::detail::store& model, output_buffer& out)
        : model_(&model), file_(model.source()), out_(&out),
          copied_(mim::detail::text_begin(file_->text)), end_(mim::detail::text_end(file_->text)) {}

    void write() {
        if (model_->edited()) {
            const char* const first = mim::detail::fastest_search::find<'\r', '\n'>(copied_, end_);
            line_end_ = mim::detail::text_between(first, past_line_end(first));
            edit_header();
            edit_sections();
        }
        copy_to(end_);
        out_->finish(file_->odd_byte);
    }

private:
    using slot = mim::detail::slot;

    void copy_to(const char* last) {
        out_->put(file_->as_written(mim::detail::text_between(copied_, last)));
        copied_ = last;
    }

    void substitute(std::string_view old, std::string_view text) {
        copy_to(mim::detail::text_begin(old));
        out_->put(text);
        copied_ = mim::detail::text_end(old);
    }

    static bool is_blank(char c) noexcept { return c == ' ' || c == '\t'; }

    [[nodiscard]] const char* past_blanks(const char* at) const noexcept {
        while (at != end_ && is_blank(*at))
            ++at;
        return at;
    }

    [[nodiscard]] const char* past_line_end(const char* at) const noexcept {
        at += at != end_ && *at == '\r' ? 1 : 0;
        return at + (at != end_ && *at == '\n' ? 1 : 0);
    }

    // Null unless only blanks precede `at` on its line.
    static const char* line_start(const char* at) noexcept {
        while (is_blank(at[-1]))
            --at;
        return mim::detail::is_line_break(at[-1]) ? at : nullptr;
    }

    void open_line_before(const char* token) {
        const char* const start = line_start(token);
        if (copied_ == token)
            return;
        copy_to(start != nullptr ? start : token);
        if (start == nullptr)
            out_->put(line_end_);
    }

    void edit_header() {
        const auto before = mim::detail::header_bodies(file_->header);
        const auto after = mim::detail::header_bodies(model_->header());
        // The file may have the entities in any order, or lack some.
        buffer<unsigned> present;
        std::string missing;
        for (unsigned index = 0; index != after.size(); ++index) {
            if (before[index] == after[index])
                continue;
            if (file_->header_bodies[index].empty())
                missing += after[index] + ';' + std::string(line_end_);
            else
                present.push_back(index);
        }
        while (!present.empty()) {
            unsigned* first = present.data();
            for (unsigned& index : present)
                if (file_->header_bodies[index].data() < file_->header_bodies[*first].data())
                    first = &index;
            substitute(file_->header_bodies[*first], after[*first]);
            *first = present.back();
            present.pop_back();
        }
        if (!missing.empty()) {
            open_line_before(file_->header_end);
            out_->put(missing);
        }
    }

    void edit_sections() {
        const buffer<slot> added = slots_by_id(*model_, file_->instances.size());
        stepmap::detail::number_set by_section; // The section above the place in `added`.
        for (std::size_t place = 0; place != added.size(); ++place)
            by_section.push_back((std::uint64_t{model_->section_of_added(added[place])} << 32U) |
                                 place);
        by_section.sort();
        const std::uint64_t* entry = by_section.begin();
        slot next = 0;
        for (std::size_t number = 0; number != file_->sections.size(); ++number) {
            const char* const section_end = mim::detail::text_end(file_->sections[number]);
            next = edit_instances(next, section_end);
            buffer<slot> here;
            for (; entry != by_section.end() && *entry >> 32U == number; ++entry)
                here.push_back(added[static_cast<std::uint32_t>(*entry)]);
            if (!here.empty()) {
                open_line_before(section_end);
                write_instances(*model_, here, line_end_, *out_);
            }
        }
        if (file_->sections.empty() && !added.empty()) {
            open_line_before(file_->end_mark);
            out_->put("DATA;" + std::string(line_end_));
            write_instances(*model_, added, line_end_, *out_);
            out_->put("ENDSEC;" + std::string(line_end_));
        }
    }

    // Gives the first slot past `section_end`.
    slot edit_instances(slot at, const char* section_end) {
        for (; at != file_->instances.size() && file_->instances[at].text < section_end; ++at) {
            const std::string_view old = file_->instances[at].body();
            if (!model_->alive(at))
                at = erase_from(at);
            else if (model_->body(at).data() != old.data())
                substitute(old, model_->body(at));
        }
        return at;
    }

    // Drops the erased instances that follow each other on a line, and the line if that empties
    // it. Gives the last of them.
    slot erase_from(slot at) {
        const char* first = file_->start_of_statement(at);
        const char* last = file_->end_of_statement(at);
        while (at + 1 != file_->instances.size() && !model_->alive(at + 1) &&
               past_blanks(last) == file_->start_of_statement(at + 1))
            last = file_->end_of_statement(++at);
        const char* const rest = past_blanks(last);
        if (line_start(first) != nullptr && past_line_end(rest) != rest) {
            first = line_start(first);
            last = past_line_end(rest);
        }
        substitute(mim::detail::text_between(first, last), {});
        return at;
    }

    const mim::detail::store* model_;
    const mim::detail::source_file* file_;
    output_buffer* out_;
    const char* copied_;
    const char* end_;
    std::string_view line_end_;
};

} // namespace stepmap::p21::detail
