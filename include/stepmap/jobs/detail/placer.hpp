#pragma once

#include <stepmap/arm/detail/eraser.hpp>
#include <stepmap/jobs/detail/external_files.hpp>
#include <stepmap/jobs/detail/model_items.hpp>
#include <stepmap/jobs/detail/refusal.hpp>
#include <stepmap/modules/assembly_structure/arm.hpp>
#include <stepmap/modules/contextual_shape_positioning/detail/placement_finder.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <tuple>
#include <vector>

namespace stepmap::detail {

/// Writes the placements of usages. It remembers models, so one serves one edit.
class placer {
public:
    explicit placer(arm::objects& model) : model_(model), shapes_(model, ignored_) {
        require_entities<arm::Contextual_shape_representation, arm::Next_assembly_usage>(
            model, "placing a component");
    }

    /// Throws if it cannot be told what places the usage.
    usage_tie tie_of(arm::any_ref usage) {
        usage_tie tie = placement_finder(shapes_).of(usage);
        if (tie.is_ambiguous)
            refuse_object(
                model_, usage, "bad-placement",
                "its shape has several placed items of the component, and none is known to be its own");
        return tie;
    }

    /// Throws if the view only stands for one in another file, where a component would not be seen.
    void refuse_stub(arm::any_ref view) {
        if (const file_reference file = external_files(shapes_).of(view); !file.name.empty())
            refuse_object(model_, view, "defined-elsewhere",
                          "it is defined in the file '" + file.name + "'; add the component there");
    }

    /// For a usage without a placement. It gets a relationship with the component first, also
    /// beside reversed ones. Only beside placed items is it one of them: given both forms in one
    /// assembly, Open CASCADE moves all of those items by the last one's target.
    void place(arm::ref<arm::Next_assembly_usage> usage, const placement& where) {
        const arm::Next_assembly_usage ends = model_.read(usage);
        const model_ref like = chief(shapes_.models_of(ends.related_view));
        const model_ref assembly = model_of(ends.relating_view, like);
        const model_ref component = model_of(ends.related_view, assembly);
        const arm::ref<arm::Axis_placement> source = origin_of(component);
        const arm::ref<arm::Axis_placement> target =
            add_frame(model_, where, shapes_.unit(assembly));
        add_item(model_, assembly, target);
        const auto shape = shape_of<arm::Contextual_item_shape>(usage);
        if (has_placed_items(assembly))
            return place_as_item(shape, assembly, {"", source, component, target});
        model_.add(arm::Contextual_shape_representation{
            .contextual_shape = shape,
            .representing_relationship =
                model_.add(arm::Geometric_relationship_with_placement_transformation{
                    .rep_1 = component,
                    .rep_2 = assembly,
                    .transformation = model_.add(arm::Axis_placement_mapping{source, target})})});
    }

    /// Gives the usage's own transformation a new target, and returns what may now be unused.
    /// Nothing if it has none that can take one. The old target is never changed, since others may
    /// share it.
    std::vector<arm::any_ref> retarget(arm::any_ref usage, const usage_tie& tie,
                                       const placement& where) {
        const std::optional<placement> source =
            frame_of(model_, tie.source, shapes_.unit(tie.component));
        if (!source || !model_.contains(tie.target) || !model_.contains(tie.assembly) ||
            is_shared(tie))
            return {};
        const arm::ref<arm::Axis_placement> target =
            add_frame(model_, where * *source, shapes_.unit(tie.assembly));
        std::vector<arm::any_ref> released{tie.target};
        if (const auto item = model_.as<arm::Geometric_placement>(tie.mover))
            edit(model_, item, [&](arm::Geometric_placement& values) { values.target = target; });
        else
            released.push_back(remap(tie, target));
        const bool is_free = !is_in_use(model_, tie.target);
        for (const model_ref other : shapes_.models_of(usage))
            replace_item(other, tie.target, target);
        if (!is_free || !replace_item(tie.assembly, tie.target, target))
            add_item(model_, tie.assembly, target);
        return released;
    }

    /// A model keeps its last item, so the old target of its only usage can go only now.
    void drop_old_target(const usage_tie& old) {
        if (!model_.contains(old.assembly) || !model_.contains(old.target) ||
            is_in_use(model_, old.target))
            return;
        edit(model_, old.assembly, [&](arm::Geometric_model& values) {
            if (values.items.size() > 1)
                std::erase_if(values.items,
                              [&](const auto& item) { return held(item) == old.target; });
        });
        arm::detail::eraser erasing(arm::detail::table_of(model_));
        erasing.release(old.target.key());
        erasing.sweep();
    }

    /// The links that place the usage, or give its shape a model.
    [[nodiscard]] std::vector<arm::any_ref> links_of(arm::any_ref usage) const {
        std::vector<arm::any_ref> links;
        for (const arm::any_ref shape : shapes_.shapes_of(usage))
            for (const char* entity : {arm::Contextual_shape_representation::entity_name,
                                       arm::Shape_description_association::entity_name})
                for (const arm::any_ref link : shapes_.in().users_of(entity, shape))
                    links.push_back(link);
        return links;
    }

private:
    [[nodiscard]] bool has_placed_items(model_ref assembly) const {
        return std::ranges::any_of(model_.read(assembly).items, [&](const auto& item) {
            return bool(model_.as<arm::Geometric_placement_operation>(held(item)));
        });
    }

