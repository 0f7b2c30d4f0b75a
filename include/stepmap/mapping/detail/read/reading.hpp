#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mapping/detail/read/classifier.hpp>
#include <stepmap/mim/detail/schema/type_check.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace stepmap::detail {

/// One reading of a file: what each stage of `to_arm` leaves for the next. `update` and `explain`
/// repeat it to learn what lies behind an object.
struct reading {
    reading(const plan& linked, const mim::detail::store& file, bool is_strict, report& findings,
            const buffer<arm::detail::kept_type>& kept = {}, bool validates = false)
        : schema(linked), strict(is_strict), log(findings),
          index(file, linked.mim, findings,
                validates   ? mim::detail::decoding::at_once
                : is_strict ? mim::detail::decoding::on_demand
                            : mim::detail::decoding::sparingly),
          work(index.text_size(), file.bounds()), classes(linked, index, is_strict, kept, work),
          candidates(classes.candidates), checks_everything(validates) {}

    const plan& schema;
    bool strict;
    /// Reads as version 0.1 did, by whose keys its JSON names the objects.
    bool is_as_of_0_1 = false;
    mutable bool may_differ_from_0_1 = false;
    report& log;
    mim::detail::index index;
    allowance work;
    classifier classes;
    buffer<candidate>& candidates;
    buffer<traced_value> values;
    buffer<crossing> crossings;
    bool checks_everything; ///< For `validate`, which has decoded all strings beforehand.

    /// The first member that a partial set of the object does not show; `no_slot` if there is none.
    /// One that is alone and of a known entity does not count: a fill may have written it.
    [[nodiscard]] slot unread_member(const candidate& object) const {
        slot first = no_slot;
        for (const traced_value& value : values_of(object)) {
            if (is_shown(value) || value.state == outcome::broken ||
                !type_of(object, value.member).is_partial())
                continue;
            const slot at = instance_of(value);
            if (first != no_slot || !index.is_known(at) || index.layout_of(at).has_unknown_part)
                return first != no_slot ? first : at;
            first = at;
        }
        return no_slot;
    }

    [[nodiscard]] const route& element_of(const candidate& object) const {
        return classes.element_of(object.type, object.element);
    }
    [[nodiscard]] const route& route_of(const candidate& object, const traced_value& value) const {
        return schema.entities[object.type].attributes[value.member][value.route];
    }
    [[nodiscard]] const member_type& type_of(const candidate& object, std::size_t member) const {
        return *schema.arm[object.type].attributes[member].type;
    }

    /// The instance at which the path ended.
    [[nodiscard]] slot instance_of(const traced_value& value) const {
        return value.state == outcome::object ? candidates[value.target].instance : value.target;
    }

    /// Whether the value is in the model, once pruning is done.
    [[nodiscard]] bool is_shown(const traced_value& value) const {
        return value.is_hit() && (value.state != outcome::object || candidates[value.target].live);
    }

    /// The end of the run of `values` that begins at `first` and belongs to one attribute.
    [[nodiscard]] std::uint32_t end_of_attribute(const candidate& object,
                                                 std::uint32_t first) const {
        std::uint32_t last = first;
        while (last < object.last_value && values[last].member == values[first].member)
            ++last;
        return last;
    }

    /// The live object of that identity; null if there is none.
    [[nodiscard]] const candidate* find(const arm::origin& from, table_index type) const {
        const slot at = index.file().find(from.instance);
        const slot item = from.item ? index.file().find(*from.item) : no_slot;
        if (at == no_slot)
            return nullptr;
        const classifier::range all = classes.decided(at);
        const candidate* const last = candidates.data() + all.last;
        const candidate* next =
            std::partition_point(last - (all.last - all.first), last,
                                 [item](const candidate& c) { return c.item < item; });
        for (; next != last && next->item == item; ++next)
            if (next->live && (type == no_index || next->type == type))
                return next;
        return nullptr;
    }

    [[nodiscard]] bool is_object(slot at) const {
        const classifier::range all = classes.decided(at);
        for (std::uint32_t next = all.first; next < all.last; ++next)
            if (candidates[next].live)
                return true;
        return false;
    }

