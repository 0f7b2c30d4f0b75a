#pragma once

#include "commands.hpp"
#include "table_writer.hpp"

#include <stepmap/jobs/bill_of_materials.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace program {

/// The rows of `bom`.
class parts_list {
public:
    explicit parts_list(const request& asked)
        : asked_(asked), out_(asked.rows_as, columns(), asked.output) {}

    /// False if there were more rows than the limit allows.
    bool write(const stepmap::bill_of_materials& bill) {
        const bool is_whole =
            asked_.flat ? write_each(bill.totals())
                        : write_each(asked_.occurrences ? bill.occurrences() : bill.rows());
        if (is_whole || asked_.output == "-") // A file is written whole or not at all.
            out_.finish();
        return is_whole;
    }

private:
    [[nodiscard]] bool is_for_people() const { return asked_.rows_as == format::table; }
    [[nodiscard]] bool is_filtered() const {
        return asked_.filter.asks_anything() || !asked_.configuration.empty();
    }
    [[nodiscard]] bool has_level() const { return !asked_.flat && !is_for_people(); }

    [[nodiscard]] std::vector<table_writer::column> columns() const {
        std::vector<table_writer::column> all{{"level"},      {"id"},         {"name"},
                                              {"version"},    {"quantity"},   {"unit"},
                                              {"leaf"},       {"defined_in"}, {"material"},
                                              {"volume_mm3"}, {"mass_kg"},    {"mass_is_derived"}};
        if (!has_level())
            all.erase(all.begin());
        if (is_filtered())
            all.push_back({"undecided"});
        if (asked_.occurrences)
            all.insert(all.end(), {{"usage"},
                                   {"usage_name"},
                                   {"designator"},
                                   {is_for_people() ? "placement" : "matrix", 12}});
        return all;
    }

    template <class Rows>
    bool write_each(const Rows& rows) {
        std::size_t left = asked_.most_rows;
        for (const stepmap::bom_row& row : rows) {
            if (left-- == 0)
                return false;
            write_part(row);
            if (is_filtered())
                out_.truth(row.is_undecided ? std::optional(true) : std::nullopt);
            if (asked_.occurrences)
                write_place(row);
            out_.end_row();
        }
        return true;
    }

    /// Past some depth the level is given as a number, which keeps a line short.
    static std::string indented(const stepmap::bom_row& row) {
        constexpr std::size_t deepest = 19;
        return std::string(2 * std::min(row.level, deepest), ' ') +
               (row.level > deepest ? "[level " + std::to_string(row.level) + "] " : "") + row.id;
    }

    void write_part(const stepmap::bom_row& row) {
        if (has_level())
            out_.whole_number(row.level);
        out_.text(is_for_people() ? indented(row) : row.id);
        out_.text(is_for_people() && row.name == row.id ? "" : row.name);
        out_.text(row.version);
        out_.number(row.quantity);
        out_.text(row.unit);
        out_.truth(is_for_people() && !asked_.flat ? std::nullopt : std::optional(row.is_leaf));
        out_.text(row.defined_in);
        out_.text(row.material);
        out_.number(row.volume_mm3);
        out_.number(row.mass_kg);
        out_.truth(row.mass_kg ? std::optional(row.mass_is_derived) : std::nullopt);
    }

    void write_place(const stepmap::bom_row& row) {
        out_.whole_number(row.usage_instance);
        out_.text(row.usage_name);
        out_.text(row.designator);
        if (is_for_people())
            out_.text(row.placement ? to_string(*row.placement) : "unknown");
        else if (row.placement)
            out_.numbers(row.placement->matrix());
        else
            out_.numbers({});
    }

    const request& asked_;
    table_writer out_;
};

} // namespace program
