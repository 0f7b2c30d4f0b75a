#pragma once

#include <stepmap/mapping/detail/write/committer.hpp>
#include <stepmap/mapping/detail/write/drafter.hpp>
#include <stepmap/mapping/detail/write/filler.hpp>
#include <stepmap/mapping/detail/write/repeat_numberer.hpp>

#include <cstddef>
#include <map>
#include <string>

namespace stepmap::detail {

/// Writes objects instance by instance, each together with its guests: it has a draft drafted,
/// filled and committed.
class instance_writer {
public:
    instance_writer(const write_job& job, draft& nodes, drafter& objects, object_ids& ids,
                    file_edits& edits, report& log)
        : job_(job), nodes_(nodes), drafter_(objects), ids_(ids), edits_(edits),
          fills_(job, nodes, objects, ids), repeats_(job, nodes, ids, log),
          listings_(job, nodes, edits), commits_(job, nodes, edits, listings_) {}

    /// Starts a draft whose root is the instance `base`, or a new one; see `draft::load` for
    /// `body`.
    node& begin(object_key key, slot base = no_slot, std::string_view body = {}) {
        edits_.write_for(key);
        return nodes_.restart(base, body);
    }

    /// Writes an object that has no instance yet. One that is written with another is passed over.
    void write_new(object_key key) {
        if (job_.host_of(key) != key || job_.plan_of(key).is_written_per_use())
            return;
        node& root = begin(key);
        root.id = ids_.reserve(key);
        const route* element = drafter_.draft_whole(key, root);
        repeats_.number(key, root);
        add_guests(ids_.guests_of(key), root);
        if (element != nullptr)
            end(key, root, element);
    }

    void add_guests(const buffer<object_key>& guests, node& root) {
        const std::size_t before = root.entries.size();
        for (const object_key guest : guests) {
            drafter_.draft_whole(guest, root);
            ids_.reserve(guest);
            fills_.fill(guest);
        }
        if (guests.size() > 1 || (!root.is_new() && root.entries.size() != before))
            drop_repeated_members(root);
    }

    /// Fills and commits the draft.
    void end(object_key key, node& root, const route* element) {
        fills_.fill(key);
        commits_.commit(root, job_.plan_of(key).unshared, element);
        for (std::size_t at = 0; at < nodes_.size(); ++at)
            if (const node& copy = nodes_[at]; copy.copy_of != 0 && ids_[copy.copy_of] == 0)
                ids_.set(copy.copy_of, copy.id);
    }

    void end_without_fills(node& root) { commits_.commit(root, {}, nullptr); }

    /// After the last object.
    void finish() { listings_.write(); }

private:
    /// Guests may list the same member.
    static void drop_repeated_members(node& root) {
        std::map<std::string, std::size_t> seen;
        root.remove_if([&](const entry& next) {
            return next.is_reference && next.child == nullptr &&
                   ++seen[std::to_string(next.attribute) + '#' + std::to_string(next.id)] > 1;
        });
    }

    const write_job& job_;
    draft& nodes_;
    drafter& drafter_;
    object_ids& ids_;
    file_edits& edits_;
    filler fills_;
    repeat_numberer repeats_;
    listings listings_;
    committer commits_;
};

} // namespace stepmap::detail
