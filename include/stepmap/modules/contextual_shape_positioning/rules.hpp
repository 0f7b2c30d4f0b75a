#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/arm/try_read.hpp>
#include <stepmap/express/detail/relation.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/contextual_shape_positioning/module.hpp>

#include <initializer_list>

namespace stepmap::detail {

template <>
struct rules_of<modules::contextual_shape_positioning> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object :
             model.refs<arm::Geometric_model_relationship_with_transformation>())
            if (const auto link = model.read(object);
                model.contains(link.rep_1) && model.contains(link.rep_2) &&
                model.read(link.rep_1).context_of_items == model.read(link.rep_2).context_of_items)
                rules.broken(object, "Geometric_model_relationship_with_transformation.WR1",
                             "its two models have one context", severity::warning);

        const owners known(model);
        for (const auto object : model.refs<arm::Contextual_shape_representation>()) {
            const arm::Contextual_shape_representation tie = model.read(object);
            if (const auto link = arm::try_read<arm::Geometric_model_relationship>(
                    model, tie.representing_relationship))
                known.check(object, tie.contextual_shape, {link->rep_1, link->rep_2}, rules);
        }
        for (const auto object : model.refs<arm::Shape_placement_association>()) {
            const arm::Shape_placement_association tie = model.read(object);
            if (!model.contains(tie.representation))
                continue;
            for (const auto& item : model.read(tie.representation).items)
                if (const auto placed =
                        arm::try_read<arm::Geometric_placement_operation>(model, held(item)))
                    known.check(object, tie.represented_characteristic,
                                {placed->template_definition, known.holder_of(held(item))}, rules);
        }
    }

private:
    /// The views that each model is the shape of, and the model of a view that lists each placed
    /// one.
    class owners {
    public:
        explicit owners(const arm::objects& model) : model_(model) {
            for (const auto object : model.refs<arm::Shape_description_association>()) {
                const arm::Shape_description_association link = model.read(object);
                const auto shape =
                    arm::try_read<arm::Item_shape>(model, held(link.represented_characteristic));
                if (!shape ||
                    !model.as<arm::Product_view_definition>(held(shape->described_element)) ||
                    !model.contains(link.representation))
                    continue;
                views_.add(link.representation.key(), held(shape->described_element).key());
                for (const auto& item : model.read(link.representation).items)
                    holders_.add(held(item).key(), link.representation.key());
            }
            views_.sort();
            holders_.sort();
        }

        [[nodiscard]] arm::any_ref holder_of(arm::any_ref item) const {
            const relation::run found = holders_.run_of(item.key());
            return arm::any_ref(found.last - found.first == 1 ? holders_[found.first].to : 0);
        }

        /// Exporters reverse the two models, and some use one that is of no view. So only a model
        /// of other views is a fault: that is what is drawn, whatever the usage says.
        void check(arm::any_ref tie, arm::any_ref shape, std::initializer_list<arm::any_ref> models,
                   rule_report& rules) const {
            const auto placed = arm::try_read<arm::Contextual_item_shape>(model_, shape);
            const auto usage =
                placed
                    ? arm::try_read<arm::View_definition_usage>(model_, placed->described_element)
                    : std::nullopt;
            for (const arm::any_ref used : models)
                if (usage && !views_.run_of(used.key()).empty() &&
                    !views_.contains(used.key(), usage->relating_view.key()) &&
                    !views_.contains(used.key(), usage->related_view.key()))
                    return rules.broken(
                        tie, "coordinated_assembly_and_shape.WR1",
                        "it names the model of a view that is neither the assembly nor the component of its usage; replace_component changes both");
        }

    private:
        const arm::objects& model_;
        relation views_;
        relation holders_;
    };
};

} // namespace stepmap::detail
