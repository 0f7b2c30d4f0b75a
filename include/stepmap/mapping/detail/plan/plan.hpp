#pragma once

#include <stepmap/arm/detail/arm_schema.hpp>
#include <stepmap/arm/detail/object_table.hpp>
#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mapping/detail/compile/schema_table.hpp>
#include <stepmap/mapping/detail/plan/route.hpp>
#include <stepmap/mim/detail/schema/mim_schema.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace stepmap::detail {

using arm::detail::member_type;

using arm::detail::object_table;
using arm::detail::scalar;
using arm::detail::value_kind;
using mim::detail::index_list;
using mim::detail::mim_schema;

/// All that the engine needs to know of one ARM entity.
struct entity_plan {
    route_list elements;
    buffer<route_list> attributes; ///< For each member, ordered by tier.
    route_list fills;
    route_list pins;               ///< What keeps an attribute from being changed.
    buffer<std::uint8_t> mentions; ///< For each MIM attribute, whether a route reads or writes it.
    index_list unshared;
    buffer<std::uint8_t> needs; ///< For each member, whether it must refer to an object.
    buffer<std::uint8_t> beats; ///< For each ARM entity, whether this has precedence.
    int per_item = no_member;   ///< The member that gives one object for each item.
    int identical = no_member;  ///< The member that refers to an object of the same instance.

    bool has_partial_set = false;

    [[nodiscard]] bool is_written_per_use() const {
        return !elements.empty() && elements[0].is(trait::per_use);
    }
};

/// A schema linked for the engine: inheritance and extensions resolved. Built once, never changed.
class plan {
public:
    plan(const schema_table& compiled, const arm::detail::arm_schema& registered)
        : table(compiled), arm(registered), mim(compiled.names->mim), entities(registered.size()),
          leads_to_helper(mim.attribute_count()), leads_from_satellite(mim.attribute_count()) {
        for (table_index type = 0; type < arm.size(); ++type) {
            entity_plan& entity = entities[type];
            entity.attributes.resize(arm[type].attributes.size);
            entity.beats.resize(arm.size());
            entity.mentions.resize(mim.attribute_count());
            for (const arm::detail::attribute_info& member : arm[type].attributes)
                entity.needs.push_back(member.type->refers() && !member.type->may_be_empty() ? 1
                                                                                             : 0);
            add_elements(entity.elements, type);
            inherit(type, type);
            may_be_of_0_1 = may_be_of_0_1 && !entity.has_partial_set;
            for (const route& element : entity.elements)
                if (!element.is(trait::only_when_used) && !arm[type].is_abstract)
                    mim.independents.push_back(element.start);
            for (table_index other = 0; other < arm.size(); ++other)
                if (other != type && arm.is_a(type, other))
                    entity.beats[other] = 1;
        }
    }

    /// The type itself, or the supertype from which only its values tell it in a file.
    [[nodiscard]] table_index marked_type(table_index type) const {
        const route_list& elements = entities[type].elements;
        for (const char* name : arm[type].supertypes) {
            const table_index above = arm.find(name);
            if (!arm[above].is_abstract && !elements.empty() && !elements[0].leaves_mark() &&
                entities[above].elements.back().start == elements[0].start)
                return marked_type(above);
        }
        return type;
    }

    schema_table table;
    const arm::detail::arm_schema& arm;
    mim_schema mim;
    buffer<entity_plan> entities;
    /// For each MIM attribute: whether some path passes through what it refers to.
    buffer<std::uint8_t> leads_to_helper;
    /// For each MIM attribute: whether some ARM attribute is found by following it backwards.
    buffer<std::uint8_t> leads_from_satellite;
    /// False if it needs what version 0.1 lacked, so that no JSON of that version is for it.
    bool may_be_of_0_1 = true;

private:
    static route route_of(const compiled_mapping& stated, const compiled_clause& clause) {
        return with_shortcuts({&clause.data, stated.steps + clause.first_step, clause.start,
                               clause.end, clause.entity, stated.entity,
                               clause.preamble == preamble_kind::identical, stated.is_extension});
    }

    static void add_by_tier(route_list& routes, const route& next) {
        std::size_t place = routes.size();
        routes.push_back(next);
        for (; place != 0 && routes[place - 1].tier() > next.tier(); --place)
            std::swap(routes[place - 1], routes[place]);
    }

