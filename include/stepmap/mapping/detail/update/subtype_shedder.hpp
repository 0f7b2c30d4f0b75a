#pragma once

#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/path/detail/draft.hpp>

namespace stepmap::detail {

/// Takes from an edited instance the subtypes that stood only for an old value.
struct subtype_shedder {
    const draft& nodes;
    node& root;

    /// A value that is told by an entity goes with that entity.
    void of_constant(const route& along) const {
        if (along.end != along.start && along.first_move()->code == op::end)
            nodes.drop_type(root, along.end);
    }

    /// An instance is of a subtype that a path brought in only while it has a value there.
    void if_emptied(const route& along) const {
        const step* first = along.first_move();
        if (first->code != op::forward || root.find(first->operand) != nullptr)
            return;
        const table_index owner = nodes.known().attribute_at(first->operand).owner;
        if (!nodes.known().is_a(along.start, owner))
            nodes.drop_type(root, owner);
    }

    /// A subtype of `owner` without attributes, such as `length_measure_with_unit`, only restricts
    /// the type of a value. What the object's `element` asks for stays.
    void restrictions_of(table_index owner, const route& element) const {
        const mim_schema& known = nodes.known();
        for (const table_index type : index_list(root.types))
            if (const auto own = known.own_attributes(type); own.first == own.last &&
                                                             known.is_a(type, owner) &&
                                                             !known.is_a(element.start, type))
                nodes.drop_type(root, type);
    }
};

} // namespace stepmap::detail
