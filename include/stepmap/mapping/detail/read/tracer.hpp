#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mapping/detail/read/reading.hpp>
#include <stepmap/mapping/hook.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace stepmap::detail {

/// First stage of reading: finds the candidates that stand by themselves, and follows the paths of
/// their attributes, and of all candidates that those lead to.
class tracer {
public:
    explicit tracer(reading& state) : read_(state), index_(state.index) {}

    void run() {
        buffer<slot> standalone;
        const buffer<slot>& all = index_.instances();
        for (std::size_t next = 0; next < all.size(); ++next) {
            if (const std::size_t later = next + mim::detail::index::look_ahead; later < all.size())
                index_.prefetch(all[later]);
            consider(all[next], standalone);
        }
        want_unreferenced(standalone);
        read_.values.expect(usual_values * all.size());
        read_.crossings.expect(all.size());
        for (std::size_t first = 0; first != queue_.size();) {
            const std::size_t last = queue_.size();
            for (std::size_t next = first; next != last; ++next)
                trace(queue_[next]);
            for (; first != last; ++first)
                enqueue_targets(read_.candidates[queue_[first]]);
        }
        read_.values.fit();
        read_.crossings.fit();
    }

private:
    static constexpr std::size_t usual_values = 4; ///< For each instance.

    void consider(slot at, buffer<slot>& standalone) {
        bool stands_alone = false;
        bool may_stand_alone = false;
        for (const classifier::option& next : read_.classes.options(at)) {
            const route& element = read_.classes.element_of(next.type, next.element);
            stands_alone = stands_alone || !element.is_on_demand();
            may_stand_alone = may_stand_alone || element.is(trait::when_used_or_alone);
        }
        if (stands_alone)
            want(at, false);
        if (may_stand_alone && !has_known_user(at))
            standalone.push_back(at);
    }

    [[nodiscard]] bool has_known_user(slot at) const {
        for (const auto& user : index_.users(at))
            if (!may_be_satellite(user))
                return true;
        return false;
    }

    /// The link from a property to its representation uses that, though some path finds it
    /// backwards.
    [[nodiscard]] bool may_be_satellite(const mim::detail::user& user) const {
        return read_.schema.leads_from_satellite[user.attribute] != 0 &&
               (read_.classes.options(user.from).empty() ||
                read_.schema.mim.attribute_at(user.attribute).declared->shape != aggregation::none);
    }

    /// Only this needs a look at the unknown instances, and few files come this far.
    void want_unreferenced(const buffer<slot>& standalone) {
        const mim::detail::store& file = index_.file();
        buffer<std::uint8_t> used(standalone.empty() ? 0 : file.slot_count());
        for (slot at = 0; at < used.size(); ++at)
            if (file.alive(at) && (!index_.is_known(at) || index_.layout_of(at).has_unknown_part))
                file.for_each_reference(at, [&](instance_id id) {
                    if (const slot to = file.find(id); to != no_slot)
                        used[to] = 1;
                });
        for (const slot at : standalone)
            if (used[at] == 0)
                want(at, true);
    }

    void want(slot at, bool is_alone) {
        const classifier::range all = read_.classes.classify(at);
        for (std::uint32_t next = all.first; next < all.last; ++next) {
            const route& element = read_.element_of(read_.candidates[next]);
            if (is_alone ? element.is(trait::when_used_or_alone) : !element.is_on_demand()) {
                read_.candidates[next].wanted = true;
                enqueue(next);
            }
        }
    }

    /// Most units and representations hang on the properties of shapes, and need no tracing.
    void enqueue_targets(const candidate& object) {
        if (!read_.is_supported(object, true))
            return;
        for (std::uint32_t next = object.first_value; next < object.last_value; ++next)
            if (read_.values[next].state == outcome::object)
                enqueue(read_.values[next].target);
    }

    void enqueue(std::uint32_t number) {
        if (!read_.candidates[number].queued)
            queue_.push_back(number);
        read_.candidates[number].queued = true;
    }

