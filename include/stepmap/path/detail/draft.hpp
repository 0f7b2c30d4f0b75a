#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/shared.hpp>
#include <stepmap/mim/detail/schema/index.hpp>
#include <stepmap/path/detail/node.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::detail {

/// The instances that one ARM object needs, as a tree that paths are written into. Its memory is
/// used again for the next object.
class draft {
public:
    /// `as_read`, if given, lets loaded instances keep the order of parameters that was found
    /// there.
    draft(const mim_schema& known, const mim::detail::store& file,
          const mim::detail::index* as_read = nullptr)
        : known_(known), file_(file), as_read_(as_read) {}

    [[nodiscard]] const mim_schema& known() const { return known_; }
    [[nodiscard]] const mim::detail::store& file() const { return file_; }
    [[nodiscard]] std::size_t size() const { return used_; }

    /// Whether a new instance of the entity should follow the file's second order of parameters.
    [[nodiscard]] bool takes_other_order(table_index entity) const {
        return as_read_ != nullptr && as_read_->prefers_other_order(entity);
    }
    node& operator[](std::size_t at) { return *nodes_[at]; }

    /// Whether some node writes an object once more, for its use here.
    [[nodiscard]] bool has_copies() const {
        for (std::size_t at = 0; at < used_; ++at)
            if (nodes_[at]->copy_of != 0)
                return true;
        return false;
    }

    /// Starts afresh with a root that is the instance `base`, or a new one.
    node& restart(slot base = no_slot, std::string_view body = {}) {
        used_ = 0;
        text_.clear();
        node& root = add(node_role::root);
        if (base != no_slot)
            load(root, base, body);
        return root;
    }

    node& add(node_role role, node* parent = nullptr, table_index link = no_index) {
        if (used_ == nodes_.size())
            nodes_.push_back(shared(new node()));
        node& made = *nodes_[used_++];
        recycle(made);
        made.role = role;
        made.parent = parent;
        made.link = link;
        if (parent != nullptr) {
            (parent->last_child != nullptr ? parent->last_child->next_sibling
                                           : parent->first_child) = &made;
            parent->last_child = &made;
        }
        return made;
    }

    /// A node that refers to `parent` through `attribute`: a new one, or the instance `base`.
    node& add_satellite(node& parent, table_index attribute, slot base = no_slot) {
        for (node* child = parent.first_child; base != no_slot && child != nullptr;
             child = child->next_sibling)
            if (child->role == node_role::satellite && child->base == base)
                return *child;
        node& made = add(node_role::satellite, &parent, attribute);
        if (base != no_slot) {
            load(made, base);
            const std::size_t before = made.entries.size();
            made.unset(attribute);
            made.shared = before - made.entries.size() > 1;
            made.changed.clear();
        }
        made.entries.push_back({.attribute = attribute, .is_reference = true, .child = &parent});
        return made;
    }

    /// The node behind a reference, loaded if need be; null if there is nothing to load.
    node* descend(node& from, entry& reference) {
        const slot base = reference.is_reference ? file_.find(reference.id) : no_slot;
        if (reference.child == nullptr && base != no_slot) {
            reference.child = &add(node_role::helper, &from, reference.attribute);
            load(*reference.child, base);
        }
        return reference.child;
    }

    void require_type(node& of, table_index type) const {
        if (known_.any_is_a(of.types, type))
            return;
        std::size_t kept = 0;
        for (const table_index held : of.types)
            if (!known_.is_a(type, held))
                of.types[kept++] = held;
        of.types.resize(kept);
        of.types.push_back(type);
        of.retyped = !of.is_new();
    }

    /// Makes the node one of `type` no longer, and forgets the values that go with that.
    void drop_type(node& of, table_index type) const {
        const index_list before = of.types;
        of.types.clear();
        for (const table_index held : before)
            for (const table_index ancestor : known_.lineage(held))
                if (!known_.is_a(ancestor, type))
                    require_type(of, ancestor);
        forget_foreign_values(of);
    }

    void forget_foreign_values(node& of) const {
        of.retyped = true;
        of.remove_if([&](const entry& next) {
            return !known_.any_is_a(of.types, known_.attribute_at(next.attribute).owner);
        });
    }

    [[nodiscard]] entry text_entry(table_index attribute, std::string_view text) {
        const auto offset = static_cast<std::uint32_t>(text_.size());
        text_ += text;
        return {.attribute = attribute,
                .offset = offset,
                .size = static_cast<std::uint32_t>(text.size())};
    }
    [[nodiscard]] std::string_view text_of(const entry& value) const {
        return {text_.data() + value.offset, value.size};
    }

    /// Takes the types and values of an instance as it is now. `body`, if given, stands in for its
    /// text.
    void load(node& into, slot base, std::string_view body = {}) {
        into.body = body.empty() ? file_.body(base) : body;
        into.base = base;
        into.id = file_.id(base);
        into.shape = &layout_of(base);
        if (!file_.decode_text(into.body, into.cells))
            refuse("syntax", '#' + std::to_string(into.id) + " is malformed, and cannot be edited");
        for (const table_index type : into.shape->types)
            require_type(into, type);
        into.retyped = false;
        for_each_parameter(into, [&](table_index attribute, const cell& value) {
            const bool is_aggregate =
                known_.attribute_at(attribute).declared->shape != aggregation::none;
            if (is_aggregate && value.kind == cell_kind::list)
                for (const cell& member : mim::detail::children(value))
                    into.entries.push_back(entry_of(attribute, member));
            else if (value.kind != cell_kind::unset && value.kind != cell_kind::derived)
                into.entries.push_back(entry_of(attribute, value));
        });
    }

    template <class Visit>
    static void for_each_parameter(const node& loaded, Visit visit) {
        loaded.shape->for_each_value(loaded.cells.data(), visit);
    }

private:
    static void recycle(node& used) {
        node blank;
        blank.types.swap(used.types);
        blank.entries.swap(used.entries);
        blank.cells.swap(used.cells);
        blank.types.clear();
        blank.entries.clear();
        blank.cells.clear();
        used = std::move(blank);
    }

    entry entry_of(table_index attribute, const cell& value) {
        if (value.kind == cell_kind::reference)
            return {.attribute = attribute, .is_reference = true, .id = id_of(value)};
        return text_entry(attribute,
                          {value.text, static_cast<std::size_t>(end_of(value) - value.text)});
    }

    const mim::detail::layout& layout_of(slot at) {
        const std::uint32_t type = file_.type(at);
        if (as_read_ != nullptr && at < as_read_->file().slot_count() && as_read_->is_known(at) &&
            as_read_->file().type(at) == type)
            return as_read_->layout_of(at);
        layouts_.resize(file_.types());
        if (!layouts_[type].owner)
            layouts_[type] =
                shared(new mim::detail::layout(known_, file_, file_.type_names(type), false));
        return *layouts_[type];
    }

    const mim_schema& known_;
    const mim::detail::store& file_;
    const mim::detail::index* as_read_;
    buffer<shared<node>> nodes_;
    buffer<shared<mim::detail::layout>> layouts_;
    std::size_t used_ = 0;
    std::string text_;
};

} // namespace stepmap::detail
