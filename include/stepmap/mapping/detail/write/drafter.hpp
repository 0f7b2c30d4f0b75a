#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/arm/detail/references.hpp>
#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mapping/detail/write/file_edits.hpp>
#include <stepmap/mapping/detail/write/object_ids.hpp>
#include <stepmap/mapping/detail/write/value_text.hpp>
#include <stepmap/path/detail/path_writer.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace stepmap::detail {

/// Drafts ARM objects along their routes.
class drafter {
public:
    drafter(const write_job& job, draft& nodes, object_ids& ids, const file_edits& edits,
            report& log)
        : job_(job), model_(job.model), nodes_(nodes), ids_(ids), edits_(edits), log_(log) {}

    /// Writes the entity and all attributes of an object, and returns the element chosen.
    const route* draft_whole(object_key key, node& root) {
        const route* element = job_.choice.element_for(key);
        if (element == nullptr) {
            refuse_object(key, "", "no MIM entity can hold this combination of values");
            return nullptr;
        }
        nodes_.require_type(root, element->start);
        for (std::size_t member = 0; member < job_.plan_of(key).attributes.size(); ++member)
            draft_attribute(key, member, root);
        draft_element(*element, root);
        return element;
    }

    void draft_element(const route& element, node& root) {
        if (!element.is(trait::implied) && !element.is(trait::read_only))
            path_writer(nodes_).write_element(element.steps, root);
    }

    void draft_attribute(object_key key, std::size_t member, node& root) {
        const arm::detail::values values = model_.attribute(key, member);
        const route_list& routes = job_.plan_of(key).attributes[member];
        if (values.type->aggregate)
            return draft_members(key, member, root, values.all());
        const scalar value = values.size() == 0 ? scalar{} : values[0];
        const bool is_blank =
            values.size() == 0 || route_choice::is_blank(routes, *values.type, value);
        if (is_blank && !routes[0].is(trait::empty_is_unset))
            return;
        const route* along = job_.choice.route_for(routes, root.types, *values.type, value);
        if (is_blank && (along == nullptr || along->first_move()->code == op::inverse))
            return;
        if (along == nullptr)
            return refuse_value(key, member, value);
        write(key, member, *along, root, {&value, 1});
    }

    /// Each member goes along the path that fits it.
    void draft_members(object_key key, std::size_t member, node& root, buffer<scalar> left) {
        const route_list& routes = job_.plan_of(key).attributes[member];
        const member_type& type = *model_.info(key).attributes[member].type;
        while (!left.empty()) {
            const route* along = job_.choice.route_for(routes, root.types, type, left[0]);
            if (along == nullptr)
                return refuse_value(key, member, left[0]);
            buffer<scalar> fitting;
            std::size_t kept = 0;
            for (const scalar& value : left)
                if (routes.size() == 1 ||
                    job_.choice.route_for(routes, root.types, type, value) == along)
                    fitting.push_back(value);
                else
                    left[kept++] = value;
            left.resize(kept);
            write(key, member, *along, root, {fitting.data(), fitting.size()});
        }
    }

    /// Writes values along a path, and along the hops to an old value if those are given.
    void write(object_key key, std::size_t member, const route& along, node& root,
               slice<scalar> values, slice<hop> old_hops = {}) {
        const member_type& type = *model_.info(key).attributes[member].type;
        if (job_.limits.owns(along))
            ids_.mark_altered(key);
        if (along.is(trait::through_object))
            return write_through(key, along, root, values[0].key);
        source ends(*this, key, along, type.element.kind, values);
        path_writer writer(nodes_);
        writer.adds_members = type.aggregate;
        if (!along.identical && !along.is(trait::implied))
            writer.write(along.steps, root, along.data->is_constant() ? nullptr : &ends, old_hops);
    }

    /// Writes one value along a fill.
    void write_fill(object_key key, const route& fill, node& to, value_kind kind,
                    const scalar& value) {
        source ends(*this, key, fill, kind, {&value, 1});
        path_writer(nodes_).write(fill.steps, to, &ends);
    }

private:
    /// The values at the end of a path, as Part 21.
    class source final : public end_values {
    public:
        source(drafter& owner, object_key key, const route& along, value_kind kind,
               slice<scalar> values)
            : owner_(owner), key_(key), along_(along), kind_(kind), values_(values) {}

        [[nodiscard]] std::size_t count() const override { return values_.size; }

