#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mapping/detail/compile/clause_data.hpp>
#include <stepmap/path/detail/step.hpp>

#include <cstdint>

namespace stepmap::detail {

/// Of the routes of one attribute, those of the first tier that gives a value count.
enum class tier : std::uint8_t { preferred, normal, fallback };

/// A compiled clause as one ARM entity has it, by its own right or inherited.
struct route {
    const clause_data* data = nullptr;
    const step* steps = nullptr;
    table_index start = no_index;
    table_index end = no_index;
    table_index entity = no_index;   ///< The ARM entity that the clause names.
    table_index declarer = no_index; ///< The ARM entity whose mapping states it.
    bool identical = false;
    bool is_extension = false; ///< Another module than the entity's own states it.
    /// The step that takes one parameter of the instance, if that is all that the path does.
    const step* only_move = nullptr;
    bool has_hops = true; ///< False if the path only asks for the instance's entity.

    [[nodiscard]] bool is(trait wanted) const { return data->is(wanted); }
    [[nodiscard]] detail::tier tier() const {
        if (is(trait::preferred))
            return tier::preferred;
        return is(trait::fallback) ? tier::fallback : tier::normal;
    }
    [[nodiscard]] bool is_read(bool strict) const {
        return *data->protocol == '\0' && !(strict && is(trait::spelling));
    }
    [[nodiscard]] bool is_on_demand() const {
        return is(trait::only_when_used) || is(trait::when_used_or_alone);
    }

    /// Whether writing this element leaves a trace beyond its entity.
    [[nodiscard]] bool leaves_mark() const {
        const step* const last = steps + size_of(steps);
        for (const step* next = steps; next != last && !is(trait::implied); ++next) {
            if (next->code == op::equals || next->code == op::inverse)
                return true;
            next += next->code == op::forbid ? next->length : 0;
        }
        return false;
    }

    /// The first step of the main line that moves; its `end` if none does.
    [[nodiscard]] const step* first_move() const {
        const step* next = steps;
        while (next->code != op::end && !is_move(next->code))
            next = next_on_main_line(next);
        return next;
    }
};

/// Notes what lets reading do without a walk.
inline route with_shortcuts(route made) {
    const auto past_entities = [](const step* next) {
        while (next->code == op::is_a)
            ++next;
        return next;
    };
    const step* const move = past_entities(made.steps);
    made.has_hops = move->code != op::end;
    const bool is_plain = move->code == op::forward && !move->aggregate &&
                          past_entities(move + 1)->code == op::end && !made.data->is_constant() &&
                          !made.is(trait::hooked);
    made.only_move = is_plain ? move : nullptr;
    return made;
}

using route_list = buffer<route>;

} // namespace stepmap::detail
