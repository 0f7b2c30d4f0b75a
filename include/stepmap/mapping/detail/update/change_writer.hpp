#pragma once

#include <stepmap/mapping/detail/read/unmapped.hpp>
#include <stepmap/mapping/detail/update/redrafter.hpp>
#include <stepmap/mapping/detail/write/instance_writer.hpp>

#include <cstdint>
#include <utility>

namespace stepmap::detail {

/// Writes into a file what tells a model from the one that was read: first the removals, then the
/// changed objects, then the new ones.
class change_writer {
public:
    change_writer(const write_job& job, reading& before, const object_table& baseline,
                  object_ids& ids, file_edits& edits, report& log)
        : job_(job), model_(job.model), before_(before), ids_(ids), edits_(edits), log_(log),
          pairs_(job.model, baseline), nodes_(job.schema.mim, edits.file(), &before.index),
          drafter_(job, nodes_, ids, edits, log), writer_(job, nodes_, drafter_, ids, edits, log),
          redrafter_(job, nodes_, drafter_, edits, before, baseline, pairs_) {}

    /// False if the model is as it was read. Throws if the changes cannot be written.
    bool run() {
        pair_by_origin();
        remove_objects();
        leave_to_borrowers();
        leave_to_geometry(); // Users copy an object that is written for each use, so it must be up
                             // to date first.
        for (const bool per_use : {true, false})
            for (object_key key = 1; key <= model_.last_key(); ++key)
                if (pairs_.in_file(key) != nullptr &&
                    job_.plan_of(key).is_written_per_use() == per_use)
                    edit_object(key);
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (model_.alive(key) && pairs_.in_file(key) == nullptr) {
                writer_.write_new(key);
                is_edited_ = true;
            }
        log_.stop_on_errors();
        writer_.finish();
        edits_.finish(log_);
        log_.stop_on_errors();
        return is_edited_ || !edits_.touched().empty();
    }

    /// The objects that the file should give no longer.
    [[nodiscard]] const buffer<const candidate*>& removed() const { return removed_; }

private:
    /// A guest that has moved to another host counts as removed and added.
    void pair_by_origin() {
        for (object_key key = 1; key <= model_.last_key(); ++key) {
            const auto from = model_.alive(key) ? model_.origin_of(key) : std::nullopt;
            const auto host = from ? model_.origin_of(job_.host_of(key)) : std::nullopt;
            if (!from || !host || host->instance != from->instance)
                continue;
            pairs_.pair(key, before_.find(*from, model_.type(key)));
            ids_.set(key, from->instance);
        }
    }

    /// An instance from which another object takes a value stays as it is for that one. Its own
    /// edited object is written anew, as below.
    void leave_to_borrowers() {
        number_set borrowed; // The values that stay as they are in objects of other instances.
        bool is_gathered = false;
        for (object_key key = 1; key <= model_.last_key(); ++key) {
            const candidate* old = pairs_.in_file(key);
            if (old == nullptr || !old->carrier || !redrafter_.is_changed(key))
                continue;
            if (!std::exchange(is_gathered, true))
                borrowed = borrowed_values();
            for (const traced_value& value : before_.values_of(*old))
                if (value.state == outcome::value && borrowed.contains(place_of(value)) &&
                    redrafter_.differs(key, value.member)) {
                    pairs_.set_free(key);
                    ids_.set(key, 0);
                    break;
                }
        }
    }

    [[nodiscard]] number_set borrowed_values() const {
        number_set found;
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (const candidate* old = pairs_.in_file(key))
                for (const traced_value& value : before_.values_of(*old))
                    if (value.state == outcome::value && value.target != old->instance &&
                        before_.is_object(value.target) && !redrafter_.differs(key, value.member))
                        found.push_back(place_of(value));
        found.sort();
        return found;
    }

    static std::uint64_t place_of(const traced_value& value) {
        return reinterpret_cast<std::uintptr_t>(value.value);
    }

