#pragma once

#include <stepmap/mapping/detail/write/drafter.hpp>
#include <stepmap/mapping/detail/write/fill_values.hpp>
#include <stepmap/mapping/hook.hpp>

#include <cstddef>
#include <map>
#include <string>

namespace stepmap::detail {

/// Gives the new instances of a draft the values that no ARM attribute supplies.
class filler {
public:
    filler(const write_job& job, draft& nodes, drafter& objects, object_ids& ids)
        : job_(job), nodes_(nodes), drafter_(objects), ids_(ids) {}

    /// Fills the nodes that `key` has added to the draft. Those that a fill adds are filled too.
    void fill(object_key key) {
        for (std::size_t at = 0; at < nodes_.size(); ++at) {
            node& next = nodes_[at];
            if (next.removed)
                continue;
            const object_key owner = owner_of(next, key);
            for (const bool for_protocol : {true, false})
                for (const route& along : job_.plan_of(owner).fills)
                    if (for_protocol ? job_.limits.owns(along) : *along.data->protocol == '\0')
                        apply(along, next, owner);
            for (const table_index attribute : job_.limits.mandatory())
                if (is_open(next, attribute) && has(next, attribute))
                    next.entries.push_back(nodes_.text_entry(attribute, "''"));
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
        const mim_schema& known = job_.schema.mim;
        return known.any_is_a(of.types, known.attribute_at(attribute).owner) &&
               !known.is_derived(of.types, attribute);
    }

    static bool is_open(node& of, table_index attribute) {
        return (of.is_new() || of.retyped || contains(of.refilled, attribute) ||
                contains(of.changed, attribute)) &&
               (attribute == no_index || of.find(attribute) == nullptr);
    }

    void apply(const route& along, node& to, object_key key) {
        if (!job_.schema.mim.any_is_a(to.types, along.start))
            return;
        const table_index attribute = attribute_filled(along.steps);
        if (!is_open(to, attribute) || !job_.choice.starts_at(along, to.types) ||
            (attribute != no_index && job_.schema.mim.is_derived(to.types, attribute)))
            return;
        const bool is_as_in_file =
            along.is(trait::as_in_file) && job_.before != nullptr && attribute != no_index;
        const bool is_literal = along.first_move()->code == op::end;
        if (is_as_in_file && is_literal && to.is_new() && to.role == node_role::helper &&
            become_precedent(to))
            return;
        if (is_as_in_file && !is_literal)
            if (const instance_id id = precedent(along); id != 0) {
                to.entries.push_back({.attribute = attribute, .is_reference = true, .id = id});
                return to.touch(attribute);
            }
        if (to.role == node_role::root && is_default_of(key, attribute))
            ids_.mark_altered(key);
        if (along.is(trait::conditional)) {
            if (applies(along, job_.model, key))
                path_writer(nodes_).write(along.steps, to, nullptr);
        } else if (*along.data->attribute != '\0') {
            if (const arm::detail::values values = copied_by(along, job_.model, key);
                values.size() != 0)
                drafter_.write_fill(key, along, to, values.type->element.kind, values[0]);
        } else if (along.is(trait::numbered)) {
            drafter_.write_fill(key, along, to, value_kind::string,
                                {.text = along.data->argument + std::to_string(ids_.reserve(key))});
        } else if (along.is(trait::hooked) && along.data->hooks->number != nullptr) {
            drafter_.write_fill(
                key, along, to, value_kind::real,
                {.real = along.data->hooks->number(job_.objects, arm::any_ref(key))});
        } else if (!along.is(trait::hooked) || is_literal ||
                   job_.schema.mim[along.end].kind >= type_kind::select) {
            const std::string text = along.is(trait::adjustable) ? adjusted(attribute) : "";
            path_writer writer(nodes_);
            writer.literal = text;
            writer.write(along.steps, to, nullptr);
        }
    }

    /// Whether a value there is read back into an optional number or reference that is unset.
    [[nodiscard]] bool is_default_of(object_key key, table_index attribute) const {
        const buffer<route_list>& members = job_.plan_of(key).attributes;
        for (std::size_t member = 0; member < members.size(); ++member) {
            const member_type& type = *job_.model.info(key).attributes[member].type;
            const step* move = members[member][0].first_move();
            if (type.optional && !type.aggregate && type.element.kind != value_kind::string &&
                move->code == op::forward && move->operand == attribute)
                return true;
        }
        return false;
    }

    /// The caller's literal for the attribute; empty if there is none.
    [[nodiscard]] std::string adjusted(table_index attribute) const {
        if (attribute == no_index)
            return {};
        const std::string name = job_.schema.mim.attribute_name(attribute);
        const std::optional<std::string> wanted = job_.default_for(name);
        std::string text;
        if (wanted && !mim::detail::encode_string(*wanted, text))
            refuse("invalid-text", "the default for " + name + " is not valid UTF-8");
        return text;
    }

    instance_id precedent(const route& along) {
        const std::string path = to_string(along.data->text);
        const bool is_first = !precedents_.contains(path);
        instance_id& found = precedents_[path];
        const mim::detail::index& index = job_.before->index;
        walker walk(index, true);
        for (std::size_t at = 0; is_first && found == 0 && at < index.instances().size(); ++at)
            if (walk.holds(along.steps, index.instances()[at]) &&
                !job_.limits.lacks_entity_of(index, walk.hops[0].to))
                found = index.file().id(walk.hops[0].to);
        return found;
    }

    /// Makes a new helper the first instance of the file that has its entity and the values that it
    /// has so far. False if there is none.
    bool become_precedent(node& helper) {
        std::string wanted;
        renderer(nodes_).render_whole(helper, wanted);
        const mim::detail::index& index = job_.before->index;
        const bool is_first = !precedents_.contains(wanted);
        instance_id& found = precedents_[wanted];
        draft scratch(job_.schema.mim, index.file(), &index);
        for (std::size_t at = 0; is_first && found == 0 && at < index.instances().size(); ++at) {
            if (!index.is_a(index.instances()[at], helper.types[0]) ||
                job_.limits.lacks_entity_of(index, index.instances()[at]))
                continue;
            node& loaded = scratch.restart(index.instances()[at]);
            loaded.remove_if(
                [&](const entry& next) { return helper.find(next.attribute) == nullptr; });
            std::string text;
            renderer(scratch).render_whole(loaded, text);
            found = text == wanted ? loaded.id : 0;
        }
        if (found == 0)
            return false;
        helper.entries.clear();
        nodes_.load(helper, nodes_.file().find(found));
        return true;
    }

    const write_job& job_;
    draft& nodes_;
    drafter& drafter_;
    object_ids& ids_;
    std::map<std::string, instance_id> precedents_; ///< By the text of a path, or of a helper.
};

} // namespace stepmap::detail
