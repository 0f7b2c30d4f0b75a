#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mapping/detail/object_writer.hpp>

#include <cstddef>
#include <map>
#include <string>

namespace stepmap::detail {

/// What a fill copies from an object; empty where it does not apply.
inline arm::detail::values copied_by(const route& fill, const object_table& model, object_key key) {
    const arm::detail::values own = model.attribute(key, fill.declarer, fill.data->attribute);
    if (*fill.data->then == '\0')
        return own;
    const object_key next = own.size() != 0 ? own[0].key : 0;
    if (!model.alive(next) || !model.types().is_a(model.type(next), fill.entity))
        return {};
    return model.attribute(next, fill.entity, fill.data->then);
}

/// Whether the object has the value for which a conditional fill is written.
inline bool applies(const route& fill, const object_table& model, object_key key) {
    const arm::detail::values values = copied_by(fill, model, key);
    return values.size() != 0 && values[0].text == fill.data->argument;
}

/// The first attribute that a fill writes, which decides whether it is needed; `no_index` for one
/// that only adds an entity.
inline table_index attribute_filled(const step* next) {
    for (; next->code != op::end; ++next)
        if (next->code == op::forward || next->code == op::equals)
            return next->operand;
    return no_index;
}

/// Gives the new instances of a draft the values that no ARM attribute supplies.
class filler {
public:
    filler(object_writer& writer, const std::map<std::string, std::string>& defaults)
        : writer_(writer), nodes_(writer.nodes), defaults_(defaults) {}

    /// Fills the nodes that `key` has added to the draft. Those that a fill adds are filled too.
    void fill(object_key key) {
        for (std::size_t at = 0; at < nodes_.size(); ++at) {
            node& next = nodes_[at];
            if (next.removed)
                continue;
            const object_key owner = owner_of(next, key);
            for (const bool for_protocol : {true, false})
                for (const route& way : writer_.plan_of(owner).fills)
                    if (for_protocol ? writer_.limits.owns(way) : *way.data->protocol == '\0')
                        apply(way, next, owner);
            for (const table_index attribute : writer_.limits.mandatory)
                if (is_open(next, attribute) && has(next, attribute))
                    next.entries.push_back(nodes_.text_entry(attribute, "''"));
        }
    }

    /// Where an unset attribute would make two instances alike, numbers the second.
    void number_repeats(object_key key, node& root) {
        for (const route_list& routes : writer_.plan_of(key).attributes) {
            entry* value = routes[0].is(trait::numbered)
                               ? root.find(routes[0].first_move()->operand)
                               : nullptr;
            if (value == nullptr || nodes_.text_of(*value) != "''")
                continue;
            const table_index owner = writer_.schema.mim.attribute_at(value->attribute).owner;
            if (writer_.edits.before != nullptr && !std::exchange(has_seen_file_, true))
                see_file(routes[0], owner);
            if (++seen_[references_of(root, owner)] == 1)
                continue;
            const std::string number =
                routes[0].data->argument + std::to_string(writer_.id_of(key));
            *value = nodes_.text_entry(value->attribute, '\'' + number + '\'');
            writer_.altered[key] = 1;
            writer_.log.sum(finding_at(writer_.model, key, severity::note, "numbered",
                                       std::string(routes[0].data->attribute) + " is written as '" +
                                           number +
                                           "', to tell it from another between the same objects"));
        }
    }

private:
    static object_key owner_of(const node& of, object_key root_owner) {
        for (const node* above = &of; above != nullptr; above = above->parent)
            if (above->copy_of != 0)
                return above->copy_of;
        return root_owner;
    }

    [[nodiscard]] bool has(const node& of, table_index attribute) const {
        const catalog& known = writer_.schema.mim;
        return known.any_is_a(of.types, known.attribute_at(attribute).owner) &&
               !known.is_derived(of.types, attribute);
    }

    static bool is_open(node& of, table_index attribute) {
        return (of.is_new() || of.retyped || contains(of.refilled, attribute) ||
                contains(of.changed, attribute)) &&
               (attribute == no_index || of.find(attribute) == nullptr);
    }