    /// Whether the object cannot be without this reference.
    [[nodiscard]] bool is_needed(const candidate& object, std::size_t member) const {
        return schema.entities[object.type].needs[member] != 0 &&
               !(is_as_of_0_1 && looks_backwards(object, member));
    }

    [[nodiscard]] bool looks_backwards(const candidate& object, std::size_t member) const {
        return schema.entities[object.type].attributes[member][0].first_move()->code == op::inverse;
    }

    [[nodiscard]] slice<traced_value> values_of(const candidate& object) const {
        return {values.data() + object.first_value, object.last_value - object.first_value};
    }

    /// Whether a value keeps its object in the ARM: it is an object, or a fault that has been
    /// reported. With `looks_ahead`, an object that cannot stay itself does not count.
    [[nodiscard]] bool supports(const candidate& object, const traced_value& value,
                                bool looks_ahead = false) const {
        if (value.state == outcome::object) {
            const candidate& target = candidates[value.target];
            return !target.dropped && !(looks_ahead && target.unsupported);
        }
        if (value.state != outcome::miss || index.is_malformed(value.target))
            return value.state == outcome::miss || value.state == outcome::broken;
        const route& along = route_of(object, value);
        const bool was_enough = !index.is_known(value.target) && !along.is(trait::often_foreign) &&
                                !type_of(object, value.member).aggregate &&
                                schema.mim[along.end].kind == type_kind::entity;
        may_differ_from_0_1 = may_differ_from_0_1 || was_enough;
        return was_enough && is_as_of_0_1;
    }

    /// The first needed reference that has nothing to hold; `no_member` if all have. Where a path
    /// looks backwards and finds nothing at all, the file is at fault, and the object is kept.
    [[nodiscard]] int first_unsupported(const candidate& object, bool looks_ahead = false) const {
        std::uint32_t next = object.first_value;
        const buffer<route_list>& attributes = schema.entities[object.type].attributes;
        for (std::size_t member = 0; member < attributes.size(); ++member) {
            const std::uint32_t first = next;
            bool supported = !is_needed(object, member);
            for (; next < object.last_value && values[next].member == member; ++next)
                supported = supported || supports(object, values[next], looks_ahead);
            if (supported || (next == first && looks_backwards(object, member)))
                continue;
            may_differ_from_0_1 = may_differ_from_0_1 || looks_backwards(object, member);
            return static_cast<int>(member);
        }
        return no_member;
    }

    [[nodiscard]] bool is_supported(const candidate& object, bool looks_ahead = false) const {
        return first_unsupported(object, looks_ahead) == no_member;
    }

    /// Whether the object's instance also lists items that outlast it: those that another mapping
    /// uses, and those of an assignment that the ARM does not show.
    [[nodiscard]] bool lists_others(const candidate& object) const {
        for (const traced_value& value : values_of(object)) {
            if (!type_of(object, value.member).aggregate)
                continue;
            const bool is_hidden = value.state == outcome::object
                                       ? !candidates[value.target].live
                                       : value.state == outcome::miss && !is_object(value.target);
            if (value.state == outcome::used_up ||
                (is_hidden && is_needed(object, value.member) &&
                 !element_of(object).is_on_demand() &&
                 route_of(object, value).first_move()->code == op::forward &&
                 !moves_on(route_of(object, value).first_move() + 1)))
                return true;
        }
        return false;
    }

    /// What is lost to the ARM is a warning, unless it is of a kind that the ARM leaves aside.
    void tell_of_loss(diagnostic warning, bool is_expected) {
        if (!is_expected)
            return log.add(std::move(warning));
        warning.severity = severity::note;
        log.sum(std::move(warning));
    }

    /// Makes `walk` see the object's instance as the object does.
    void focus(walker& walk, const candidate& object) const {
        walk.pin(object.item == no_slot ? no_index
                                        : classes.item_attribute(object.type, object.instance),
                 object.item);
    }
};

} // namespace stepmap::detail