    /// A unit or the like that unmapped instances need too stays as it is. Its edited object is
    /// written anew, which is an edit to the objects that refer to it.
    void leave_to_geometry() {
        buffer<std::uint8_t> needed;
        for (bool again = true; std::exchange(again, false);)
            for (object_key key = 1; key <= model_.last_key(); ++key) {
                const candidate* old = pairs_.in_file(key);
                if (old == nullptr || !before_.element_of(*old).is_on_demand() ||
                    !redrafter_.is_changed(key))
                    continue;
                if (needed.empty())
                    needed = unmapped_instances(before_).dependencies();
                if (needed[old->instance] == 0)
                    continue;
                pairs_.set_free(key);
                ids_.set(key, 0);
                again = true;
            }
    }

    void edit_object(object_key key) {
        if (redrafter_.is_changed(key)) {
            is_edited_ = true;
            redrafter_.check_pins(key, log_);
            const std::string text = redrafter_.own_text(key);
            node& root = writer_.begin(key, pairs_.in_file(key)->instance, text);
            redrafter_.edit(key, root);
            writer_.end(key, root, nullptr);
            ids_.set(key, root.id);
        }
        buffer<object_key> guests;
        for (const object_key guest : ids_.guests_of(key))
            if (pairs_.in_file(guest) == nullptr)
                guests.push_back(guest);
        if (guests.empty())
            return;
        node& root = writer_.begin(guests[0], pairs_.in_file(key)->instance);
        writer_.add_guests(guests, root);
        writer_.end(key, root, nullptr);
    }

    void remove_objects() {
        for (const candidate& old : before_.candidates) {
            if (!old.live || pairs_.in_model(old.key) != 0)
                continue;
            is_edited_ = true;
            removed_.push_back(&old);
            refuse_if_partly_read(old);
            const object_key survivor = survivor_at(old.instance);
            if (old.item != no_slot) {
                edits_.detach(old.instance, before_.classes.item_attribute(old.type, old.instance),
                              old.item);
            } else if (before_.lists_others(old) ||
                       (survivor != 0 && job_.schema.entities[old.type].identical != no_member)) {
                node& root = writer_.begin(survivor, old.instance);
                redrafter_.evict(old, root);
                writer_.end_without_fills(root);
            } else if (survivor == 0 && (old.carrier || may_serve_geometry(old))) {
                edits_.remove_if_unused(old.instance); // It may also be the helper of another.
            } else if (survivor == 0 && !lists_others(old.instance)) {
                edits_.remove(old.instance);
            }
        }
    }

    [[nodiscard]] bool may_serve_geometry(const candidate& old) const {
        const route& element = before_.element_of(old);
        return element.is_on_demand() && !element.is(trait::outright);
    }

    void refuse_if_partly_read(const candidate& old) {
        if (const slot member = before_.unread_member(old); member != no_slot)
            log_.add(before_.index.finding(severity::error, "holds-geometry", old.instance,
                                           "cannot be removed, because it lists " +
                                               before_.index.describe(member) +
                                               ", which is not in the ARM"));
    }

    [[nodiscard]] bool lists_others(slot at) const {
        const classifier::range all = before_.classes.decided(at);
        for (std::uint32_t next = all.first; next < all.last; ++next)
            if (before_.lists_others(before_.candidates[next]))
                return true;
        return false;
    }

    [[nodiscard]] object_key survivor_at(slot at) const {
        const classifier::range all = before_.classes.decided(at);
        for (std::uint32_t next = all.first;
             next < all.last && before_.candidates[next].item == no_slot; ++next)
            if (const object_key key = pairs_.in_model(before_.candidates[next].key); key != 0)
                return key;
        return 0;
    }

    const write_job& job_;
    const object_table& model_;
    reading& before_;
    object_ids& ids_;
    file_edits& edits_;
    report& log_;
    pairing pairs_;
    draft nodes_;
    drafter drafter_;
    instance_writer writer_;
    redrafter redrafter_;
    buffer<const candidate*> removed_;
    bool is_edited_ = false;
};

} // namespace stepmap::detail
