#pragma once

#include <stepmap/path/detail/draft.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::detail {

/// Supplies what stands at the end of a path that is being written.
class end_values {
public:
    [[nodiscard]] virtual std::size_t count() const = 0;

    /// The entry for value `number`, as the attribute of `owner` that `move` follows.
    virtual entry make(std::size_t number, node& owner, const step* move) = 0;

protected:
    end_values() = default;
    end_values(const end_values&) = default;
    end_values& operator=(const end_values&) = default;
    ~end_values() = default;
};

/// The move at which a path spreads to the members of an ARM set: its last through an aggregate,
/// or else its first backwards. Null if it has none.
inline const step* fan_out_of(const step* next) {
    const step* found = nullptr;
    for (; next->code != op::end; next = next_on_main_line(next))
        if ((next->code == op::forward && next->aggregate) ||
            (next->code == op::inverse && found == nullptr))
            found = next;
    return found;
}

/// Writes along a compiled path into a draft: makes the nodes and values for which it would hold.
class path_writer {
public:
    explicit path_writer(draft& nodes) : draft_(nodes) {}

    /// Writes an attribute. `old_hops` are those by which its old value was found. They are taken
    /// again so that those instances are changed and not made anew. Without values, it only loads.
    void write(const step* path, node& root, end_values* values, slice<hop> old_hops = {}) {
        values_ = values;
        old_hops_ = old_hops;
        fan_out_ = values != nullptr && values->count() > 0 ? fan_out_of(path) : nullptr;
        is_element_ = false;
        run(path, &root, all_values, old_hops.size != 0);
    }

    /// Writes the entity and constraints of an element, leaving loaded instances as they are.
    void write_element(const step* path, node& root) {
        values_ = nullptr;
        old_hops_ = {};
        fan_out_ = nullptr;
        is_element_ = true;
        run(path, &root, all_values, false);
    }

    /// The node from which `old_hops` make the move `at`; null if it cannot be loaded.
    node* follow(node& root, slice<hop> old_hops, const step* at) {
        node* here = &root;
        for (const hop& taken : old_hops) {
            if (here == nullptr || taken.by == at)
                break;
            if (!taken.aside && is_move(taken.by->code))
                here = retrace(*here, taken);
        }
        return here;
    }

    /// Stands in for the literal of each comparison, where not empty.
    std::string_view literal;

    /// Whether the path replaces the old value of an aggregate along the old hops, or adds beside
    /// it.
    bool adds_members = false;

private:
    static constexpr std::size_t all_values = ~std::size_t{0};

    [[nodiscard]] bool may_write(const node& here) const {
        return !is_element_ || here.is_new() || here.retyped || here.copy_of != 0;
    }

    void run(const step* next, node* here, std::size_t number, bool guided) {
        for (; here != nullptr && next->code != op::end; next = next_on_main_line(next)) {
            if (next == fan_out_ && number == all_values) {
                for (std::size_t each = 0; each < values_->count(); ++each)
                    run(next, here, each, guided && !adds_members);
                return;
            }
            if (next->code == op::choice && guided)
                next = taken_branch(next);
            else if (is_move(next->code))
                here = move(next, *here, number, guided);
            else if (!guided && next->code == op::require)
                require(next + 1, *here);
            else if (!guided && may_write(*here))
                constrain(next, *here);
        }
    }

    void require(const step* block, node& here) {
        const bool was_in_constraint = std::exchange(in_constraint_, true);
        run(block, &here, 0, false);
        in_constraint_ = was_in_constraint;
    }

    void constrain(const step* test, node& here) {
        if (test->code == op::is_a) {
            draft_.require_type(here, test->operand);
        } else if (test->code == op::equals) {
            set_literal(here, *test);
        }
    }

    [[nodiscard]] const hop* hop_by(const step* move) const {
        for (const hop& taken : old_hops_)
            if (taken.by == move && !taken.aside)
                return &taken;
        return nullptr;
    }

    [[nodiscard]] const step* taken_branch(const step* choice) const {
        const step* const end = choice + 1 + choice->length;
        for (const step* branch = choice + 1; branch != end; branch += 1 + branch->length)
            if (hop_by(branch) != nullptr)
                return branch;
        return choice;
    }

    void set_literal(node& here, const step& test) {
        std::string text(literal.empty() ? std::string_view(test.text, test.length) : literal);
        const declaration& type = *draft_.known().attribute_at(test.operand).declared->type;
        if (type.kind == type_kind::select)
            text = upper_case(text_member_of(type)->name) + '(' + text + ')';
        if (draft_.known().attribute_at(test.operand).declared->shape != aggregation::none)
            return put(here, draft_.text_entry(test.operand, text), true);
        entry* old = here.find(test.operand);
        if (old != nullptr && draft_.text_of(*old) == text)
            return;
        put(here, draft_.text_entry(test.operand, text), false);
    }

    static void put(node& here, const entry& value, bool appends) {
        entry* old = appends ? nullptr : here.find(value.attribute);
        if (old != nullptr && old->child != nullptr && old->child != value.child)
            old->child->removed = true;
        if (old != nullptr)
            *old = value;
        else
            here.entries.push_back(value);
        here.touch(value.attribute);
    }

    node* retrace(node& here, const hop& taken) {
        if (taken.by->code == op::inverse)
            return &draft_.add_satellite(here, taken.by->operand, taken.to);
        const instance_id id = draft_.file().id(taken.to);
        for (entry& next : here.entries)
            if (next.attribute == taken.by->operand && (!taken.by->aggregate || next.id == id))
                return draft_.descend(here, next);
        return nullptr;
    }

    /// The node that the move leads to; null where the path ends, or has nothing more to write.
    node* move(const step* next, node& here, std::size_t number, bool guided) {
        if (!in_constraint_ && !is_element_ && !moves_on(next + 1) &&
            (values_ != nullptr || guided)) {
            // An object that is found backwards already refers here.
            if (values_ != nullptr && next->code == op::forward)
                put(here, values_->make(number == all_values ? 0 : number, here, next),
                    next->aggregate);
            return nullptr;
        }
        if (const hop* taken = guided ? hop_by(next) : nullptr)
            return retrace(here, *taken);
        if (next->code == op::inverse) {
            if (!may_write(here) || (is_element_ && !here.is_new()))
                return nullptr;
            node& made = draft_.add_satellite(here, next->operand);
            made.gathered = is_element_ && next->aggregate;
            return &made;
        }
        if (entry* old = next->aggregate ? nullptr : here.find(next->operand)) {
            if (old->is_bound || (is_element_ && old->child == nullptr))
                return nullptr;
            if (node* below = draft_.descend(here, *old))
                return below;
        }
        if (!may_write(here))
            return nullptr;
        node& made = draft_.add(node_role::helper, &here, next->operand);
        put(here, {.attribute = next->operand, .is_reference = true, .child = &made},
            next->aggregate);
        return &made;
    }

    draft& draft_;
    end_values* values_ = nullptr;
    slice<hop> old_hops_;
    const step* fan_out_ = nullptr;
    bool is_element_ = false;
    bool in_constraint_ = false;
};

} // namespace stepmap::detail
