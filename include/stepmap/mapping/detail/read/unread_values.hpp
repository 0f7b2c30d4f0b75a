#pragma once

#include <stepmap/mapping/detail/read/reading.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace stepmap::detail {

/// Finds what an object's instance says beyond the entity that was mapped: the attributes of a
/// subtype, as the quantity of a `make_from_usage_option` that is shown as a plain usage.
class unread_values {
public:
    explicit unread_values(const reading& state) : read_(state), index_(state.index) {}

    void report_to(report& log) const {
        for (const slot at : index_.instances()) {
            const classifier::range all = read_.classes.decided(at);
            std::uint32_t first = all.first;
            while (first < all.last && !read_.candidates[first].live)
                ++first;
            if (first == all.last)
                continue;
            const mim::detail::layout& shape = index_.layout_of(at);
            const route& element = read_.element_of(read_.candidates[first]);
            if (shape.parts.size() == 1 && shape.types[0] == element.start)
                continue;
            std::string unread;
            index_.for_each_value(at, [&](table_index attribute, const cell& value) {
                if (says_something(value) && !is_taken(attribute, first, all.last))
                    unread += ", " + read_.schema.mim.attribute_name(attribute);
            });
            // The further parts of a unit or a context are the geometry's, which shares it.
            const cell* part = index_.first_part(at);
            for (std::size_t number = 0; number < shape.parts.size();
                 ++number, part = sibling_after(part))
                if (shape.unknown_parts[number] != 0 && part->link != 0 && !element.is_on_demand())
                    unread += ", " + lower_case(keyword_of(*part));
            if (!unread.empty())
                note(at, unread.substr(2), log);
        }
    }

private:
    static bool says_something(const cell& value) {
        return value.kind != cell_kind::unset && value.kind != cell_kind::derived &&
               (value.kind != cell_kind::list || value.link != 0);
    }

    [[nodiscard]] bool is_taken(table_index attribute, std::uint32_t first,
                                std::uint32_t last) const {
        const mim_schema& known = read_.schema.mim;
        for (std::uint32_t next = first;
             next < last && read_.candidates[next].item == read_.candidates[first].item; ++next) {
            const candidate& object = read_.candidates[next];
            if (known.is_a(read_.element_of(object).start, known.attribute_at(attribute).owner) ||
                read_.schema.entities[object.type].mentions[attribute] != 0)
                return true;
        }
        return false;
    }

    void note(slot at, const std::string& what, report& log) const {
        diagnostic found = index_.finding(severity::note, "left-out", at,
                                          "its ARM object has no place for " + what);
        found.attribute = what;
        log.sum(std::move(found));
    }

    const reading& read_;
    const mim::detail::index& index_;
};

} // namespace stepmap::detail
