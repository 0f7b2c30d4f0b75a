#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/arm/lookup.hpp>
#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/modules/elemental_geometric_shape/detail/frames.hpp>
#include <stepmap/modules/shape_property_assignment/arm.hpp>

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::detail {

using model_ref = arm::ref<arm::Geometric_model>;

/// Finds the models of views and usages, their items and their units, and remembers what it found.
class shape_finder {
public:
    shape_finder(arm::lookup in, report& log) : in_(in), log_(log) {}

    [[nodiscard]] const arm::lookup& in() const { return in_; }
    [[nodiscard]] const arm::objects& model() const { return in_.model(); }

    [[nodiscard]] std::vector<arm::ref<arm::Item_shape>> shapes_of(arm::any_ref owner) const {
        return in_.users_of<arm::Item_shape>(owner);
    }

    const std::vector<model_ref>& models_of(arm::any_ref owner) {
        const auto [place, is_new] = models_.try_emplace(owner.key());
        if (is_new)
            for (const arm::any_ref shape : shapes_of(owner))
                for (const auto link : in_.users_of<arm::Shape_description_association>(shape))
                    if (const model_ref found =
                            model().as<arm::Geometric_model>(model().read(link).representation))
                        place->second.push_back(found);
        return place->second;
    }

    bool is_model_of(arm::any_ref owner, arm::any_ref candidate) {
        const std::vector<model_ref>& all = models_of(owner);
        return std::ranges::find(all, candidate) != all.end();
    }

    bool lists(model_ref shape, arm::any_ref item) {
        return contents_of(shape).items.contains(item.key());
    }

    arm::any_ref context_of(model_ref shape) { return contents_of(shape).context; }

    std::optional<double> stated_unit(model_ref shape) {
        return unit_of_context(contents_of(shape).context);
    }

    /// The size of the model's length unit in millimetres. Without one, its numbers are taken as
    /// such.
    double unit(model_ref shape) {
        const std::optional<double> found = stated_unit(shape);
        if (!found && model().contains(shape) &&
            !std::exchange(contents_of(shape).is_reported, true))
            warn(shape, "no-length-unit",
                 "its context has no length unit; millimetres are assumed");
        return found.value_or(1);
    }

    std::optional<double> unit_of_context(arm::any_ref context) {
        const auto [place, is_new] = units_.try_emplace(context.key());
        if (is_new)
            place->second = length_unit_of(model(), context);
        return place->second;
    }

    void warn(arm::any_ref object, const char* code, const std::string& message) {
        log_.add_or_sum(finding_at(arm::detail::table_of(model()), object.key(), severity::warning,
                                   code, message));
    }

private:
    struct contents {
        number_set items;
        arm::any_ref context;
        bool is_reported = false;
    };

    contents& contents_of(model_ref shape) {
        const auto [place, is_new] = contents_.try_emplace(shape.key());
        if (const auto read =
                is_new ? arm::try_read<arm::Geometric_model>(model(), shape) : std::nullopt) {
            for (const arm::geometric_model_item& item : read->items)
                place->second.items.push_back(held(item).key());
            place->second.items.sort();
            place->second.context = read->context_of_items;
        }
        return place->second;
    }

    arm::lookup in_;
    report& log_;
    std::map<object_key, std::vector<model_ref>> models_;
    std::map<object_key, contents> contents_;
    std::map<object_key, std::optional<double>> units_;
};

} // namespace stepmap::detail
