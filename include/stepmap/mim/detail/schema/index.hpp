#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/hot.hpp>
#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/mim/detail/schema/finding.hpp>
#include <stepmap/mim/detail/schema/layout_table.hpp>
#include <stepmap/mim/detail/schema/user_table.hpp>
#include <stepmap/mim/detail/store/store.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::mim::detail {

/// When an index decodes the instances that can wait, such as points.
enum class decoding : std::uint8_t {
    at_once,   ///< Then it never changes, and threads may share it.
    on_demand, ///< When a value of one is first asked for. Their references are not inverted.
    sparingly, ///< So too those that only seem to be geometry, whose faults are then not seen.
};

/// The instances of a store whose entities a schema knows, decoded, with the inverse of their
/// references. All others, the geometry above all, are never looked at. It is void when the store
/// changes.
class index {
public:
    /// If it decodes on demand, it goes on reporting to `log`.
    index(const store& file, const mim_schema& known, report& log,
          decoding when = decoding::at_once)
        : file_(&file), known_(&known), log_(&log), layouts_(file, known),
          numbers_(file.slot_count()), rows_(1), other_order_lead_(known.size()) {
        find_lines_in(file, log);
        decode_known(when);
        adopt_strangers();
        cells_.fit();
        invert();
    }
    index(const index&) = delete;
    index& operator=(const index&) = delete;
    ~index() = default;

    /// Decodes the instance if it is still waiting. False if it is unknown or malformed.
    bool wake(slot at) const {
        if (is_waiting(at))
            decode_late(at);
        return is_known(at);
    }

    [[nodiscard]] bool is_waiting(slot at) const {
        return rows_[numbers_[at]].first_cell == waiting;
    }

