#pragma once

#include <stepmap/express/detail/hot.hpp>
#include <stepmap/express/diagnostic.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/mim/detail/cells/cell.hpp>
#include <stepmap/mim/detail/store/instance_rows.hpp>
#include <stepmap/mim/detail/store/shared_array.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::mim::detail {

/// Instances by slot and by id. Ids near the smallest index an array; the rest go to a hash table
/// with a bounded probe, and what collides beyond that to a tree, so no choice of ids is slow.
class instance_table {
public:
    [[nodiscard]] slot size() const noexcept { return size_; }
    [[nodiscard]] slot erased() const noexcept { return erased_; }
    [[nodiscard]] STEPMAP_DETAIL_HOT stored_instance operator[](slot at) const noexcept {
        return rows_[at];
    }

    /// The slot of `id`, erased or not.
    [[nodiscard]] STEPMAP_DETAIL_HOT slot slot_of(instance_id id) const noexcept {
        const instance_id offset = id - first_id_;
        if (offset < in_order_)
            return static_cast<slot>(offset);
        if (offset - in_order_ < direct_.size())
            if (const slot found = direct_[static_cast<std::size_t>(offset - in_order_)];
                found != vacant)
                return found - 1;
        return hashed_ == 0 ? no_slot : hashed_slot_of(id);
    }

    [[nodiscard]] STEPMAP_DETAIL_HOT slot find(instance_id id) const noexcept {
        const slot found = slot_of(id);
        return erased_ == 0 || found == no_slot || rows_[found].text != nullptr ? found : no_slot;
    }

    /// Adds a row, which cannot be found by id until it is entered.
    slot append(instance_id id, std::string_view body, std::uint32_t type) {
        if (body.size() >= no_slot)
            refuse_length(id);
        if (size_ == no_slot - 1)
            refuse_count();
        rows_.put(size_, {id, text_begin(body), static_cast<std::uint32_t>(body.size()), type});
        return size_++;
    }

    /// Names the text of the file, before any row is added.
    void expect_text(std::string_view text) { rows_.expect_text(text); }

    /// Tells where the ids of the file lie, once its rows are added and before any is entered.
    void expect_ids(instance_id smallest, instance_id largest) {
        rows_.end_text();
        first_id_ = smallest;
        last_offset_ = largest - smallest < dense_range() ? largest - smallest : 0;
    }

    /// Makes the row at `at`, whose id is new, findable.
    STEPMAP_DETAIL_HOT void enter(slot at) {
        const instance_id offset = rows_[at].id - first_id_;
        if (offset == at && at == in_order_) {
            ++in_order_;
            return;
        }
        if (offset < dense_range()) {
            buffer<slot>& direct = direct_.edit();
            if (offset - in_order_ >= direct.size())
                direct.resize(static_cast<std::size_t>(
                                  (offset > last_offset_ ? offset : last_offset_) - in_order_) +
                              1);
            direct[static_cast<std::size_t>(offset - in_order_)] = at + 1;
            return;
        }
        if (2 * hashed_ >= buckets_.size())
            grow_buckets();
        enter_hashed(at);
        ++hashed_;
    }

    /// Replaces or restores the row at `at`, or erases it if `body` is null.
    void assign(slot at, std::string_view body, std::uint32_t type) {
        if (body.size() >= no_slot)
            refuse_length(rows_[at].id);
        const stored_instance old = rows_[at];
        rows_.put(at, {old.id, text_begin(body), static_cast<std::uint32_t>(body.size()), type});
        erased_ -= old.text == nullptr ? 1 : 0;
        erased_ += body.data() == nullptr ? 1 : 0;
    }

    /// A bijection that spreads any regular pattern of ids.
    static constexpr std::uint64_t scatter(instance_id id) noexcept {
        id *= 0x9E3779B97F4A7C15U;
        id ^= id >> 32U;
        id *= 0x9E3779B97F4A7C15U;
        return id ^ (id >> 32U);
    }

private:
    // Both arrays hold slot + 1, so that new room is vacant.
    static constexpr slot vacant = 0;
    static constexpr instance_id spread = 4;
    static constexpr instance_id slack = 1024;
    static constexpr std::size_t longest_probe = 16;
    static constexpr std::size_t fewest_buckets = 512;

    [[noreturn]] static void refuse_length(instance_id id) {
        stepmap::detail::refuse("limit-instance-size",
                                '#' + std::to_string(id) + " is larger than the limit of 4 GiB");
    }

    [[noreturn]] static void refuse_count() {
        stepmap::detail::refuse("limit-instances", "a model holds fewer than 2^32 instances");
    }

    [[nodiscard]] instance_id dense_range() const noexcept {
        return (instance_id{size_} * spread) + slack;
    }

    [[nodiscard]] std::size_t bucket(instance_id id, std::size_t probe) const noexcept {
        return static_cast<std::size_t>((scatter(id) + probe) & (buckets_.size() - 1));
    }

    [[nodiscard]] slot hashed_slot_of(instance_id id) const noexcept {
        for (std::size_t probe = 0; probe != longest_probe; ++probe) {
            const slot found = buckets_[bucket(id, probe)];
            if (found == vacant)
                break;
            if (rows_[found - 1].id == id)
                return found - 1;
        }
        const auto found = collided_.find(id);
        return found == collided_.end() ? no_slot : static_cast<slot>(found->second);
    }

    void enter_hashed(slot at) {
        const instance_id id = rows_[at].id;
        for (std::size_t probe = 0; probe != longest_probe; ++probe) {
            if (buckets_[bucket(id, probe)] == vacant) {
                buckets_.edit()[bucket(id, probe)] = at + 1;
                return;
            }
        }
        collided_[id] = at;
    }

    void grow_buckets() {
        shared_array<slot> old;
        old.edit().resize(buckets_.size() == 0 ? fewest_buckets : 2 * buckets_.size());
        std::swap(old, buckets_);
        for (std::size_t index = 0; index != old.size(); ++index)
            if (old[index] != vacant)
                enter_hashed(old[index] - 1);
    }

    instance_rows rows_;
    shared_array<slot> direct_;
    shared_array<slot> buckets_;
    std::map<instance_id, std::size_t> collided_;
    instance_id first_id_ = 0;
    instance_id last_offset_ = 0;
    slot in_order_ = 0; ///< The first ids that count up one by one, and so need no table.
    std::size_t hashed_ = 0;
    slot size_ = 0;
    slot erased_ = 0;
};

} // namespace stepmap::mim::detail