    void trace(std::uint32_t number) {
        owner_ = number;
        object_ = read_.candidates[number];
        const entity_plan& entity = read_.schema.entities[object_.type];
        const classifier::borrowed_walker walk(read_.classes);
        read_.focus(*walk, object_);
        const route& element = read_.element_of(object_);
        if (element.has_hops && walk->holds(element.steps, object_.instance))
            record({walk->hops.data(), walk->hops.size()}, element, no_slot);
        for (const route& fill : entity.fills)
            if (fill.is(trait::uses_up) && walk->holds(fill.steps, object_.instance)) {
                if (read_.is_as_of_0_1 || walk->hops.empty() || keeps(fill, walk->hops[0].to))
                    record({walk->hops.data(), walk->hops.size()}, fill, no_slot);
                else
                    read_.may_differ_from_0_1 = true;
            }
        const auto first = static_cast<std::uint32_t>(read_.values.size());
        for (std::size_t member = 0; member < entity.attributes.size(); ++member)
            trace_attribute(*walk, member, entity.attributes[member]);
        read_.candidates[number].traced = true;
        read_.candidates[number].first_value = first;
        read_.candidates[number].last_value = static_cast<std::uint32_t>(read_.values.size());
        read_.candidates[number].unsupported = !read_.is_supported(read_.candidates[number]);
    }

    void trace_attribute(walker& walk, std::size_t member, const route_list& routes) {
        const member_type& type = read_.type_of(object_, member);
        const std::size_t first = read_.values.size();
        std::size_t hits = 0;
        tier winning_tier = tier::preferred;
        for (std::size_t number = 0; number < routes.size(); ++number) {
            const route& along = routes[number];
            const bool outranked = hits != 0 && !type.aggregate && along.tier() != winning_tier;
            if (outranked && hits == 1)
                break;
            if (!along.is_read(read_.strict) ||
                (along.steps->code == op::is_a &&
                 !index_.is_a(object_.instance, along.steps->operand)))
                continue;
            if (outranked) {
                walk.walk(along.steps, object_.instance);
                prefer_agreeing(walk, first);
                continue;
            }
            winning_tier = along.tier();
            const traced_value blank{.member = static_cast<std::uint16_t>(member),
                                     .route = static_cast<std::uint8_t>(number)};
            if (along.only_move != nullptr && take_parameter(along, type, blank)) {
                hits += read_.values.back().is_hit() ? 1U : 0U;
                continue;
            }
            walk.walk(along.steps, object_.instance);
            std::size_t unread = 0; // A set may list a million, and two tell all that matters.
            for (const arrival& end : walk.arrivals)
                if (!end.missed || !type.is_partial() || ++unread <= 2)
                    hits += take(walk, end, along, type, blank) ? 1U : 0U;
            if (walk.broken_at != no_slot)
                read_.values.push_back(
                    {.target = walk.broken_at, .member = blank.member, .route = blank.route});
        }
    }

    /// Most attributes are a text or a reference in the instance itself, and need no walk. False,
    /// with nothing done, for any other value, and so for all that may be a fault.
    bool take_parameter(const route& along, const member_type& type, traced_value result) {
        const step* const move = along.only_move;
        const cell* const value = index_.value(object_.instance, move->operand);
        if (value == nullptr || !is_all_of(object_.instance, along.steps))
            return false;
        const table_index declared = read_.schema.mim.attribute_at(move->operand).type;
        std::size_t length = 0;
        if (value->kind == cell_kind::string && !type.refers() && move[1].code == op::end &&
            read_.schema.mim[declared].kind == type_kind::string) {
            result.value = value;
            result.target = object_.instance;
            result.state = outcome::value;
            length = value->link;
        } else if (value->kind == cell_kind::reference && type.refers() && value->link != no_slot &&
                   index_.is_a(value->link, declared) && is_all_of(value->link, move + 1)) {
            result.target = value->link;
            resolve(result);
        } else {
            return false;
        }
        read_.work.spend(walker::cost_of_hop + sizeof result + sizeof(hop) + length);
        read_.values.push_back(result);
        return true;
    }

