#pragma once

#include <stepmap/jobs/detail/wording.hpp>
#include <stepmap/jobs/part_facts.hpp>
#include <stepmap/modules/geometric_validation_property_representation/arm.hpp>
#include <stepmap/modules/shape_property_assignment/detail/shape_finder.hpp>

#include <cmath>
#include <optional>

namespace stepmap::detail {

/// Finds the volume, area and centroid that are stated of a view.
class stated_shape {
public:
    explicit stated_shape(shape_finder& shapes) : shapes_(shapes), model_(shapes.model()) {}

    /// The same values often come twice, for the part and for its solids. The part's go first.
    void fill(arm::any_ref view, part_facts& facts) {
        for (const model_ref shape : shapes_.models_of(view))
            facts.length_unit_mm =
                facts.length_unit_mm ? facts.length_unit_mm : shapes_.stated_unit(shape);
        for (const arm::any_ref shape : shapes_.shapes_of(view)) {
            take_missing(facts, of(shape, facts.length_unit_mm));
            if (!facts.volume_mm3 || !facts.area_mm2 || !facts.centroid_mm)
                take_missing(facts, of_solids(shape, facts.length_unit_mm));
        }
    }

private:
    struct values {
        std::optional<double> volume;
        std::optional<double> area;
        std::optional<vector3> centroid;
    };

    static void take_missing(part_facts& facts, const values& found) {
        facts.volume_mm3 = facts.volume_mm3 ? facts.volume_mm3 : found.volume;
        facts.area_mm2 = facts.area_mm2 ? facts.area_mm2 : found.area;
        facts.centroid_mm = facts.centroid_mm ? facts.centroid_mm : found.centroid;
    }

    /// Such as 'independent curve centroid'.
    static bool is_centroid_of_something_else(const std::string& name) {
        return name.ends_with("centroid") && !is_named(name, "centroid");
    }

    /// One representation may hold all three, so the item's name decides where it can.
    values of(arm::any_ref element, std::optional<double> shape_unit) {
        values found;
        for (const auto object :
             shapes_.in().users_of<arm::Geometric_validation_property>(element)) {
            const arm::Geometric_validation_property stated = model_.read(object);
            const auto item =
                arm::try_read<arm::Representation_item>(model_, held(stated.property_value));
            if (!item)
                continue;
            const std::optional<double> own_unit = shapes_.unit_of_context(stated.context_of_items);
            const double unit = own_unit ? *own_unit : shape_unit.value_or(1);
            const auto is = [&](const char* item_name, const char* name) {
                return is_named(item->name, item_name) ||
                       (trimmed(item->name).empty() && is_named(stated.name, name));
            };
            if (is("volume measure", "volume"))
                found.volume =
                    amount(held(stated.property_value), units::cubic_millimetre, std::pow(unit, 3));
            else if (is("surface area measure", "surface area") ||
                     (!found.area && is_named(item->name, "wetted area measure")))
                found.area = amount(held(stated.property_value), units::square_millimetre,
                                    std::pow(unit, 2));
            else if (is_named(item->name, "centre point") &&
                     !is_centroid_of_something_else(stated.name))
                found.centroid = point_of(model_, held(stated.property_value), unit);
        }
        return found;
    }

    /// An element without a volume is a face, an edge or the like.
    values of_solids(arm::any_ref shape, std::optional<double> unit) {
        values all{0.0, 0.0, vector3{}};
        for (const arm::any_ref element : shapes_.in().users_of<arm::Shape_element>(shape)) {
            const values one = of(element, unit);
            if (!one.volume)
                continue;
            *all.volume += *one.volume;
            all.area = all.area && one.area ? std::optional(*all.area + *one.area) : std::nullopt;
            all.centroid =
                all.centroid && one.centroid
                    ? std::optional(sum(*all.centroid, scaled(*one.centroid, *one.volume)))
                    : std::nullopt;
        }
        if (!std::isnormal(*all.volume))
            return {};
        if (all.centroid)
            all.centroid = scaled(*all.centroid, 1 / *all.volume);
        return all;
    }

    std::optional<double> amount(arm::any_ref item, const units::unit& wanted,
                                 double context_factor) {
        std::optional<double> number;
        if (const auto global = arm::try_read<arm::Numerical_item_with_global_unit>(model_, item)) {
            if (const double* value =
                    boost::variant2::get_if<double>(&global->value_component.value))
                number = *value * context_factor;
        } else if (const auto own = model_.as<arm::Value_with_unit>(item)) {
            const std::optional<quantity> value = quantity_of(model_, own);
            const bool converts = value && value->unit.converts_to(wanted);
            if (value && !converts)
                shapes_.warn(item, "repaired-unit",
                             "its unit, " + to_string(value->unit) + ", is not of the kind of " +
                                 to_string(wanted) + "; the length unit of its context is used");
            if (value)
                number = converts ? value->in(wanted) : value->value * context_factor;
        }
        if (number && *number < 0)
            shapes_.warn(item, "doubtful-number", "it is negative, and is not taken");
        return number && std::isfinite(*number) && *number >= 0 ? number : std::nullopt;
    }

    shape_finder& shapes_;
    const arm::objects& model_;
};

} // namespace stepmap::detail
