#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mim/detail/schema/layout.hpp>
#include <stepmap/path/detail/hop.hpp>

#include <cstddef>
#include <cstdint>

namespace stepmap::detail {

using mim::detail::contains;
using mim::detail::index_list;
using mim::detail::mim_schema;

struct node;

/// A value of a node's attribute. An aggregate has one for each member.
struct entry {
    table_index attribute = 0;
    bool is_bound = false; ///< It refers to an ARM object, which writes itself.
    bool is_reference = false;
    node* child = nullptr;    ///< The node referred to, if the draft has one for it.
    instance_id id = 0;       ///< Otherwise the instance referred to.
    std::uint32_t offset = 0; ///< Otherwise its Part 21 text, in the draft.
    std::uint32_t size = 0;
};

enum class node_role : std::uint8_t {
    root,
    helper,    ///< Its parent refers to it.
    satellite, ///< It refers to its parent.
};

/// An instance in the making, or a loaded one that is being changed.
struct node {
    index_list types; ///< No one of them is a supertype of another.
    buffer<entry> entries;
    index_list changed;    ///< The attributes of a loaded node that were written.
    index_list refilled;   ///< Those that are to get their fill again.
    std::string_view body; ///< Of a loaded node; its cells point there.
    buffer<cell> cells;
    const mim::detail::layout* shape = nullptr;
    node* parent = nullptr;
    node* first_child = nullptr;
    node* last_child = nullptr;
    node* next_sibling = nullptr;
    slot base = no_slot; ///< The instance that it was loaded from.
    instance_id id = 0;
    object_key copy_of = 0;      ///< The object that it writes once more, for this use.
    table_index link = no_index; ///< The attribute that ties it to its parent.
    node_role role = node_role::root;
    bool retyped = false;
    bool shared = false; ///< Its instance also serves others, so a change needs a copy.
    bool removed = false;
    bool gathered = false; ///< A satellite that lists its parent among others, as a category does.

    [[nodiscard]] bool is_new() const { return base == no_slot; }

    [[nodiscard]] entry* find(table_index attribute) {
        for (entry& next : entries)
            if (next.attribute == attribute)
                return &next;
        return nullptr;
    }

    void touch(table_index attribute) {
        if (!is_new() && !contains(changed, attribute))
            changed.push_back(attribute);
    }

    /// Removes the entries for which `unwanted` holds.
    template <class Predicate>
    void remove_if(Predicate unwanted) {
        std::size_t kept = 0;
        for (const entry& next : entries) {
            if (!unwanted(next)) {
                entries[kept++] = next;
                continue;
            }
            touch(next.attribute);
            if (next.child != nullptr && next.child != parent)
                next.child->removed = true;
        }
        entries.resize(kept);
    }

    void unset(table_index attribute) {
        remove_if([attribute](const entry& next) { return next.attribute == attribute; });
    }
};

} // namespace stepmap::detail