    void apply(const route& way, node& to, object_key key) {
        if (!writer_.schema.mim.any_is_a(to.types, way.start))
            return;
        const table_index attribute = attribute_filled(way.steps);
        if (!is_open(to, attribute) || !writer_.choice.starts_at(way, to.types) ||
            (attribute != no_index && writer_.schema.mim.is_derived(to.types, attribute)))
            return;
        if (way.is(trait::as_in_file) && writer_.edits.before != nullptr)
            if (const instance_id id = precedent(way); id != 0) {
                to.entries.push_back({.attribute = attribute, .is_reference = true, .id = id});
                return to.touch(attribute);
            }
        if (way.is(trait::conditional)) {
            if (applies(way, writer_.model, key))
                path_writer(nodes_).write(way.steps, to, nullptr);
        } else if (*way.data->attribute != '\0') {
            if (const arm::detail::values values = copied_by(way, writer_.model, key);
                values.size() != 0)
                write(way, to, key, values.type->element.kind, values[0]);
        } else if (way.is(trait::numbered)) {
            write(way, to, key, value_kind::string,
                  {.text = way.data->argument + std::to_string(writer_.id_of(key))});
        } else if (way.is(trait::hooked)) {
            write(way, to, key, value_kind::real,
                  {.real = way.data->hooks->number(writer_.objects, arm::any_ref(key))});
        } else {
            const std::string text = way.is(trait::adjustable) ? adjusted(attribute) : "";
            path_writer writer(nodes_);
            writer.literal = text;
            writer.write(way.steps, to, nullptr);
        }
    }

    void write(const route& way, node& to, object_key key, value_kind kind, const scalar& value) {
        object_writer::source ends(writer_, key, way, kind, {&value, 1});
        path_writer(nodes_).write(way.steps, to, &ends);
    }

    /// The caller's literal for the attribute; empty if there is none.
    [[nodiscard]] std::string adjusted(table_index attribute) const {
        const std::string name =
            defaults_.empty() ? "" : writer_.schema.mim.attribute_name(attribute);
        const auto found = defaults_.find(name);
        std::string text;
        if (found != defaults_.end() && !mim::detail::encode_string(found->second, text))
            refuse("invalid-text", "the default for " + name + " is not valid UTF-8");
        return text;
    }

    instance_id precedent(const route& way) {
        const auto [found, is_first] = precedents_.emplace(to_string(way.data->text), 0);
        const mim::detail::index& index = writer_.edits.before->index;
        walker walk(index, true);
        for (std::size_t at = 0; is_first && found->second == 0 && at < index.instances().size();
             ++at)
            if (walk.holds(way.steps, index.instances()[at]))
                found->second = index.file().id(walk.hops[0].to);
        return found->second;
    }

    [[nodiscard]] std::string references_of(const node& of, table_index owner) const {
        std::string key;
        const auto own = writer_.schema.mim.own_attributes(owner);
        for (table_index attribute = own.first; attribute < own.last; ++attribute)
            for (const entry& next : of.entries)
                if (next.attribute == attribute && next.is_reference)
                    mim::detail::encode_reference(next.id, key);
        return key;
    }

    void see_file(const route& way, table_index owner) {
        const mim::detail::index& index = writer_.edits.before->index;
        draft scratch(writer_.schema.mim, index.file());
        for (const slot at : index.instances()) {
            if (!index.is_a(at, way.start))
                continue;
            scratch.clear();
            node& loaded = scratch.add(node_role::root);
            scratch.load(loaded, at);
            const entry* value = loaded.find(way.first_move()->operand);
            if (value != nullptr && scratch.text_of(*value) == "''")
                ++seen_[references_of(loaded, owner)];
        }
    }

    object_writer& writer_;
    draft& nodes_;
    const std::map<std::string, std::string>& defaults_;
    text_table precedents_;
    text_table seen_;
    bool has_seen_file_ = false;
};

} // namespace stepmap::detail
