#pragma once

#include <stepmap/mapping/detail/plan.hpp>
#include <stepmap/mapping/detail/protocol_limits.hpp>

#include <cstddef>
#include <string_view>

namespace stepmap::detail {

/// Chooses, among alternatives, the element and the paths along which an object is written.
class route_choice {
public:
    route_choice(const plan& schema, const object_table& model, const protocol_limits& limits)
        : plan_(schema), model_(model), limits_(limits) {}

    /// The first element that can take all of the object's values; null if none can.
    [[nodiscard]] const route* form_for(object_key key) const {
        const route_list& forms = plan_.entities[model_.type(key)].forms;
        if (forms.size() == 1 && !forms[0].is(trait::read_only))
            return forms.data();
        return best(forms, [&](const route& form) { return takes_all(key, {form.start}); });
    }

    [[nodiscard]] bool takes_all(object_key key, const index_list& root) const {
        const entity_plan& entity = plan_.entities[model_.type(key)];
        for (std::size_t member = 0; member < entity.attributes.size(); ++member) {
            const arm::detail::values values = model_.attribute(key, member);
            for (std::size_t at = 0; at < values.size(); ++at)
                if (!is_blank(entity.attributes[member], *values.type, values[at]) &&
                    route_for(entity.attributes[member], root, *values.type, values[at]) == nullptr)
                    return false;
        }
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
        return best(routes, [&](const route& way) { return fits(way, root, type, value); });
    }

    [[nodiscard]] bool fits(const route& way, const index_list& root, const member_type& type,
                            const scalar& value) const {
        if (way.identical)
            return true;
        if (!starts_at(way, root) || (way.data->is_constant() && value.text != way.data->argument))
            return false;
        return !type.refers() ||
               (model_.alive(value.key) && may_end_at(way, model_.type(value.key)));
    }

    /// Whether the path can begin at an instance of the types `root`.
    [[nodiscard]] bool starts_at(const route& way, const index_list& root) const {
        const step* next = way.steps;
        for (; next->code == op::is_a || next->code == op::forbid; next = next_on_main_line(next))
            if (next->code == op::forbid && next[1].code == op::is_a && next[2].code == op::end &&
                plan_.mim.any_is_a(root, next[1].operand))
                return false;
        return plan_.mim.any_is_a(root, way.start);
    }

private:
    [[nodiscard]] bool may_end_at(const route& way, table_index target) const {
        if (plan_.mim[way.end].kind == type_kind::select)
            return true;
        for (const route& form : plan_.entities[target].forms)
            if (!form.is(trait::read_only) && plan_.mim.is_a(form.start, way.end))
                return true;
        return false;
    }

    /// The protocol's own goes first, then the module's, then a spelling. One that the protocol
    /// cannot hold goes last, so that the refusal can name what is missing.
    [[nodiscard]] int rank(const route& way) const {
        if (limits_.owns(way))
            return 0;
        return (way.is(trait::lenient) ? 2 : 1) + (limits_.can_write(way.steps) ? 0 : 2);
    }

    template <class Fits>
    const route* best(const route_list& routes, Fits fits_here) const {
        const route* found = nullptr;
        for (const route& way : routes)
            if (!way.is(trait::read_only) && limits_.allows(way) &&
                (found == nullptr || rank(way) < rank(*found)) && fits_here(way))
                found = &way;
        return found;
    }

    const plan& plan_;
    const object_table& model_;
    const protocol_limits& limits_;
};

} // namespace stepmap::detail
