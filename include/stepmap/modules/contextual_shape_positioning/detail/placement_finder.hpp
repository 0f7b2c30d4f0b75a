#pragma once

#include <stepmap/modules/contextual_shape_positioning/arm.hpp>
#include <stepmap/modules/shape_property_assignment/detail/shape_finder.hpp>

#include <optional>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// How a usage is placed, with the file's reversals undone.
struct usage_tie {
    arm::any_ref link{};  ///< The Contextual_shape_representation or Shape_placement_association.
    arm::any_ref mover{}; ///< The relationship, or the placed item.
    model_ref assembly{};
    model_ref component{};
    arm::any_ref source{};        ///< In the component; null for an operator.
    arm::any_ref target{};        ///< In the assembly.
    bool target_is_first = false; ///< In the relationship's Axis_placement_mapping.
    std::optional<placement> motion{};
    bool is_ambiguous = false; ///< It is not known which of several placed items is the usage.
};

/// Goes from a usage to its matrix.
class placement_finder {
public:
    explicit placement_finder(shape_finder& shapes) : shapes_(shapes), model_(shapes.model()) {}

    /// By the first form that the usage has; its `link` is null if it has none.
    usage_tie of(arm::any_ref usage) {
        for (const arm::any_ref shape : shapes_.shapes_of(usage)) {
            for (const auto link :
                 shapes_.in().users_of<arm::Contextual_shape_representation>(shape))
                if (usage_tie found = by_relationship(link); found.link)
                    return found;
            for (const auto link : shapes_.in().users_of<arm::Shape_description_association>(shape))
                if (usage_tie found = by_placed_item(link); found.link)
                    return found;
        }
        return {};
    }

    usage_tie by_relationship(arm::ref<arm::Contextual_shape_representation> link) {
        const arm::Contextual_shape_representation ends = model_.read(link);
        const auto usage = usage_of(ends.contextual_shape);
        const auto models = arm::try_read<arm::Geometric_model_relationship>(
            model_, ends.representing_relationship);
        if (!usage || !models)
            return {};
        usage_tie tie{link, ends.representing_relationship, models->rep_2, models->rep_1};
        if (const auto moved =
                arm::try_read<arm::Geometric_relationship_with_placement_transformation>(model_,
                                                                                         tie.mover))
            take_items(tie, moved->transformation);
        else if (const auto changed =
                     arm::try_read<arm::Geometric_relationship_with_operator_transformation>(
                         model_, tie.mover))
            tie.motion = motion(tie.mover, changed->transformation, tie.assembly);
        else if (share_space(tie.assembly, tie.component))
            tie.motion = placement();
        if (is_reversed(*usage, tie)) {
            std::swap(tie.assembly, tie.component);
            std::swap(tie.source, tie.target);
            tie.target_is_first = !tie.target_is_first;
            tie.motion = tie.motion ? std::optional(tie.motion->inverse()) : std::nullopt;
        }
        return tie;
    }

    usage_tie by_placed_item(arm::ref<arm::Shape_description_association> link) {
        const arm::Shape_description_association ends = model_.read(link);
        const auto usage = usage_of(held(ends.represented_characteristic));
        const std::vector<arm::any_ref> items =
            usage ? placed_items(ends.representation, usage->related_view)
                  : std::vector<arm::any_ref>();
        if (items.empty())
            return {};
        if (items.size() > 1) {
            shapes_.warn(link, "bad-placement",
                         "its model places the component several times; the position is unknown");
            return {.link = link, .is_ambiguous = true};
        }
        const arm::any_ref item = items[0];
        const auto operation = model_.read(model_.as<arm::Geometric_placement_operation>(item));
        usage_tie tie{link, item, holder_of(item, usage->relating_view, ends.representation),
                      operation.template_definition};
        if (const auto moved = arm::try_read<arm::Geometric_placement>(model_, item)) {
            tie.source = moved->source;
            tie.target = moved->target;
            tie.motion = motion(tie);
        } else if (const auto changed =
                       arm::try_read<arm::Geometric_operator_transformation>(model_, item)) {
            tie.motion =
                motion(item, changed->target, tie.assembly); // As Open CASCADE, without its source.
        }
        return tie;
    }

private:
    [[nodiscard]] std::optional<arm::View_definition_usage> usage_of(arm::any_ref shape) const {
        const auto read = arm::try_read<arm::Item_shape>(model_, shape);
        return read ? arm::try_read<arm::View_definition_usage>(model_,
                                                                held(read->described_element))
                    : std::nullopt;
    }