    void place_as_item(arm::ref<arm::Contextual_item_shape> shape, model_ref assembly,
                       const arm::Geometric_placement& values) {
        const arm::ref<arm::Geometric_placement_operation> item = model_.add(values);
        add_item(model_, assembly, item);
        model_.add(arm::Shape_placement_association{
            shape,
            model_.add(arm::Geometric_placement_model{
                .context_of_items = model_.read(assembly).context_of_items, .items = {item}})});
    }
    [[nodiscard]] bool is_shared(const usage_tie& tie) const {
        const arm::lookup& in = shapes_.in();
        std::size_t users = in.users_of<arm::Contextual_shape_representation>(tie.mover).size();
        for (const arm::any_ref holder : in.users_of<arm::Geometric_placement_model>(tie.mover))
            users += in.users_of<arm::Shape_description_association>(holder).size();
        return users > 1;
    }

    /// Returns the mapping that the relationship had.
    arm::any_ref remap(const usage_tie& tie, arm::ref<arm::Axis_placement> target) {
        using relationship = arm::Geometric_relationship_with_placement_transformation;
        const auto link = model_.as<relationship>(tie.mover);
        const arm::ref<arm::Axis_placement_mapping> old = model_.read(link).transformation;
        arm::Axis_placement_mapping items = model_.read(old);
        (tie.target_is_first ? items.source : items.target) = target;
        if (shapes_.in().users_of<relationship>(old).size() == 1)
            model_.write(old, items);
        else
            edit(model_, link,
                 [&](relationship& values) { values.transformation = model_.add(items); });
        return old;
    }

    bool replace_item(model_ref shape, arm::any_ref old, arm::ref<arm::Axis_placement> with) {
        const bool is_listed = shapes_.lists(shape, old);
        if (is_listed)
            edit(model_, shape, [&](arm::Geometric_model& values) {
                for (arm::geometric_model_item& item : values.items)
                    item = held(item) == old ? with : item;
            });
        return is_listed;
    }

    template <class Shape, class Owner>
    arm::ref<Shape> shape_of(Owner owner) {
        const auto found = shapes_.in().users_of<Shape>(owner);
        return found.empty() ? model_.add(Shape{.description = "", .described_element = owner})
                             : found[0];
    }

    /// Of several models: one that other usages place, or that has geometry, or the most
    /// placements.
    [[nodiscard]] model_ref chief(const std::vector<model_ref>& models) const {
        const auto rank = [&](model_ref of) {
            const arm::lookup& in = shapes_.in();
            bool is_drawn = !in.users_of<arm::Geometric_placement_operation>(of).empty();
            for (const arm::any_ref link : in.users_of<arm::Geometric_model_relationship>(of))
                is_drawn =
                    is_drawn || !in.users_of<arm::Contextual_shape_representation>(link).empty();
            return std::tuple(is_drawn, model_.has_unread_members(of),
                              model_.read(of).items.size());
        };
        if (models.size() < 2)
            return models.empty() ? model_ref() : models[0];
        return *std::ranges::max_element(models, {}, rank);
    }

    model_ref model_of(arm::ref<arm::Product_view_definition> view, model_ref like) {
        if (const model_ref found = chief(shapes_.models_of(view)))
            return found;
        const model_ref made =
            model_.add(arm::Geometric_model{.context_of_items = space_like(like)});
        model_.add(arm::Shape_description_association{shape_of<arm::Item_shape>(view), made});
        (void)origin_of(made);
        return made;
    }

    /// Each model has a context of its own.
    arm::ref<arm::Geometric_coordinate_space> space_like(model_ref other) {
        if (shapes_.stated_unit(other)) {
            const auto space = model_.read(model_.read(other).context_of_items);
            return model_.add(arm::Geometric_coordinate_space{.units = space.units,
                                                              .accuracies = space.accuracies});
        }
        return model_.add(arm::Geometric_coordinate_space{
            .units = {
                model_.add(arm::Unit{"metre", true, arm::si_prefix::milli, arm::unit_kind::length}),
                model_.add(arm::Unit{"radian", true, {}, arm::unit_kind::plane_angle}),
                model_.add(arm::Unit{"steradian", true, {}, arm::unit_kind::solid_angle})}});
    }

    /// An item at the identity, which is added if there is none.
    arm::ref<arm::Axis_placement> origin_of(model_ref shape) {
        for (const arm::geometric_model_item& item : model_.read(shape).items)
            if (const auto frame = frame_of(model_, held(item), 1);
                frame && frame->is_near({}, 1e-12))
                return model_.as<arm::Axis_placement>(held(item));
        const arm::ref<arm::Axis_placement> made = add_frame(model_, {}, 1);
        add_item(model_, shape, made);
        return made;
    }

    arm::objects& model_;
    report ignored_{{.diagnostics = 0}};
    shape_finder shapes_;
};

} // namespace stepmap::detail
