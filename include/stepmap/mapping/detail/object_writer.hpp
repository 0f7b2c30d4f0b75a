#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mapping/detail/committer.hpp>
#include <stepmap/mapping/detail/route_choice.hpp>
#include <stepmap/mapping/detail/value_text.hpp>
#include <stepmap/path/detail/path_writer.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace stepmap::detail {

/// Drafts ARM objects along their paths. It holds what all objects of one writing share.
class object_writer {
public:
    object_writer(const plan& linked, const arm::objects& written, editor& file_edits,
                  const protocol_limits& protocol, report& findings)
        : schema(linked), objects(written), model(arm::detail::table_of(written)),
          edits(file_edits), limits(protocol), log(findings), choice(linked, model, protocol),
          nodes(linked.mim, file_edits.file()), ids(model.last_key() + std::size_t{1}),
          altered(ids.size()) {
        nodes.read_as = file_edits.before != nullptr ? &file_edits.before->index : nullptr;
    }

    const plan& schema;
    const arm::objects& objects;
    const object_table& model;
    editor& edits;
    const protocol_limits& limits;
    report& log;
    route_choice choice;
    draft nodes;
    buffer<instance_id> ids;      ///< The instance of each object, once it has one.
    buffer<std::uint8_t> altered; ///< Objects that are written otherwise than they stand.
    /// Objects that were drafted into another's draft, for that use.
    buffer<node*> copies;

    [[nodiscard]] const entity_plan& plan_of(object_key key) const {
        return schema.entities[model.type(key)];
    }

    /// The object whose instance this one shares by an IDENTICAL MAPPING; itself if none.
    [[nodiscard]] object_key host_of(object_key key) const {
        const int member = plan_of(key).identical;
        const object_key host =
            member < 0 ? 0 : model.attribute(key, static_cast<std::size_t>(member))[0].key;
        return model.alive(host) ? host : key;
    }

    instance_id id_of(object_key key) {
        instance_id& id = ids[host_of(key)];
        if (id == 0)
            id = edits.file().next_id();
        return ids[key] = id;
    }

    void refuse_object(object_key key, const std::string& attribute, const std::string& message) {
        diagnostic found = finding_at(model, key, severity::error, "cannot-write",
                                      attribute.empty() ? message : attribute + ": " + message);
        found.attribute = attribute;
        log.add(std::move(found));
    }

    /// Writes the entity and all attributes of an object, and returns the element chosen.
    const route* draft_whole(object_key key, node& root) {
        const route* form = choice.form_for(key);
        if (form == nullptr) {
            refuse_object(key, "", "no MIM entity can hold this combination of values");
            return nullptr;
        }
        nodes.require_type(root, form->start);
        for (std::size_t member = 0; member < plan_of(key).attributes.size(); ++member)
            draft_attribute(key, member, root);
        draft_element(*form, root);
        return form;
    }

    void draft_element(const route& form, node& root) {
        if (!form.is(trait::implied) && !form.is(trait::read_only))
            path_writer(nodes).write_element(form.steps, root);
    }

    void draft_attribute(object_key key, std::size_t member, node& root) {
        const arm::detail::values values = model.attribute(key, member);
        const route_list& routes = plan_of(key).attributes[member];
        if (values.type->aggregate) {
            buffer<scalar> members;
            for (std::size_t at = 0; at < values.size(); ++at)
                members.push_back(values[at]);
            return draft_members(key, member, root, members);
        }
        const scalar value = values.size() == 0 ? scalar{} : values[0];
        const bool is_blank =
            values.size() == 0 || route_choice::is_blank(routes, *values.type, value);
        if (is_blank && !routes[0].is(trait::empty_is_unset))
            return;
        const route* way = choice.route_for(routes, root.types, *values.type, value);
        if (is_blank && (way == nullptr || way->first_move()->code == op::inverse))
            return;
        if (way == nullptr)
            return refuse_value(key, member, value);
        write(key, member, *way, root, {&value, 1});
    }