    [[nodiscard]] bool is_all_of(slot at, const step* tests) const {
        for (; tests->code == op::is_a; ++tests)
            if (!index_.is_a(at, tests->operand))
                return false;
        return true;
    }

    /// Of several values, the one that a lesser path confirms goes first.
    void prefer_agreeing(const walker& walk, std::size_t first) {
        buffer<traced_value>& values = read_.values;
        for (std::size_t next = first; next < values.size() && !walk.arrivals.empty(); ++next)
            if (values[next].state == outcome::object &&
                read_.candidates[values[next].target].instance == walk.arrivals[0].at)
                return std::swap(values[first], values[next]);
    }

    bool take(const walker& walk, const arrival& end, const route& along, const member_type& type,
              traced_value result) {
        result.value = end.value;
        result.target = end.at;
        if (along.data->is_constant()) {
            result.state = end.missed ? outcome::used_up : outcome::constant;
        } else if (end.missed || type.refers() == (end.value != nullptr)) {
            result.state = outcome::miss;
        } else if (!type.refers()) {
            result.state = outcome::value;
        } else if (!keeps(along, end.at)) {
            return false;
        } else {
            resolve(result);
        }
        if (result.is_hit() && !along.is(trait::through_object))
            record(walk.hops_of(end), along, type.refers() ? end.at : no_slot);
        const cell* text = result.state == outcome::value && has_descendants(*end.value)
                               ? end.value + end.value->link
                               : end.value;
        read_.work.spend(
            sizeof result + (sizeof(hop) * walk.hops_of(end).size) +
            (result.state == outcome::value && text->kind == cell_kind::string ? text->link : 0));
        read_.values.push_back(result);
        return result.is_hit();
    }

    [[nodiscard]] bool keeps(const route& along, slot found) const {
        return !along.is(trait::hooked) || along.data->hooks->keep == nullptr ||
               along.data->hooks->keep({index_, object_.instance}, {index_, found});
    }

    void resolve(traced_value& result) {
        result.state = outcome::miss;
        const classifier::range all = read_.classes.classify(result.target);
        for (std::uint32_t next = all.first; next < all.last; ++next)
            if (read_.schema.arm.admits(object_.type, result.member, read_.candidates[next].type) &&
                (result.state == outcome::miss || owes_type_to_object(next))) {
                result.state = outcome::object;
                result.target = next;
            }
    }

    /// A product that is both a part and a document stands in each category as what that makes it.
    bool owes_type_to_object(std::uint32_t number) {
        const candidate target = read_.candidates[number];
        const classifier::borrowed_walker walk(read_.classes);
        if (target.item == no_slot && walk->holds(read_.element_of(target).steps, target.instance))
            for (const hop& taken : walk->hops)
                if (taken.to == object_.instance)
                    return true;
        return false;
    }

    /// Notes the instances between the object and `target`.
    void record(slice<hop> hops, const route& along, slot target) {
        const bool is_attribute = along.data->kind == clause_kind::attribute;
        for (const hop& taken : hops) {
            if (taken.by->code == op::equals)
                warn_of_loose_literal(taken);
            if (!is_move(taken.by->code) || taken.to == no_slot || taken.to == target)
                continue;
            const bool on_main_line = is_attribute && !taken.aside;
            read_.crossings.push_back(
                {owner_, taken.from, taken.to, taken.by->operand, taken.by->code == op::inverse,
                 on_main_line || along.is(trait::uses_up),
                 on_main_line || !(along.is(trait::read_only) || along.is(trait::implied))});
        }
    }

    void warn_of_loose_literal(const hop& taken) {
        const std::string attribute = read_.schema.mim.attribute_name(taken.by->operand);
        diagnostic warning = index_.finding(severity::warning, "loose-literal", taken.from,
                                            attribute + " is taken for " +
                                                std::string(taken.by->text, taken.by->length) +
                                                ", though it differs in case or blanks");
        warning.attribute = attribute;
        read_.log.sum(std::move(warning));
    }

    reading& read_;
    const mim::detail::index& index_;
    buffer<std::uint32_t> queue_;
    std::uint32_t owner_ = 0;
    candidate object_;
};

} // namespace stepmap::detail
