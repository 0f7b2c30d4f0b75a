#include "table_writer.hpp"

#include "streams.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

namespace program {
namespace {

constexpr std::size_t rows_measured =
    10'000; ///< The widths of a table are those of its first rows.
constexpr std::size_t widest_column = 60;
constexpr std::size_t chunk = std::size_t{1} << 16U;

/// Fifteen digits at most, which hides the noise of arithmetic.
void append_number(std::string& out, double value, int precision = 15) {
    std::array<char, 32> digits{};
    out.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(),
                                            value + 0.0, std::chars_format::general, precision)
                                  .ptr);
}

std::string doubled(std::string_view text, std::string_view letters, char mark) {
    std::string made;
    for (const char letter : text)
        (letters.find(letter) != std::string_view::npos ? made += mark : made) += letter;
    return made;
}

std::string json_text(std::string_view text) {
    return '"' + printable(doubled(text, "\"\\", '\\')) + '"';
}

/// A spreadsheet would run what begins as a formula, so that gets an apostrophe.
std::string csv_text(std::string_view text) {
    std::string shown = printable(text);
    const std::size_t first = shown.find_first_not_of(' ');
    const bool is_formula = first != std::string::npos &&
                            std::string_view("=+-@").find(shown[first]) != std::string_view::npos;
    if (!is_formula && shown.find_first_of("\",;") == std::string::npos)
        return shown;
    return (is_formula ? "\"'" : "\"") + doubled(shown, "\"", '"') + '"';
}

std::size_t letters_in(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count_if(
        text, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80; }));
}

} // namespace

table_writer::table_writer(format how, std::vector<column> columns, std::string output)
    : how_(how), columns_(std::move(columns)), output_(std::move(output)) {
    if (how_ == format::json)
        out_ = "[";
    if (how_ != format::csv)
        return;
    out_ = "\xEF\xBB\xBF"; // Without this mark, spreadsheets take UTF-8 for their own code page.
    for (const column& next : columns_)
        for (std::size_t at = 0; at < next.numbers; ++at)
            out_ += next.name +
                    (next.numbers == 1
                         ? ""
                         : '_' + std::to_string((at / 4) + 1) + std::to_string((at % 4) + 1)) +
                    ',';
    out_.back() = '\r';
    out_ += '\n';
}

void table_writer::text(std::string_view value) {
    if (value.empty())
        put({});
    else if (how_ == format::table)
        put(printable(value));
    else
        put(how_ == format::csv ? csv_text(value) : json_text(value));
}

void table_writer::number(std::optional<double> value) {
    constexpr int digits_for_people = 9;
    cell_.clear();
    if (value && how_ == format::table)
        append_number(cell_, *value, digits_for_people);
    else if (value)
        append_number(cell_, *value);
    put(cell_);
}

void table_writer::whole_number(std::optional<std::uint64_t> value) {
    put(value ? std::to_string(*value) : "");
}

void table_writer::truth(std::optional<bool> value) {
    if (how_ == format::table)
        put(value == true ? "yes" : "");
    else
        put(!value ? "" : *value ? "true" : "false");
}

void table_writer::numbers(std::span<const double> values) {
    cell_.clear();
    for (const double value : values) {
        append_number(cell_, value);
        cell_ += how_ == format::csv ? "," : ", ";
    }
    cell_.resize(cell_.empty() ? 0 : cell_.rfind(','));
    if (how_ == format::csv && values.empty())
        cell_.assign(columns_[column_].numbers - 1, ',');
    put(how_ == format::json && !values.empty() ? '[' + cell_ + ']' : cell_);
}

void table_writer::put(std::string_view value) {
    if (how_ == format::table) {
        held_.emplace_back(value);
    } else if (how_ == format::csv) {
        out_.append(column_ == 0 ? "" : ",").append(value);
    } else if (!value.empty()) {
        out_ += std::exchange(has_member_, true) ? ", \"" : rows_ == 0 ? "\n {\"" : ",\n {\"";
        out_.append(columns_[column_].name).append("\": ").append(value);
    }
    ++column_;
}

void table_writer::end_row() {
    column_ = 0;
    has_member_ = false;
    ++rows_;
    if (how_ != format::table)
        out_ += how_ == format::csv ? "\r\n" : "}";
    else if (rows_ >= rows_measured)
        flush_table(false);
    if (output_ == "-" && out_.size() >= chunk)
        write_result(output_, std::exchange(out_, {}));
}

void table_writer::finish() {
    if (how_ == format::table && rows_ != 0)
        flush_table(true);
    else if (how_ == format::json)
        out_ += "]\n";
    write_result(output_, out_);
}

void table_writer::flush_table(bool is_whole) {
    const std::size_t count = columns_.size();
    if (widths_.empty()) {
        widths_.resize(count);
        for (std::size_t at = 0; at < held_.size(); ++at)
            widths_[at % count] =
                std::clamp(letters_in(held_[at]), widths_[at % count], widest_column);
        std::vector<std::string> names;
        for (std::size_t at = 0; at < count; ++at) {
            names.emplace_back(columns_[at].name);
            if (widths_[at] != 0 || !is_whole)
                widths_[at] = std::max(widths_[at], names.back().size());
        }
        append_table_row(names);
    }
    for (std::size_t first = 0; first < held_.size(); first += count)
        append_table_row({&held_[first], count});
    held_.clear();
}

void table_writer::append_table_row(std::span<const std::string> cells) {
    for (std::size_t at = 0; at < cells.size(); ++at)
        if (widths_[at] != 0)
            out_.append(cells[at]).append(
                2 + widths_[at] - std::min(widths_[at], letters_in(cells[at])), ' ');
    out_.resize(out_.find_last_not_of(' ') + 1);
    out_ += '\n';
}

} // namespace program
