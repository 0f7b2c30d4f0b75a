#pragma once

#include <stepmap/express/detail/name_table.hpp>

#include <cstddef>
#include <cstdint>

namespace stepmap::detail {

/// What a path is lowered to. A block is its header and the `length` steps after it.
enum class op : std::uint8_t {
    end,        ///< Of the path, or of the block of `require`, `forbid` or `tree`.
    is_a,       ///< The instance is of the entity `operand`.
    exactly,    ///< ... and of no subtype.
    forward,    ///< To the value of the attribute `operand`, or to each member.
    inverse,    ///< To each instance whose attribute `operand` refers here.
    typed,      ///< The value is wrapped in the defined type `operand`.
    equals,     ///< The attribute `operand` is `text`, a literal as a file spells it.
    mapping_of, ///< The instance is an object of the ARM entity `operand`.
    require,    ///< The block leads somewhere.
    forbid,     ///< The block leads nowhere.
    tree,       ///< The block, any number of times.
    choice,     ///< A block of `branch` blocks.
    branch,     ///< Ends with a `jump`.
    jump,       ///< Passes over `length` steps.
};

struct step {
    op code = op::end;
    bool aggregate = false;
    table_index operand = 0;
    table_index length = 0;   ///< Of the block, or of the literal.
    table_index position = 0; ///< The member of a LIST that `[n]` names, from 1; 0 for each.
    const char* text = nullptr;
};

constexpr bool is_side_block(op code) noexcept {
    return code == op::require || code == op::forbid || code == op::tree;
}

constexpr bool is_move(op code) noexcept {
    return code == op::forward || code == op::inverse;
}

/// The next step on the main line. Of a choice it takes the first branch, as writing does.
constexpr const step* next_on_main_line(const step* at) noexcept {
    return at + 1 + (is_side_block(at->code) || at->code == op::jump ? at->length : 0);
}

/// The number of steps in a path, its `end` included.
constexpr std::size_t size_of(const step* path) noexcept {
    const step* next = path;
    while (next->code != op::end)
        next = next_on_main_line(next);
    return static_cast<std::size_t>(next - path) + 1;
}

/// Whether the main line from `at` on moves to another instance or to a value.
constexpr bool moves_on(const step* at) noexcept {
    while (at->code != op::end && !is_move(at->code))
        at = next_on_main_line(at);
    return at->code != op::end;
}

} // namespace stepmap::detail