    /// SolidWorks names the assembly first. The usage is trusted.
    bool is_reversed(const arm::View_definition_usage& usage, const usage_tie& tie) {
        const bool is_right = shapes_.is_model_of(usage.related_view, tie.component) &&
                              shapes_.is_model_of(usage.relating_view, tie.assembly);
        return !is_right && (shapes_.is_model_of(usage.related_view, tie.assembly) ||
                             shapes_.is_model_of(usage.relating_view, tie.component));
    }

    /// HOOPS has the models right, and the items exchanged.
    void take_items(usage_tie& tie, arm::any_ref mapping) {
        const auto items = arm::try_read<arm::Axis_placement_mapping>(model_, mapping)
                               .value_or(arm::Axis_placement_mapping{});
        const auto fits = [&](arm::any_ref first, arm::any_ref second) {
            return shapes_.lists(tie.component, first) && shapes_.lists(tie.assembly, second);
        };
        if (!fits(items.source, items.target)) {
            tie.target_is_first = fits(items.target, items.source);
            if (!tie.target_is_first)
                shapes_.warn(
                    tie.mover, "unlisted-placement",
                    "its placements are not items of its two models; they are taken in their order");
        }
        tie.source = tie.target_is_first ? items.target : items.source;
        tie.target = tie.target_is_first ? items.source : items.target;
        tie.motion = motion(tie);
    }

    std::optional<placement> motion(const usage_tie& tie) {
        const std::optional<placement> from = motion(tie.mover, tie.source, tie.component);
        const std::optional<placement> to =
            from ? motion(tie.mover, tie.target, tie.assembly) : std::nullopt;
        return to ? std::optional(*to * from->inverse()) : std::nullopt;
    }

    std::optional<placement> motion(arm::any_ref mover, arm::any_ref item, model_ref within) {
        std::optional<placement> frame = frame_of(model_, item, shapes_.unit(within));
        if (!frame)
            shapes_.warn(
                model_.contains(item) ? item : mover, "bad-placement",
                "a point or an axis is unreadable, or its axes are zero or parallel; the position is unknown");
        return frame;
    }

    bool share_space(model_ref one, model_ref other) {
        return model_.contains(one) && model_.contains(other) &&
               shapes_.context_of(one) == shapes_.context_of(other);
    }

    /// Those that show the component, or else the first.
    std::vector<arm::any_ref> placed_items(model_ref within, arm::any_ref component) {
        std::vector<arm::any_ref> showing;
        arm::any_ref first;
        for (const arm::geometric_model_item& item :
             arm::try_read<arm::Geometric_model>(model_, within)
                 .value_or(arm::Geometric_model{})
                 .items)
            if (const auto placed =
                    arm::try_read<arm::Geometric_placement_operation>(model_, held(item))) {
                if (shapes_.is_model_of(component, placed->template_definition))
                    showing.push_back(held(item));
                first = first ? first : held(item);
            }
        return showing.empty() && first ? std::vector{first} : showing;
    }

    /// The target has the unit of the assembly's model, since eMatrix gives the other none.
    model_ref holder_of(arm::any_ref item, arm::any_ref assembly, model_ref otherwise) {
        const std::vector<model_ref>& models = shapes_.models_of(assembly);
        for (const model_ref next : models)
            if (shapes_.lists(next, item))
                return next;
        return models.empty() ? otherwise : models[0];
    }

    shape_finder& shapes_;
    const arm::objects& model_;
};

} // namespace stepmap::detail