    /// Takes those that were decoded on demand into `instances`.
    void settle() {
        if (woken_.empty())
            return;
        woken_.sort();
        buffer<slot> all;
        all.reserve(instances_.size() + woken_.size());
        const slot* early = instances_.begin();
        for (const std::uint64_t late : std::exchange(woken_, {})) {
            for (; early != instances_.end() && *early < late; ++early)
                all.push_back(*early);
            all.push_back(static_cast<slot>(late));
        }
        all.append(early, instances_.end());
        instances_.swap(all);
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

    /// Numbers the decoded instances from 1, so that tables need no room for the others.
    [[nodiscard]] std::uint32_t number(slot at) const { return numbers_[at]; }
    [[nodiscard]] std::size_t numbers() const { return rows_.size(); }

    [[nodiscard]] bool is_known(slot at) const { return rows_[numbers_[at]].layout != 0; }

    /// Whether decoding was tried, be the instance malformed or not.
    [[nodiscard]] bool was_decoded(slot at) const {
        return rows_[numbers_[at]].layout != 0 || rows_[numbers_[at]].first_cell != 0;
    }
    [[nodiscard]] bool is_malformed(slot at) const { return was_decoded(at) && !is_known(at); }
    [[nodiscard]] std::uint32_t layout_number(slot at) const { return rows_[numbers_[at]].layout; }
    [[nodiscard]] const buffer<layout>& layouts() const { return layouts_.all(); }
    [[nodiscard]] const layout& layout_of(slot at) const {
        return layouts_[rows_[numbers_[at]].layout];
    }

    [[nodiscard]] STEPMAP_DETAIL_HOT bool is_a(slot at, table_index type) const {
        return is_known(at) && layout_of(at).kinds[type] != 0;
    }

    /// The first part of a decoded instance.
    [[nodiscard]] const cell* first_part(slot at) const { return first_part(rows_[numbers_[at]]); }

    /// The value of an attribute; null where the instance has too few parameters.
    [[nodiscard]] const cell* value(slot at, table_index attribute) const {
        row held = rows_[numbers_[at]];
        if (held.first_cell == waiting) {
            decode_late(at);
            held = rows_[numbers_[at]];
        }
        if (held.layout == 0)
            return nullptr;
        const mim_schema::attribute& wanted = known_->attribute_at(attribute);
        const layout::place place = layouts_[held.layout].places[wanted.owner];
        if (place.part == no_index)
            return nullptr;
        const cell* part = first_part(held);
        for (table_index skipped = 0; skipped < place.part; ++skipped)
            part = sibling_after(part);
        const cell* const end = sibling_after(part);
        const cell* found = part + 1;
        for (int left = place.of(wanted.position); left > 0 && found != end; --left)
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

    /// A pass over instances that lie far apart in the text asks for that of a later one, so as not
    /// to wait for memory.
    static constexpr std::size_t look_ahead = 8;
    void prefetch([[maybe_unused]] slot at) const {
#if defined(__GNUC__)
        const std::string_view text = file_->body(at);
        __builtin_prefetch(&text.front());
        __builtin_prefetch(&text.back());
#endif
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
        if (wake(at))
            layout_of(at).for_each_value(first_part(at), visit);
    }

private:
    static constexpr std::uint32_t malformed =
        1; ///< As the `first_cell` of a row without a layout.
    static constexpr std::uint32_t waiting =
        ~std::uint32_t{0}; ///< Likewise, of a row that is shared.

    static constexpr std::size_t short_value = 8; ///< In bytes.
    static constexpr std::size_t many_values = 16;
    static constexpr std::size_t late_block = 1024; ///< In cells.

    struct row {
        std::uint32_t layout = 0; ///< 0 unless the instance is decoded.
        std::uint32_t first_cell = 0;
    };

    [[nodiscard]] const cell* first_part(row held) const {
        return held.first_cell < cells_.size() ? &cells_[held.first_cell]
                                               : late_parts_[held.first_cell - cells_.size()];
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

    void decode_known(decoding when) {
        buffer<std::uint32_t> shared_row(layouts().size()); // Of the instances that wait.
        for (std::uint32_t shape = 1; when != decoding::at_once && shape < shared_row.size();
             ++shape)
            if (layouts_.is_on_demand(layouts_[shape]) ||
                (when == decoding::sparingly && layouts_.seems_geometry(layouts_[shape])))
                shared_row[shape] = add_row({shape, waiting});
        std::size_t values = 0;
        for (slot at = 0; at < file_->slot_count(); ++at) {
            const std::uint32_t shape = layouts_.of_type(file_->type(at));
            if (shape == 0 || !file_->alive(at))
                continue;
            numbers_[at] = shared_row[shape];
            if (numbers_[at] == 0) {
                instances_.push_back(at);
                const std::size_t most = file_->body(at).size() / short_value;
                values += most < many_values ? most : many_values;
            }
        }
        cells_.expect(values);
        rows_.reserve(rows_.size() + instances_.size());
        std::size_t kept = 0;
        for (std::size_t next = 0; next < instances_.size(); ++next) {
            if (next + look_ahead < instances_.size())
                prefetch(instances_[next + look_ahead]);
            const slot at = instances_[next];
            if (decode(at, layouts_.of_type(file_->type(at)), cells_, cells_.size())) {
                text_size_ += file_->body(at).size();
                choose_order(at);
                instances_[kept++] = at;
            }
        }
        instances_.truncate(kept);
    }

    void decode_late(slot at) const {
        scratch_.clear();
        if (!decode(at, layout_number(at), scratch_, cells_.size() + late_parts_.size()))
            return;
        // In blocks that never grow, so that no cell moves.
        if (late_cells_.empty() ||
            late_cells_.back().capacity() - late_cells_.back().size() < scratch_.size())
            late_cells_.add().reserve(scratch_.size() < late_block ? late_block : scratch_.size());
        late_parts_.push_back(late_cells_.back().end());
        late_cells_.back().append(scratch_.begin(), scratch_.end());
        woken_.push_back(at);
    }

    std::uint32_t add_row(row made) const {
        rows_.push_back(made);
        return static_cast<std::uint32_t>(rows_.size() - 1);
    }

    bool decode(slot at, std::uint32_t shape, buffer<cell>& into, std::size_t first) const {
        const table_index repeated = layouts_[shape].repeated;
        if (repeated != no_index)
            log_->add(finding(severity::error, "repeated-part", at,
                              std::string("the complex instance lists ") +
                                  (*known_)[repeated].name + " twice"));
        const bool is_sound = repeated == no_index && file_->decode(at, into, *log_);
        numbers_[at] =
            add_row(is_sound ? row{shape, static_cast<std::uint32_t>(first)} : row{0, malformed});
        return is_sound;
    }

    void choose_order(slot at) {
        if (!layouts_.has_other_order(layout_of(at)))
            return;
        const int in_first_order = misfits(at);
        ++rows_[numbers_[at]].layout;
        const bool is_other = misfits(at) < in_first_order;
        rows_[numbers_[at]].layout -= is_other ? 0U : 1U;
        other_order_lead_[layout_of(at).types[0]] += is_other ? 1 : -1;
    }

    /// Reads the undeclared entities that stand in a redeclared attribute as what that demands.
    void adopt_strangers() {
        for (table_index owner = 0; owner < known_->size(); ++owner) {
            const declaration& entity = (*known_)[owner];
            for (std::string_view names = entity.redeclared; !names.empty();) {
                const std::string name(stepmap::detail::take_word(names));
                adopt(owner,
                      known_->names()
                          .find_attribute(entity, stepmap::detail::hash_name(name.c_str()))
                          .number,
                      known_->number(*entity.redeclared_as));
            }
        }
        settle();
    }

    void adopt(table_index owner, table_index attribute, table_index entity) {
        bool is_there = false;
        for (const layout& shape : layouts())
            is_there = is_there || (!shape.types.empty() && shape.kinds[owner] != 0);
        for (std::size_t next = 0; is_there && next < instances_.size(); ++next) {
            const slot at = instances_[next];
            const cell* held =
                attribute != no_index && is_a(at, owner) ? value(at, attribute) : nullptr;
            const slot stranger =
                held != nullptr && held->kind == cell_kind::reference ? held->link : no_slot;
            if (stranger != no_slot && numbers_[stranger] == 0 &&
                file_->type_names(file_->type(stranger)).size() == 1 &&
                decode(stranger, layouts_.adopting(entity), cells_, cells_.size())) {
                text_size_ += file_->body(stranger).size();
                woken_.push_back(stranger);
            }
        }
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
        users_ = user_table(std::move(by_attribute), numbers_.size());
    }

    const store* file_;
    const mim_schema* known_;
    report* log_;
    layout_table layouts_;
    mutable buffer<std::uint32_t> numbers_;
    mutable buffer<row> rows_;
    buffer<cell> cells_;
    mutable buffer<buffer<cell>> late_cells_;
    mutable buffer<const cell*> late_parts_;
    mutable buffer<cell> scratch_;
    buffer<slot> instances_;
    mutable stepmap::detail::number_set woken_; ///< Decoded, and not yet among the instances.
    user_table users_;
    buffer<int> other_order_lead_;
    std::uint64_t text_size_ = 0;
    std::weak_ptr<const void> owner_;
};

} // namespace stepmap::mim::detail