    void add_elements(route_list& elements, table_index type) {
        for (const compiled_mapping& stated : table.mappings)
            for (std::size_t at = 0; stated.entity == type && at < stated.clauses.size; ++at) {
                const compiled_clause& clause = stated.clauses[at];
                if (clause.data.kind != clause_kind::element)
                    continue;
                if (clause.preamble == preamble_kind::plain)
                    add_by_tier(elements, route_of(stated, clause));
                if (clause.preamble != preamble_kind::inherited)
                    continue;
                route_list above;
                add_elements(above, clause.entity);
                for (const route& base : above)
                    elements.push_back(joined(base, route_of(stated, clause)));
            }
    }

    /// The supertype's element as a constraint, then the subtype's own.
    route joined(const route& base, route own) {
        const std::size_t size = size_of(base.steps);
        buffer<step> steps{{.code = op::require, .length = static_cast<table_index>(size)}};
        steps.append(base.steps, base.steps + size);
        steps.append(own.steps, own.steps + size_of(own.steps));
        joined_steps_.push_back(std::move(steps));
        own.steps = joined_steps_.back().data();
        own.start = own.start == no_index ? base.start : own.start;
        return with_shortcuts(own);
    }

    /// Takes what `declarer` states, then what its supertypes do for the attributes still open.
    void inherit(table_index type, table_index declarer) {
        entity_plan& entity = entities[type];
        buffer<std::uint8_t> settled;
        for (const route_list& routes : entity.attributes)
            settled.push_back(routes.empty() ? 0 : 1);
        for (const compiled_mapping& stated : table.mappings)
            for (std::size_t at = 0; stated.entity == declarer && at < stated.clauses.size; ++at) {
                const route next = route_of(stated, stated.clauses[at]);
                for (const step& named : slice<step>{next.steps, size_of(next.steps)})
                    if (named.code == op::forward || named.code == op::equals)
                        entity.mentions[named.operand] = 1;
                const int member = next.data->kind == clause_kind::attribute
                                       ? member_of(type, declarer, next.data->attribute)
                                       : no_member;
                if (member != no_member && settled[static_cast<std::size_t>(member)] == 0)
                    add_attribute(entity, member, next, arm[type]);
                else
                    add_other(entity, type, next);
            }
        for (const char* supertype : arm[declarer].supertypes)
            inherit(type, arm.find(supertype));
    }

    [[nodiscard]] int member_of(table_index type, table_index declarer, const char* name) const {
        const auto place = arm.locate(type, declarer, name);
        return *place.then == '\0' ? place.member : no_member;
    }

    void add_attribute(entity_plan& entity, int member, const route& next,
                       const arm::detail::entity_info& info) {
        route_list& routes = entity.attributes[static_cast<std::size_t>(member)];
        if (next.is(trait::replaces))
            for (const route& earlier : std::exchange(routes, {}))
                if (earlier.is_extension)
                    routes.push_back(earlier);
        add_by_tier(routes, next);
        if (next.is(trait::per_item))
            entity.per_item = member;
        if (next.identical)
            entity.identical = member;
        const member_type& type = *info.attributes[static_cast<std::size_t>(member)].type;
        entity.has_partial_set = entity.has_partial_set || type.is_partial();
        note_moves(next, type.refers());
    }

    void add_other(entity_plan& entity, table_index type, const route& next) {
        if (next.data->kind == clause_kind::fill) {
            entity.fills.push_back(next);
            note_moves(next, false);
        } else if (next.data->kind == clause_kind::pin) {
            entity.pins.push_back(next);
        } else if (next.data->kind == clause_kind::unshared) {
            entity.unshared.push_back(next.start);
        } else if (next.data->kind == clause_kind::element && !next.is(trait::read_only)) {
            note_moves(next, false);
        } else if (next.data->kind == clause_kind::precedes) {
            for (table_index other = 0; other < arm.size(); ++other)
                if (other != type && arm.is_a(other, next.entity))
                    entity.beats[other] = 1;
        }
    }

    void note_moves(const route& along, bool ends_at_object) {
        const step* const end = along.steps + size_of(along.steps);
        const bool is_attribute = along.data->kind == clause_kind::attribute;
        for (const step* next = along.steps; next != end; ++next) {
            if (!is_move(next->code) || (ends_at_object && !moves_on(next + 1)))
                continue;
            if (next->code == op::forward)
                leads_to_helper[next->operand] = 1;
            else if (is_attribute && next == along.first_move())
                leads_from_satellite[next->operand] = 1;
        }
    }

    buffer<buffer<step>> joined_steps_;
};

} // namespace stepmap::detail
