#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mapping/detail/editor.hpp>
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
    committer(const plan& schema, draft& nodes, editor& edits)
        : plan_(schema), draft_(nodes), edits_(edits), text_(nodes, edits.file()),
          seeded_(schema.mim.size()) {}

    /// Writes the root and all below it. `form` is the element along which it was drafted.
    void commit(node& root, const index_list& unshared, const route* form) {
        unshared_ = &unshared;
        form_ = form;
        const bool changes = is_dirty(root);
        if (changes && root.shared)
            make_copy(root);
        if (root.id == 0)
            root.id = edits_.file().next_id();
        if (changes) {
            settle_below(root);
            emit(root);
        }
    }

    /// Writes the instances that list many objects. Where the model states such a listing itself,
    /// the path already holds, and nothing is added.
    void finish() {
        for (gathering& listing : listings_)
            if (!listing.form->is(trait::uses_up) && has_written(listing.type))
                drop_listed(listing);
        for (const gathering& listing : listings_)
            if (!listing.members.empty())
                write_listing(listing);
    }

private:
    struct gathering {
        std::string empty; ///< The instance without members.
        buffer<instance_id> members;
        const route* form = nullptr;
        table_index type = 0;
        table_index attribute = 0;
        object_key first_owner = 0;
    };

    static bool is_dirty(const node& of) {
        bool dirty = of.is_new() || of.retyped || !of.changed.empty();
        for (const node* child = of.first_child; !dirty && child != nullptr;
             child = child->next_sibling)
            dirty = child->removed ? child->role == node_role::satellite : is_dirty(*child);
        return dirty;
    }

    /// From here on the node is a new instance with the old one's values and satellites.
    void make_copy(node& of) {
        for (const passage& satellite : edits_.satellites_of(of.base))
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
             edits_.before->is_object(helper.base) || edits_.users_of(helper.base) > 1))
            make_copy(helper);
        settle_below(helper);
        const instance_id old_id = helper.id;
        // The satellites of one that is changed in place are not all in the draft.
        const bool is_comparable = old_id == 0 || edits_.satellites_of(helper.base).size == 0;
        instance_id* equal = is_comparable && is_shareable(helper) ? &find_equal(helper) : nullptr;
        if (equal != nullptr && *equal != 0)
            helper.id = *equal;
        else
            emit(helper);
        if (equal != nullptr)
            *equal = helper.id;
        if (helper.id != old_id)
            helper.parent->touch(helper.link);
    }

    [[nodiscard]] bool is_shareable(const node& helper) const {
        for (const table_index type : *unshared_)
            if (plan_.mim.any_is_a(helper.types, type))
                return false;
        return true;
    }

    /// The text of a node and its satellites, in which those that have no id yet read `#0`.
    void append_key(const node& of, std::string& key) const {
        text_.render_whole(of, key);
        for (const node* child = of.first_child; child != nullptr; child = child->next_sibling)
            if (child->role == node_role::satellite && !child->removed)
                append_key(*child, key);
    }

    instance_id& find_equal(const node& helper) {
        if (edits_.before != nullptr && std::exchange(seeded_[helper.types[0]], 1) == 0)
            seed(helper.types[0]);
        body_ = helper.copy_of != 0 ? std::to_string(helper.copy_of) : "";
        append_key(helper, body_);
        instance_id& equal = equals_[body_];
        const slot at =
            equal != 0 && edits_.before != nullptr ? edits_.file().find(equal) : no_slot;
        if (edits_.was_there(at) && edits_.is_rewritten(at))
            equal = 0;
        return equal;
    }

    /// Calls `visit` with each instance of `type` that the file had and that is no ARM object.
    template <class Visit>
    void for_each_helper(table_index type, Visit visit) {
        const reading& before = *edits_.before;
        draft scratch(plan_.mim, edits_.file());
        scratch.read_as = &before.index;
        const renderer text(scratch, edits_.file());
        for (const slot at : before.index.instances()) {
            if (!before.index.is_a(at, type) || before.is_object(at))
                continue;
            scratch.clear();
            node& loaded = scratch.add(node_role::root);
            scratch.load(loaded, at);
            visit(loaded, text);
        }
    }

    void seed(table_index type) {
        for_each_helper(type, [&](const node& loaded, const renderer& text) {
            std::string key;
            text.render_whole(loaded, key);
            if (edits_.satellites_of(loaded.base).size == 0)
                equals_.emplace(std::move(key), loaded.id);
        });
    }

    void emit(node& of) {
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
                gather(*child);
            else if (!child->removed && (child->id == 0 || is_dirty(*child)))
                emit(*child);
        }
    }

    void gather(node& listing) {
        listing.unset(listing.link);
        body_.clear();
        text_.render_whole(listing, body_);
        std::size_t at = 0;
        while (at < listings_.size() && listings_[at].empty != body_)
            ++at;
        if (at == listings_.size())
            listings_.push_back({body_, {}, form_, listing.types[0], listing.link, edits_.writing});
        listings_[at].members.push_back(listing.parent->id);
    }

    [[nodiscard]] bool has_written(table_index type) const {
        const mim::detail::store& file = edits_.file();
        for (std::uint32_t number = 0; number < file.types(); ++number)
            for (const std::string& name : file.type_names(number))
                if (const table_index found = plan_.mim.find_entity(name);
                    found != no_index && plan_.mim.is_a(found, type))
                    return true;
        return false;
    }

    void drop_listed(gathering& listing) {
        report ignored;
        if (written_.get() == nullptr)
            written_ = boxed(new mim::detail::index(edits_.file(), plan_.mim, ignored));
        walker walk(*written_.get(), false);
        std::size_t kept = 0;
        for (const instance_id member : listing.members)
            if (!walk.holds(listing.form->steps, edits_.file().find(member)))
                listing.members[kept++] = member;
        listing.members.resize(kept);
    }

    void write_listing(const gathering& listing) {
        edits_.writing = listing.first_owner;
        instance_id id = 0;
        if (edits_.before != nullptr)
            for_each_helper(listing.type, [&](node& loaded, const renderer& text) {
                std::string key;
                loaded.unset(listing.attribute);
                text.render_whole(loaded, key);
                id = id == 0 && key == listing.empty ? loaded.id : id;
            });
        if (id == 0)
            edits_.put(id = edits_.file().next_id(), listing.empty);
        draft_.clear();
        node& whole = draft_.add(node_role::root);
        draft_.load(whole, edits_.file().find(id));
        whole.touch(listing.attribute);
        for (const instance_id member : listing.members)
            whole.entries.push_back(
                {.attribute = listing.attribute, .is_reference = true, .id = member});
        emit(whole);
    }

    const plan& plan_;
    draft& draft_;
    editor& edits_;
    renderer text_;
    const index_list* unshared_ = nullptr;
    const route* form_ = nullptr;
    buffer<std::uint8_t> seeded_;
    text_table equals_;
    buffer<gathering> listings_;
    boxed<mim::detail::index> written_;
    std::string body_;
};

} // namespace stepmap::detail
