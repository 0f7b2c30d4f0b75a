#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace program {

enum class format : std::uint8_t { table, csv, json };

/// Writes rows as a table for people, as CSV, or as JSON. The standard output gets them as they
/// come; a file gets them in one step, at the end.
class table_writer {
public:
    struct column {
        const char* name;
        std::size_t numbers = 1; ///< More for a matrix, which CSV gives as many columns.
    };

    table_writer(format how, std::vector<column> columns, std::string output);

    [[nodiscard]] format how() const { return how_; }

    // Each gives the next column of the row. What is empty or unset is not known.
    void text(std::string_view value);
    void number(std::optional<double> value);
    void whole_number(std::optional<std::uint64_t> value);
    void truth(std::optional<bool> value);
    void numbers(std::span<const double> values);

    void end_row();
    void finish();

private:
    void put(std::string_view value);
    void flush_table(bool is_whole);
    void append_table_row(std::span<const std::string> cells);

    format how_;
    std::vector<column> columns_;
    std::string output_;
    std::string out_;
    std::string cell_;
    std::size_t column_ = 0;
    std::size_t rows_ = 0;
    bool has_member_ = false;
    std::vector<std::string> held_; ///< The cells of a table that wait for their widths.
    std::vector<std::size_t>
        widths_; ///< Empty until they are settled; 0 for a column that is left out.
};

} // namespace program
