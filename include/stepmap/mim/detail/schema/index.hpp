#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/mim/detail/schema/layout.hpp>
#include <stepmap/mim/detail/schema/user_table.hpp>
#include <stepmap/mim/detail/store/store.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::mim::detail {

using stepmap::detail::report;

/// As `#12 product`.
inline std::string describe(const store& file, slot at) {
    std::string text = '#' + std::to_string(file.id(at));
    const char* separator = " ";
    for (const std::string& name : file.type_names(file.type(at))) {
        text += separator + name;
        separator = "+";
    }
    return text;
}

inline void find_lines_in(const store& file, report& log) {
    log.find_lines_with(
        [](const void* searched, instance_id id) {
            const store& in = *static_cast<const store*>(searched);
            return in.find(id) == no_slot ? 0 : in.line(in.find(id));
        },
        &file);
}

/// The instances of a store whose entities a schema knows, decoded, with the inverse of their
/// references. All others, the geometry above all, are never looked at. It does not change once
/// built, and is void when the store changes.
class index {
public:
    index(const store& file, const mim_schema& known, report& log)
        : file_(&file), known_(&known), numbers_(file.slot_count()), rows_(1), layouts_(1),
          other_order_lead_(known.size()) {
        find_lines_in(file, log);
        decode_known(log);
        invert();
        decode_used(log);
    }

    /// What instances and parameters hold, so that they outlive their view. Null unless shared.
    [[nodiscard]] std::shared_ptr<const void> owner() const { return owner_.lock(); }
    void share(const std::shared_ptr<const void>& self) { owner_ = self; }

    /// Of the decoded instances together.
    [[nodiscard]] std::uint64_t text_size() const { return text_size_; }

    /// Whether most instances of the entity have their parameters in its second order.
    [[nodiscard]] bool prefers_other_order(table_index entity) const {
        return other_order_lead_[entity] > 0;
    }

    [[nodiscard]] const store& file() const { return *file_; }
    [[nodiscard]] const mim_schema& known() const { return *known_; }

    /// The decoded instances, in the order of the file.
    [[nodiscard]] const buffer<slot>& instances() const { return instances_; }

    /// Numbers the instances of known entities from 1, so that tables need no room for the others.
    [[nodiscard]] std::uint32_t number(slot at) const { return numbers_[at]; }
    [[nodiscard]] std::size_t numbers() const { return rows_.size(); }

    [[nodiscard]] bool is_known(slot at) const { return rows_[numbers_[at]].layout != 0; }

    /// Whether decoding was tried, be the instance malformed or not.
    [[nodiscard]] bool was_decoded(slot at) const {
        return rows_[numbers_[at]].layout != 0 || rows_[numbers_[at]].first_cell != 0;
    }
    [[nodiscard]] bool is_malformed(slot at) const { return was_decoded(at) && !is_known(at); }
    [[nodiscard]] std::uint32_t layout_number(slot at) const { return rows_[numbers_[at]].layout; }
    [[nodiscard]] const buffer<layout>& layouts() const { return layouts_; }
    [[nodiscard]] const layout& layout_of(slot at) const {
        return layouts_[rows_[numbers_[at]].layout];
    }

    [[nodiscard]] bool is_a(slot at, table_index type) const {
        return is_known(at) && layout_of(at).kinds[type] != 0;
    }

    /// The first part of a known instance.
    [[nodiscard]] const cell* first_part(slot at) const {
        return &cells_[rows_[numbers_[at]].first_cell];
    }

    /// The value of an attribute; null where the instance has too few parameters.
    [[nodiscard]] const cell* value(slot at, table_index attribute) const {
        if (!is_known(at))
            return nullptr;
        const mim_schema::attribute& wanted = known_->attribute_at(attribute);
        const layout::place place = layout_of(at).places[wanted.owner];
        if (place.part == no_index)
            return nullptr;
        const cell* part = first_part(at);
        for (table_index skipped = 0; skipped < place.part; ++skipped)
            part = sibling_after(part);
        const cell* const end = sibling_after(part);
        const cell* found = part + 1;
        for (int left = place.offset + wanted.position; left > 0 && found != end; --left)
            found = sibling_after(found);
        return found != end ? found : nullptr;
    }

    /// Every known instance that refers to `target`, ordered by attribute and then as in the file.
    [[nodiscard]] slice<user> users(slot target) const { return users_.of(target); }

    /// Those that do so through `attribute`.
    [[nodiscard]] slice<user> users(slot target, table_index attribute) const {
        return users_.of(target, attribute);
    }

    /// The text of a string cell. It may lie in `buffer`.
    std::string_view text(const cell& value, slot at, std::string& buffer, report& log) const {
        if (value.plain)
            return {value.text + 1, value.link - 2};
        buffer.clear();
        file_->decode_string(value, at, buffer, log);
        return buffer;
    }

    [[nodiscard]] std::string describe(slot at) const { return detail::describe(*file_, at); }

    /// A diagnostic placed at an instance.
    [[nodiscard]] diagnostic finding(severity level, const char* code, slot at,
                                     const std::string& message) const {
        return {.severity = level,
                .code = code,
                .message = describe(at) + ": " + message,
                .instance = file_->id(at)};
    }

    template <class Visit>
    void for_each_value(slot at, Visit visit) const {
        layout_of(at).for_each_value(first_part(at), visit);
    }

private:
    static constexpr std::uint32_t malformed =
        1; ///< As the `first_cell` of a row without a layout.
    static constexpr std::size_t prefetch_distance = 8;

