#pragma once

#include <stepmap/arm/detail/assignments.hpp>
#include <stepmap/arm/detail/references.hpp>
#include <stepmap/jobs/detail/refusal.hpp>
#include <stepmap/jobs/detail/wording.hpp>
#include <stepmap/modules/product_view_definition_relationship/arm.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace stepmap {

namespace detail {

/// Goes from a usage towards its product, until it is at an `Entity` or has passed that level.
template <class Entity>
arm::any_ref rise_to(const arm::objects& model, arm::any_ref object) {
    arm::detail::table_of(model).require(object.key());
    const auto step = [&]<class From, class To>(arm::ref<To> From::* member) {
        const auto values =
            model.as<Entity>(object) ? std::nullopt : arm::try_read<From>(model, object);
        if (values && !model.as<To>((*values).*member))
            refuse_object(model, object, "dangling-reference",
                          std::string("it has no ") + To::entity_name);
        if (values)
            object = (*values).*member;
    };
    step(&arm::View_definition_relationship::related_view);
    step(&arm::Product_view_definition::defined_version);
    if constexpr (!std::is_same_v<Entity, arm::Product_view_definition>)
        step(&arm::Product_version::of_product);
    if (!model.as<Entity>(object) && !model.as<arm::Product>(object) &&
        !model.as<arm::Product_version>(object))
        refuse_object(model, object, "wrong-object-type",
                      "it is no product, version, view or usage");
    return object;
}

template <class Entity>
snapshot<Entity> snapshot_of(const arm::objects& model, arm::any_ref object) {
    const arm::ref<Entity> typed(object.key());
    return {model.read(typed), typed};
}

template <class Entity>
arm::any_ref only_one(const arm::objects& model, arm::any_ref owner,
                      const std::vector<arm::ref<Entity>>& found, const char* what) {
    if (found.size() != 1)
        refuse_object(model, owner, found.empty() ? "not-found" : "ambiguous",
                      "it has " + std::to_string(found.size()) + ' ' + what + ", and not just one");
    return found[0];
}

std::vector<arm::any_ref> assigned_things(const arm::lookup& model, arm::any_ref object) {
    const arm::detail::object_table& table = arm::detail::table_of(model.model());
    number_set keys;
    for (const arm::any_ref assignment : model.assigned_to(object)) {
        const arm::detail::entity_info& entity = table.info(assignment.key());
        const int items = arm::detail::item_member(entity);
        keys.push_back(assignment.key());
        for (std::size_t member = 0; member < entity.attributes.size; ++member)
            if (const arm::detail::values other = table.attribute(assignment.key(), member);
                static_cast<int>(member) != items && other.type->refers())
                for (const arm::detail::scalar& target : other.all())
                    keys.push_back(target.key);
    }
    return arm::detail::sorted_refs(keys);
}

} // namespace detail

const snapshot<arm::Product> product_of(const arm::objects& model, arm::any_ref object) {
    return detail::snapshot_of<arm::Product>(model, detail::rise_to<arm::Product>(model, object));
}

const snapshot<arm::Product_version> version_of(const arm::lookup& model, arm::any_ref object) {
    using version = arm::Product_version;
    object = detail::rise_to<version>(model.model(), object);
    if (!model.model().as<version>(object))
        object =
            detail::only_one(model.model(), object, model.users_of<version>(object), "versions");
    return detail::snapshot_of<version>(model.model(), object);
}

const snapshot<arm::Product_view_definition> part_view_of(const arm::lookup& model,
                                                          arm::any_ref object) {
    using view = arm::Product_view_definition;
    const arm::objects& all = model.model();
    object = detail::rise_to<view>(all, object);
    if (all.as<view>(object))
        return detail::snapshot_of<view>(all, object);
    const arm::any_ref version = version_of(model, object);
    const std::vector<arm::ref<view>> views = model.users_of<view>(version);
    std::vector<arm::ref<view>> designs;
    for (const arm::ref<view> next : views)
        if (const auto context =
                arm::try_read<arm::View_definition_context>(all, all.read(next).initial_context);
            context && detail::is_named(context->life_cycle_stage, "design"))
            designs.push_back(next);
    return detail::snapshot_of<view>(
        all, detail::only_one(all, version, designs.size() == 1 ? designs : views, "views"));
}

std::vector<arm::ref<arm::Part>> find_parts(const arm::objects& model, std::string_view number) {
    const arm::detail::object_table& table = arm::detail::table_of(model);
    std::vector<arm::ref<arm::Part>> found;
    for (const auto part : model.refs<arm::Part>())
        if (detail::trimmed(table.attribute(part.key(), 0)[0].text) == detail::trimmed(number))
            found.push_back(part);
    return found;
}

arm::ref<arm::Part> find_part(const arm::objects& model, std::string_view number) {
    const std::vector<arm::ref<arm::Part>> found = find_parts(model, number);
    if (found.size() != 1)
        detail::refuse(
            found.empty() ? "not-found" : "ambiguous",
            (found.empty() ? "no part has" : std::to_string(found.size()) + " parts have") +
                " the number '" + std::string(number) + "'");
    return found[0];
}

arm::ref<arm::Product_configuration> find_configuration(const arm::objects& model,
                                                        std::string_view id) {
    constexpr std::size_t most_listed = 50;
    std::vector<arm::ref<arm::Product_configuration>> found;
    std::string known;
    std::size_t count = 0;
    for (const auto object : model.refs<arm::Product_configuration>()) {
        const arm::Product_configuration variant = model.read(object);
        const auto family = arm::try_read<arm::Product_concept>(model, variant.item_context);
        const std::string whole = (family ? family->id : "") + '/' + variant.id;
        if (id == detail::trimmed(variant.id) || id == whole)
            found.push_back(object);
        if (++count <= most_listed)
            known += (count == 1 ? "" : ", ") + whole;
    }
    if (found.size() != 1)
        detail::refuse(found.empty() ? "not-found" : "ambiguous",
                       (found.empty() ? "no configuration has the id '"
                                      : "several configurations have the id '") +
                           std::string(id) + "'; there are " + (count == 0 ? "none" : known) +
                           (count > most_listed ? " and more" : ""));
    return found[0];
}

} // namespace stepmap
