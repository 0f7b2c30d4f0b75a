#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/mim/detail/cells/cell_parser.hpp>
#include <stepmap/mim/detail/cells/wording.hpp>
#include <stepmap/mim/detail/store/source_file.hpp>
#include <stepmap/mim/detail/text/header_rules.hpp>
#include <stepmap/mim/detail/text/header_text.hpp>
#include <stepmap/mim/detail/text/string_decoder.hpp>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::p21::detail {

/// Fills `source_file::header` from the bodies that the scanner found. The data does not depend on
/// the header, so its faults are warnings.
class header_reader {
public:
    /// A faulty time stamp goes to `tolerated`: sound files have them, and must pass strict
    /// reading.
    static void read(mim::detail::source_file& file, const limits& bounds,
                     stepmap::detail::report& findings, stepmap::detail::report& tolerated) {
        header_reader reader(file, bounds, findings);
        mim::header& fields = file.header;
        fields = {.implementation_level = {}, .preprocessor_version = {}};
        if (reader.open(0, 2)) {
            fields.description = reader.next_list();
            fields.implementation_level =
                reader.next_string(mim::detail::implementation_level_fault, findings);
        }
        if (reader.open(1, 7)) {
            fields.name = reader.next_string();
            fields.time_stamp = reader.next_string(mim::detail::time_stamp_fault, tolerated);
            fields.author = reader.next_list();
            fields.organization = reader.next_list();
            fields.preprocessor_version = reader.next_string();
            fields.originating_system = reader.next_string();
            fields.authorization = reader.next_string();
        }
        if (reader.open(2, 1))
            fields.schemas = reader.next_list();
        for (std::string& schema : fields.schemas)
            if (mim::detail::capitalise_schema(schema))
                findings.sum(mim::detail::lower_case_warning(reader.place(reader.cells_[0].text)));
        for (const std::string_view section : file.sections)
            file.section_schemas.push_back(mim::detail::upper_case(reader.schema_of(section)));
    }

private:
    using cell = mim::detail::cell;
    using cell_kind = mim::detail::cell_kind;

    header_reader(const mim::detail::source_file& file, const limits& bounds,
                  stepmap::detail::report& findings)
        : file_(&file), findings_(&findings), nesting_(bounds.nesting) {}

    [[nodiscard]] diagnostic place(const char* where) const {
        const mim::detail::text_position position = file_->position(where);
        return {.line = position.line, .column = position.column};
    }

    [[nodiscard]] diagnostic warning(const char* where, const std::string& why) const {
        return mim::detail::worded(place(where), severity::warning, "bad-header",
                                   std::string(entity_) + ": " + why);
    }

    void warn(const char* where, const std::string& why) { findings_->add(warning(where, why)); }

    bool open(std::size_t entity, std::size_t parameters) {
        entity_ = mim::detail::header_entities[entity];
        const std::string_view body = file_->header_bodies[entity];
        if (body.empty()) {
            warn(file_->header_end, "it is missing from the header");
            return false;
        }
        cells_.clear();
        const mim::detail::parse_findings found =
            mim::detail::cell_parser<mim::detail::instance_table>::parse(body, file_->instances,
                                                                         nesting_, cells_);
        if (found.code != nullptr) {
            warn(found.fault, mim::detail::parse_fault({}, found, nesting_).message);
            return false;
        }
        next_ = cells_.data() + 1;
        last_ = cells_.data() + cells_.size();
        std::size_t count = 0;
        for (const cell* parameter = next_; parameter != last_; ++count)
            parameter = sibling_after(parameter);
        if (count != parameters)
            warn(cells_[0].text, "it has " + std::to_string(count) + " parameters instead of " +
                                     std::to_string(parameters));
        return true;
    }

    // `DATA('name',('SCHEMA'))`: the schema is the last string.
    std::string schema_of(std::string_view section) {
        const char* const first = mim::detail::text_begin(section);
        const char* const end = mim::detail::text_end(section);
        const char* last = mim::detail::skip_trivia(mim::detail::skip_keyword(first, end), end);
        last = *last == '(' ? mim::detail::skip_parentheses<mim::detail::fastest_search>(last, end)
                            : nullptr;
        cells_.clear();
        if (last != nullptr)
            mim::detail::cell_parser<mim::detail::instance_table>::parse(
                mim::detail::text_between(first, last), file_->instances, nesting_, cells_);
        return cells_.size() > 2 && cells_.back().kind == cell_kind::string
                   ? string_of(cells_.back())
                   : "";
    }

    std::string string_of(const cell& token) {
        std::string text;
        if (token.kind != cell_kind::string) {
            warn(token.text, "expected a string");
            return text;
        }
        const mim::detail::string_faults faults =
            mim::detail::string_decoder::decode({token.text, token.link}, file_->raw_bytes, text);
        if (faults.any_in_syntax())
            sum_string_faults(place(token.text), faults, *findings_);
        return text;
    }

    std::string next_string() {
        return next_ == last_ ? "" : string_of(*std::exchange(next_, sibling_after(next_)));
    }

    std::string next_string(const char* (*fault_of)(std::string_view),
                            stepmap::detail::report& to) {
        const cell* const token = next_;
        std::string text = next_string();
        if (token != last_ && token->kind == cell_kind::string && fault_of(text) != nullptr)
            to.add(warning(token->text, fault_of(text)));
        return text;
    }

    std::vector<std::string> next_list() {
        std::vector<std::string> items;
        if (next_ == last_)
            return items;
        const cell* item = std::exchange(next_, sibling_after(next_));
        if (item->kind == cell_kind::list && item->link == 0)
            warn(item->text, "a list is empty, and needs at least one string");
        if (item->kind == cell_kind::list)
            ++item;
        else if (item->kind == cell_kind::string)
            warn(item->text, "expected a list of strings");
        for (; item != next_; item = sibling_after(item))
            items.push_back(string_of(*item));
        if (items.size() == 1 && items[0].empty())
            items.clear();
        return items;
    }

    const mim::detail::source_file* file_;
    stepmap::detail::report* findings_;
    std::size_t nesting_;
    std::string_view entity_;
    buffer<cell> cells_;
    const cell* next_ = nullptr;
    const cell* last_ = nullptr;
};

} // namespace stepmap::p21::detail