    struct row {
        std::uint32_t layout = 0; ///< 0 unless the instance is decoded.
        std::uint32_t first_cell = 0;
    };

    /// The layout of each type of the store; 0 for an unknown one. A second order follows the
    /// first.
    buffer<std::uint32_t> lay_out_types() {
        buffer<std::uint32_t> numbers(file_->types());
        for (std::uint32_t type = 0; type < file_->types(); ++type) {
            layout made(*known_, file_->type_names(type), false);
            if (made.types.empty())
                continue;
            numbers[type] = static_cast<std::uint32_t>(layouts_.size());
            layouts_.push_back(std::move(made));
            if (has_other_order(layouts_.back()))
                layouts_.push_back({*known_, file_->type_names(type), true});
        }
        return numbers;
    }

    [[nodiscard]] bool has_other_order(const layout& shape) const {
        return shape.parts.size() == 1 && (*known_)[shape.types[0]].other_order.size != 0;
    }

    /// How many references stand where none is declared, or the reverse.
    [[nodiscard]] int misfits(slot at) const {
        int count = 0;
        for_each_value(at, [&](table_index attribute, const cell& parameter) {
            const bool wanted =
                known_->attribute_at(attribute).declared->type->kind == type_kind::entity;
            count += wanted != (parameter.kind == cell_kind::reference) ? 1 : 0;
        });
        return count;
    }

    /// The contexts of geometry are complex instances with a known part. They refer to nothing,
    /// and matter only where a known instance refers to them.
    [[nodiscard]] bool waits_for_user(const layout& shape) const {
        for (const index_list& part : shape.parts)
            for (const table_index attribute : part)
                if (known_->attribute_at(attribute).declared->type->kind >= type_kind::select)
                    return false;
        for (const table_index dependent : known_->dependents)
            if (shape.has_unknown_part && shape.kinds[dependent] != 0)
                return true;
        return false;
    }

    static void prefetch([[maybe_unused]] std::string_view text) {
#if defined(__GNUC__)
        __builtin_prefetch(&text.front());
        __builtin_prefetch(&text.back());
#endif
    }

    void decode_known(report& log) {
        type_layouts_ = lay_out_types();
        buffer<std::uint8_t> waits(layouts_.size());
        for (std::size_t shape = 1; shape < layouts_.size(); ++shape)
            waits[shape] = waits_for_user(layouts_[shape]) ? 1 : 0;
        for (slot at = 0; at < file_->slot_count(); ++at) {
            const std::uint32_t shape = type_layouts_[file_->type(at)];
            if (shape == 0 || !file_->alive(at))
                continue;
            numbers_[at] = static_cast<std::uint32_t>(rows_.size());
            rows_.push_back({});
            (waits[shape] != 0 ? waiting_ : instances_).push_back(at);
        }
        std::size_t kept = 0;
        for (std::size_t next = 0; next < instances_.size(); ++next) {
            // They lie far apart in the text, so each would otherwise wait for memory.
            if (next + prefetch_distance < instances_.size())
                prefetch(file_->body(instances_[next + prefetch_distance]));
            if (decode(instances_[next], log))
                instances_[kept++] = instances_[next];
        }
        instances_.truncate(kept);
    }

    void decode_used(report& log) {
        const buffer<slot> early = std::move(instances_);
        const slot* next = early.begin();
        for (const slot at : waiting_) {
            if (users(at).size == 0 || !decode(at, log))
                continue;
            for (; next != early.end() && *next < at; ++next)
                instances_.push_back(*next);
            instances_.push_back(at);
        }
        instances_.append(next, early.end());
    }

    bool decode(slot at, report& log) {
        const auto first = static_cast<std::uint32_t>(cells_.size());
        const table_index repeated = layouts_[type_layouts_[file_->type(at)]].repeated;
        if (repeated != no_index)
            log.add(finding(severity::error, "repeated-part", at,
                            std::string("the complex instance lists ") + (*known_)[repeated].name +
                                " twice"));
        if (repeated != no_index || !file_->decode(at, cells_, log)) {
            rows_[numbers_[at]].first_cell = malformed;
            return false;
        }
        rows_[numbers_[at]] = {type_layouts_[file_->type(at)], first};
        if (has_other_order(layout_of(at))) {
            const int in_first_order = misfits(at);
            ++rows_[numbers_[at]].layout;
            const bool is_other = misfits(at) < in_first_order;
            rows_[numbers_[at]].layout -= is_other ? 0U : 1U;
            other_order_lead_[layout_of(at).types[0]] += is_other ? 1 : -1;
        }
        text_size_ += file_->body(at).size();
        return true;
    }

    void invert() {
        buffer<buffer<user_table::reference>> by_attribute(known_->attribute_count());
        for (const slot from : instances_)
            for_each_value(from, [&](table_index attribute, const cell& parameter) {
                const cell* const end = sibling_after(&parameter);
                for (const cell* inner = &parameter; inner != end; ++inner)
                    if (inner->kind == cell_kind::reference && inner->link != no_slot)
                        by_attribute[attribute].push_back({from, inner->link});
            });
        users_ = user_table(by_attribute, numbers_.size());
    }

    const store* file_;
    const mim_schema* known_;
    buffer<std::uint32_t> numbers_;
    buffer<row> rows_;
    buffer<layout> layouts_;
    buffer<std::uint32_t> type_layouts_;
    buffer<slot> waiting_;
    buffer<cell> cells_;
    buffer<slot> instances_;
    user_table users_;
    buffer<int> other_order_lead_;
    std::uint64_t text_size_ = 0;
    std::weak_ptr<const void> owner_;
};

} // namespace stepmap::mim::detail
