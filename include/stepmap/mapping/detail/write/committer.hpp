#pragma once

#include <stepmap/mapping/detail/write/file_edits.hpp>
#include <stepmap/mapping/detail/write/helper_pool.hpp>
#include <stepmap/mapping/detail/write/listings.hpp>
#include <stepmap/path/detail/renderer.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace stepmap::detail {

/// Turns a finished draft into instances. Equal helpers are shared; a loaded one that also serves
/// others is copied before it is changed.
class committer {
public:
    committer(const write_job& job, draft& nodes, file_edits& edits, listings& shared_lists)
        : job_(job), draft_(nodes), edits_(edits), listings_(shared_lists), text_(nodes),
          helpers_(job, nodes, edits) {}

    /// Writes the root and all below it. `element` is the one along which it was drafted.
    void commit(node& root, const index_list& unshared, const route* element) {
        unshared_ = &unshared;
        element_ = element;
        const bool changes = is_dirty(root);
        if (changes && root.shared)
            make_copy(root);
        if (root.id == 0)
            root.id = edits_.file().next_id();
        if (changes) {
            settle_below(root);
            put(root);
        }
    }

private:
    static bool is_dirty(const node& of) {
        bool dirty = of.is_new() || of.retyped || !of.changed.empty();
        for (const node* child = of.first_child; !dirty && child != nullptr;
             child = child->next_sibling)
            dirty = child->removed ? child->role == node_role::satellite : is_dirty(*child);
        return dirty;
    }

    /// From here on the node is a new instance with the old one's values and satellites.
    void make_copy(node& of) {
        for (const crossing& satellite : edits_.satellites_of(of.base))
            draft_.add_satellite(of, satellite.attribute, satellite.to);
        if (of.role == node_role::satellite)
            of.touch(of.link);
        of.id = 0;
        of.shared = true;
    }

    /// Gives an id to each helper below, which the text of `of` and its satellites needs.
    void settle_below(node& of) {
        for (node* child = of.first_child; child != nullptr; child = child->next_sibling) {
            if (child->removed)
                continue;
            if (child->role == node_role::helper)
                settle_helper(*child);
            else if (child->is_new() || of.shared || is_dirty(*child))
                settle_satellite(*child);
        }
    }

    void settle_satellite(node& satellite) {
        const node& anchor = *satellite.parent;
        if (!satellite.is_new() && (anchor.shared || satellite.shared)) {
            if (!anchor.shared)
                edits_.detach(satellite.base, satellite.link, anchor.base);
            make_copy(satellite);
        }
        settle_below(satellite);
    }

    void settle_helper(node& helper) {
        if (!is_dirty(helper))
            return;
        if (!helper.is_new() &&
            (helper.parent->shared || helper.copy_of != 0 || !edits_.was_there(helper.base) ||
             job_.before->is_object(helper.base) || edits_.users_of(helper.base) > 1))
            make_copy(helper);
        settle_below(helper);
        const instance_id old_id = helper.id;
        // The satellites of one that is changed in place are not all in the draft.
        const bool is_comparable = old_id == 0 || edits_.satellites_of(helper.base).size == 0;
        instance_id* equal =
            is_comparable && is_shareable(helper) ? &helpers_.equal_to(helper) : nullptr;
        if (equal != nullptr && *equal != 0)
            helper.id = *equal;
        else
            put(helper);
        if (equal != nullptr)
            *equal = helper.id;
        if (helper.id != old_id)
            helper.parent->touch(helper.link);
    }

    [[nodiscard]] bool is_shareable(const node& helper) const {
        for (const table_index type : *unshared_)
            if (job_.schema.mim.any_is_a(helper.types, type))
                return false;
        return true;
    }

    void put(node& of) {
        if (of.id == 0)
            of.id = edits_.file().next_id();
        body_.clear();
        text_.render(of, body_);
        edits_.put(of.id, body_);
        for (node* child = of.first_child; child != nullptr; child = child->next_sibling) {
            if (child->role != node_role::satellite)
                continue;
            if (child->removed && !child->is_new() && !of.shared)
                edits_.detach(child->base, child->link, of.base);
            else if (child->gathered)
                listings_.add(*child, element_);
            else if (!child->removed && (child->id == 0 || is_dirty(*child)))
                put(*child);
        }
    }

    const write_job& job_;
    draft& draft_;
    file_edits& edits_;
    listings& listings_;
    renderer text_;
    helper_pool helpers_;
    const index_list* unshared_ = nullptr;
    const route* element_ = nullptr;

    std::string body_;
};

} // namespace stepmap::detail