        entry make(std::size_t number, node& at, const step* move) override {
            const scalar& value = values_[number];
            if (kind_ == value_kind::reference && !owner_.model_.alive(value.key)) {
                owner_.refuse_object(key_, owner_.name_of(key_, along_),
                                     owner_.job_.schema.mim.attribute_name(move->operand) +
                                         " needs a reference that the model lacks");
                return owner_.nodes_.text_entry(move->operand, "$");
            }
            if (kind_ == value_kind::reference)
                return owner_.reference_to(key_, value.key, at, move->operand);
            std::string& text = owner_.text_;
            text.clear();
            if (!encode_value(owner_.job_.schema.mim, move, kind_, value, text))
                owner_.refuse_object(key_, owner_.name_of(key_, along_),
                                     owner_.job_.schema.mim.attribute_name(move->operand) +
                                         " cannot hold " + shown(kind_, value));
            return owner_.nodes_.text_entry(move->operand, text);
        }

    private:
        drafter& owner_;
        object_key key_;
        const route& along_;
        value_kind kind_;
        slice<scalar> values_;
    };

    /// Refers to the one object from which the path's second step leads to `value`.
    void write_through(object_key key, const route& along, node& root, object_key value) {
        const table_index first = along.first_move()->operand;
        const step* second = along.first_move() + 1;
        while (!is_move(second->code))
            second = next_on_main_line(second);
        if (users_.size() == 0)
            users_ = arm::detail::users_in(model_);
        buffer<object_key> ways;
        for (auto [next, last] = users_.run_of(value); next != last; ++next)
            for (const route_list& routes : job_.plan_of(users_[next].to).attributes)
                if (is_move(routes[0].first_move()->code) &&
                    routes[0].first_move()->operand == second->operand)
                    ways.push_back(users_[next].to);
        if (ways.size() != 1)
            return refuse_object(key, name_of(key, along),
                                 "it is written by way of the only " +
                                     job_.schema.mim.attribute_name(second->operand) +
                                     " that leads to it, and there are " +
                                     std::to_string(ways.size()),
                                 "not-in-protocol");
        root.unset(first);
        root.entries.push_back(reference_to(key, ways[0], root, first));
        root.touch(first);
    }

    void refuse_object(object_key key, const std::string& attribute, const std::string& message,
                       const char* code = "cannot-write") {
        diagnostic found = finding_at(model_, key, severity::error, code,
                                      attribute.empty() ? message : attribute + ": " + message);
        found.attribute = attribute;
        log_.add(std::move(found));
    }

    [[nodiscard]] std::string name_of(object_key key, const route& along) const {
        return std::string(model_.info(key).name) + '.' + along.data->attribute;
    }

    void refuse_value(object_key key, std::size_t member, const scalar& value) {
        const value_kind kind = model_.info(key).attributes[member].type->element.kind;
        refuse_object(key, job_.schema.arm.name_of(model_.type(key), member),
                      "no path can write " +
                          (kind == value_kind::reference && model_.alive(value.key)
                               ? model_.describe(value.key)
                               : shown(kind, value)));
    }

    /// Whether the file already has the target's instance in this use by another such object.
    [[nodiscard]] bool has_precedent(object_key user, object_key target,
                                     table_index attribute) const {
        if (job_.before == nullptr || !model_.origin_of(target))
            return false;
        const mim::detail::index& index = job_.before->index;
        const slot at = index.file().find(ids_[target]);
        if (at == no_slot || edits_.is_rewritten(at))
            return false;
        for (const auto& other : index.users(at, attribute))
            if (job_.before->find({index.file().id(other.from)}, model_.type(user)) != nullptr)
                return true;
        return false;
    }

    entry reference_to(object_key user, object_key target, node& from, table_index attribute) {
        if (!job_.plan_of(target).is_written_per_use() || has_precedent(user, target, attribute))
            return {.attribute = attribute,
                    .is_bound = true,
                    .is_reference = true,
                    .id = ids_.reserve(target)};
        node& copy = nodes_.add(node_role::helper, &from, attribute);
        copy.copy_of = target;

        if (model_.origin_of(target) && job_.before != nullptr)
            nodes_.load(copy, edits_.file().find(ids_[target]));
        else
            draft_whole(target, copy);
        return {.attribute = attribute, .is_reference = true, .child = &copy};
    }

    const write_job& job_;
    const object_table& model_;
    draft& nodes_;
    object_ids& ids_;
    const file_edits& edits_;
    report& log_;
    std::string text_;
    relation users_; ///< Empty until it is needed.
};

} // namespace stepmap::detail