    /// Each member goes along the path that fits it.
    void draft_members(object_key key, std::size_t member, node& root, buffer<scalar> left) {
        const route_list& routes = plan_of(key).attributes[member];
        const member_type& type = *model.info(key).attributes[member].type;
        while (!left.empty()) {
            const route* way = choice.route_for(routes, root.types, type, left[0]);
            if (way == nullptr)
                return refuse_value(key, member, left[0]);
            buffer<scalar> along;
            std::size_t kept = 0;
            for (const scalar& value : left)
                if (routes.size() == 1 || choice.route_for(routes, root.types, type, value) == way)
                    along.push_back(value);
                else
                    left[kept++] = value;
            left.resize(kept);
            write(key, member, *way, root, {along.data(), along.size()});
        }
    }

    /// Writes values along a path, and along the trail of an old value if one is given.
    void write(object_key key, std::size_t member, const route& way, node& root,
               slice<scalar> values, slice<hop> trail = {}) {
        const member_type& type = *model.info(key).attributes[member].type;
        altered[key] = altered[key] != 0 || limits.owns(way) ? 1 : 0;
        source ends(*this, key, way, type.element.kind, values);
        path_writer writer(nodes);
        writer.adds_members = type.aggregate;
        if (!way.identical && !way.is(trait::implied))
            writer.write(way.steps, root, way.data->is_constant() ? nullptr : &ends, trail);
    }

    /// The values at the end of a path, as Part 21.
    class source final : public end_values {
    public:
        source(object_writer& owner, object_key key, const route& way, value_kind kind,
               slice<scalar> values)
            : owner_(owner), key_(key), way_(way), kind_(kind), values_(values) {}

        [[nodiscard]] std::size_t count() const override { return values_.size; }

        entry make(std::size_t number, node& at, const step* move) override {
            const scalar& value = values_[number];
            if (kind_ == value_kind::reference && !owner_.model.alive(value.key)) {
                owner_.refuse_object(key_, owner_.name_of(key_, way_),
                                     owner_.schema.mim.attribute_name(move->operand) +
                                         " needs a reference that the model lacks");
                return owner_.nodes.text_entry(move->operand, "$");
            }
            if (kind_ == value_kind::reference)
                return owner_.reference_to(key_, value.key, at, move->operand);
            std::string& text = owner_.text_;
            text.clear();
            if (!encode_value(owner_.schema.mim, move, kind_, value, text))
                owner_.refuse_object(key_, owner_.name_of(key_, way_),
                                     owner_.schema.mim.attribute_name(move->operand) +
                                         " cannot hold " + shown(kind_, value));
            return owner_.nodes.text_entry(move->operand, text);
        }

    private:
        object_writer& owner_;
        object_key key_;
        const route& way_;
        value_kind kind_;
        slice<scalar> values_;
    };

private:
    [[nodiscard]] std::string name_of(object_key key, const route& way) const {
        return std::string(model.info(key).name) + '.' + way.data->attribute;
    }

    void refuse_value(object_key key, std::size_t member, const scalar& value) {
        const value_kind kind = model.info(key).attributes[member].type->element.kind;
        refuse_object(key, schema.arm.name_of(model.type(key), member),
                      "no path can write " +
                          (kind == value_kind::reference && model.alive(value.key)
                               ? model.describe(value.key)
                               : shown(kind, value)));
    }

    /// Whether the file already has the target's instance in this use by another such object.
    [[nodiscard]] bool has_precedent(object_key user, object_key target,
                                     table_index attribute) const {
        if (edits.before == nullptr || !model.origin_of(target))
            return false;
        const mim::detail::index& index = edits.before->index;
        const slot at = index.file().find(ids[target]);
        if (at == no_slot || edits.is_rewritten(at))
            return false;
        for (const auto& other : index.users(at, attribute))
            if (edits.before->find({index.file().id(other.from)}, model.type(user)) != nullptr)
                return true;
        return false;
    }

    entry reference_to(object_key user, object_key target, node& from, table_index attribute) {
        if (!plan_of(target).is_written_per_use() || has_precedent(user, target, attribute))
            return {.attribute = attribute,
                    .is_bound = true,
                    .is_reference = true,
                    .id = id_of(target)};
        node& copy = nodes.add(node_role::helper, &from, attribute);
        copy.copy_of = target;
        copies.push_back(&copy);
        if (model.origin_of(target) && edits.before != nullptr)
            nodes.load(copy, edits.file().find(ids[target]));
        else
            draft_whole(target, copy);
        return {.attribute = attribute, .is_reference = true, .child = &copy};
    }

    std::string text_;
};

} // namespace stepmap::detail
