#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mapping/detail/committer.hpp>
#include <stepmap/mapping/detail/filler.hpp>
#include <stepmap/mapping/detail/object_writer.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>

namespace stepmap::detail {

/// A copy of the model in the shape that paths can write; unset if it has that shape already.
inline std::optional<arm::objects> reshaped(const plan& schema, const arm::objects& model) {
    std::optional<arm::objects> copy;
    for (const entity_plan& entity : schema.entities)
        for (const route& form : entity.forms) {
            const hook* code = form.data->hooks;
            if (code == nullptr || code->reshape == nullptr ||
                !code->needs_reshaping(copy ? *copy : model))
                continue;
            if (!copy)
                copy.emplace(model);
            code->reshape(*copy);
        }
    return copy;
}

/// Writes objects instance by instance: each together with its guests, the objects that share its
/// instance by an IDENTICAL MAPPING.
class unit_writer {
public:
    unit_writer(object_writer& objects, const std::map<std::string, std::string>& defaults)
        : writer_(objects), fills_(objects, defaults),
          commits_(objects.schema, objects.nodes, objects.edits) {
        const object_table& model = objects.model;
        for (object_key key = 1; key <= model.last_key(); ++key)
            if (model.alive(key) && objects.host_of(key) != key)
                guests_.push_back(pair_of(objects.host_of(key), key));
        guests_.sort();
    }

    [[nodiscard]] buffer<object_key> guests_of(object_key host) const {
        buffer<object_key> found;
        for (const std::uint64_t* next = guests_.from(pair_of(host, 0));
             next != guests_.end() && high_of(*next) == host; ++next)
            found.push_back(low_of(*next));
        return found;
    }

    /// Starts a draft whose root is the instance `base`, or a new one.
    node& begin(object_key key, slot base = no_slot) {
        writer_.nodes.clear();
        writer_.copies.clear();
        writer_.edits.writing = key;
        node& root = writer_.nodes.add(node_role::root);
        if (base != no_slot)
            writer_.nodes.load(root, base);
        return root;
    }

    /// Writes an object that has no instance yet. One that is written with another is passed over.
    void write_new(object_key key) {
        if (writer_.host_of(key) != key || writer_.plan_of(key).is_written_per_use())
            return;
        node& root = begin(key);
        root.id = writer_.id_of(key);
        const route* form = writer_.draft_whole(key, root);
        fills_.number_repeats(key, root);
        add_guests(guests_of(key), root);
        if (form != nullptr)
            end(key, root, form);
    }

    void add_guests(const buffer<object_key>& guests, node& root) {
        const std::size_t before = root.entries.size();
        for (const object_key guest : guests) {
            writer_.draft_whole(guest, root);
            writer_.id_of(guest);
            fills_.fill(guest);
        }
        if (guests.size() > 1 || (!root.is_new() && root.entries.size() != before))
            drop_repeated_members(root);
    }

    /// Fills and commits the draft.
    void end(object_key key, node& root, const route* form) {
        fills_.fill(key);
        commits_.commit(root, writer_.plan_of(key).unshared, form);
        for (const node* copy : writer_.copies)
            if (writer_.ids[copy->copy_of] == 0)
                writer_.ids[copy->copy_of] = copy->id;
    }

    void end_without_fills(node& root) { commits_.commit(root, {}, nullptr); }

    void finish() { commits_.finish(); }

private:
    /// Guests may list the same member.
    static void drop_repeated_members(node& root) {
        text_table seen;
        root.remove_if([&](const entry& next) {
            return next.is_reference && next.child == nullptr &&
                   ++seen[std::to_string(next.attribute) + '#' + std::to_string(next.id)] > 1;
        });
    }

    object_writer& writer_;
    filler fills_;
    committer commits_;
    number_set guests_; ///< The host above, the guest below.
};

} // namespace stepmap::detail
