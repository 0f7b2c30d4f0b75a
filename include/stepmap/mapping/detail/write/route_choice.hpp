#pragma once

#include <stepmap/mapping/detail/check/protocol_limits.hpp>
#include <stepmap/mapping/detail/plan/plan.hpp>

#include <cstddef>
#include <string_view>

namespace stepmap::detail {

/// Chooses, among alternatives, the element and the paths along which an object is written.
class route_choice {
public:
    route_choice(const plan& schema, const object_table& model, const protocol_limits& limits)
        : plan_(schema), model_(model), limits_(limits) {}

    /// The first element that can take all of the object's values; null if none can.
    [[nodiscard]] const route* element_for(object_key key) const {
        const route_list& elements = plan_.entities[model_.type(key)].elements;
        if (elements.size() == 1 && !elements[0].is(trait::read_only))
            return elements.data();
        return best(elements,
                    [&](const route& element) { return takes_all(key, {element.start}); });
    }

    [[nodiscard]] bool takes_all(object_key key, const index_list& root) const {
        const entity_plan& entity = plan_.entities[model_.type(key)];
        for (std::size_t member = 0; member < entity.attributes.size(); ++member) {
            const arm::detail::values values = model_.attribute(key, member);
            for (std::size_t at = 0; at < values.size(); ++at)
                if (!can_take(entity.attributes[member], root, *values.type, values[at]))
                    return false;
        }
        return true;
    }

    /// A blank needs no path, unless the entity would tell another value.
    [[nodiscard]] bool can_take(const route_list& routes, const index_list& root,
                                const member_type& type, const scalar& value) const {
        if (!is_blank(routes, type, value))
            return route_for(routes, root, type, value) != nullptr;
        for (const route& along : routes)
            if (along.data->is_constant() && starts_at(along, root))
                return false;
        return true;
    }

    /// Whether the value is as good as none.
    static bool is_blank(const route_list& routes, const member_type& type, const scalar& value) {
        return type.refers() ? value.key == 0
                             : routes[0].is(trait::empty_is_unset) && value.text.empty();
    }

    /// The path for one value of an instance of the types `root`; null if none fits.
    [[nodiscard]] const route* route_for(const route_list& routes, const index_list& root,
                                         const member_type& type, const scalar& value) const {
        return best(routes, [&](const route& along) { return fits(along, root, type, value); });
    }

    [[nodiscard]] bool fits(const route& along, const index_list& root, const member_type& type,
                            const scalar& value) const {
        if (along.identical)
            return true;
        if (!starts_at(along, root) ||
            (along.data->is_constant() && value.text != along.data->argument))
            return false;
        return !type.refers() ||
               (model_.alive(value.key) && may_end_at(along, model_.type(value.key)));
    }

    /// Whether the path can begin at an instance of the types `root`.
    [[nodiscard]] bool starts_at(const route& along, const index_list& root) const {
        const step* next = along.steps;
        for (; next->code == op::is_a || next->code == op::forbid; next = next_on_main_line(next))
            if (next->code == op::forbid && next[1].code == op::is_a && next[2].code == op::end &&
                plan_.mim.any_is_a(root, next[1].operand))
                return false;
        return plan_.mim.any_is_a(root, along.start);
    }

private:
    [[nodiscard]] bool may_end_at(const route& along, table_index target) const {
        if (plan_.mim[along.end].kind == type_kind::select)
            return true;
        for (const auto& element : plan_.entities[target].elements)
            if (!element.is(trait::read_only) && plan_.mim.is_a(element.start, along.end))
                return true;
        return false;
    }

    /// The protocol's own goes first, then the module's, then a spelling. One that the protocol
    /// cannot hold goes last, so that the refusal can name what is missing.
    [[nodiscard]] int rank(const route& along) const {
        if (limits_.owns(along))
            return 0;
        return (along.is(trait::spelling) ? 2 : 1) + (limits_.can_write(along.steps) ? 0 : 2);
    }

    template <class Fits>
    const route* best(const route_list& routes, Fits fits_here) const {
        const route* found = nullptr;
        for (const route& along : routes)
            if (!along.is(trait::read_only) && limits_.allows(along) &&
                (found == nullptr || rank(along) < rank(*found)) && fits_here(along))
                found = &along;
        return found;
    }

    const plan& plan_;
    const object_table& model_;
    const protocol_limits& limits_;
};

} // namespace stepmap::detail
