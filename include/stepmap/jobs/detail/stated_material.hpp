#pragma once

#include <stepmap/jobs/detail/wording.hpp>
#include <stepmap/jobs/part_facts.hpp>
#include <stepmap/modules/generic_material_aspects/arm.hpp>
#include <stepmap/modules/part_definition_relationship/arm.hpp>
#include <stepmap/modules/shape_property_assignment/detail/shape_finder.hpp>

#include <cmath>
#include <map>
#include <optional>
#include <string>

namespace stepmap::detail {

/// Finds the material, density and mass that are stated of a view, in each form that files have.
class stated_material {
public:
    stated_material(shape_finder& shapes, const number_set& raw_materials)
        : shapes_(shapes), in_(shapes.in()), model_(shapes.model()), raw_materials_(raw_materials) {
    }

    void fill(arm::any_ref view, part_facts& facts) {
        from_properties(view, facts);
        from_designation(view, facts);
        if (facts.material.empty() || !facts.density_kg_m3)
            from_stock(view, facts);
    }

private:
    void from_properties(arm::any_ref view, part_facts& facts) {
        for (const auto property :
             in_.users_of<arm::Assigned_property>(view, "described_element")) {
            const std::string name = model_.read(property).name;
            for (const auto link : in_.users_of<arm::Property_representation>(property))
                if (const auto values =
                        arm::try_read<arm::Representation>(model_, model_.read(link).rep))
                    for (const arm::any_ref item : values->items)
                        from_item(name, values->name, item, facts);
        }
    }

    // The representation's name decides: the property's name and description vary.
    void from_item(const std::string& property, const std::string& group, arm::any_ref item,
                   part_facts& facts) {
        if (const auto text = arm::try_read<arm::String_representation_item>(model_, item);
            text && is_named(group, "material name") && facts.material.empty()) {
            facts.material = tidy(tidy(text->name).empty() ? text->string_value : text->name);
            facts.material_description =
                tidy(text->string_value) == facts.material ? "" : tidy(text->string_value);
        }
        const auto number = model_.as<arm::Value_with_unit>(item);
        if (!number)
            return;
        const std::string label = model_.read(model_.as<arm::Representation_item>(item)).name;
        if (!facts.density_kg_m3 &&
            (is_named(group, "density") || is_named(label, "density measure")))
            facts.density_kg_m3 = density(number);
        else if (states_mass(property, label))
            take_mass(number, facts);
    }

    void take_mass(arm::ref<arm::Value_with_unit> item, part_facts& facts) {
        const std::optional<quantity> mass = quantity_of(model_, item);
        if (!mass)
            return;
        if (!mass->unit.converts_to(units::kilogram))
            return shapes_.warn(item, "wrong-unit",
                                "its unit, " + to_string(mass->unit) +
                                    ", is no mass; it is not taken");
        const double kilograms = mass->in(units::kilogram);
        if (kilograms < 0)
            shapes_.warn(item, "doubtful-number", "the mass is negative; it is not taken");
        else if (!facts.mass_kg)
            facts.mass_kg = kilograms;
        else if (std::abs(*facts.mass_kg - kilograms) > 1e-6 * kilograms)
            shapes_.warn(item, "doubtful-number",
                         "the part has another mass too; the first is taken");
    }

    /// Exporters often get the exponents wrong, and seldom the two units.
    std::optional<double> density(arm::ref<arm::Value_with_unit> item) {
        const std::optional<quantity> stated = quantity_of(model_, item);
        if (!stated)
            return std::nullopt;
        if (stated->unit.converts_to(units::kilogram_per_cubic_metre))
            return stated->in(units::kilogram_per_cubic_metre);
        const std::optional<double> mass = factor_in(model_.read(item).unit, units::kilogram);
        const std::optional<double> length = factor_in(model_.read(item).unit, units::metre);
        shapes_.warn(item, mass && length ? "repaired-unit" : "wrong-unit",
                     "its unit, " + to_string(stated->unit) + ", is no density; " +
                         (mass && length ? "it is taken as the mass over the length cubed"
                                         : "the density is unknown"));
        return mass && length ? std::optional(stated->value * *mass / std::pow(*length, 3))
                              : std::nullopt;
    }

    /// The size of that factor of a derived unit which is of the kind of `wanted`.
    [[nodiscard]] std::optional<double> factor_in(arm::any_ref unit,
                                                  const units::unit& wanted) const {
        if (const auto derived = arm::try_read<arm::Derived_unit>(model_, unit))
            for (const arm::any_ref listed : derived->elements)
                if (const auto factor = arm::try_read<arm::Derived_unit_element>(model_, listed);
                    factor && model_.contains(factor->base_unit))
                    if (const quantity one{1, unit_of(model_, factor->base_unit)};
                        one.unit.converts_to(wanted))
                        return one.in(wanted);
        return std::nullopt;
    }

    void from_designation(arm::any_ref view, part_facts& facts) const {
        const auto take = [&](arm::any_ref item) {
            for (const auto designation : in_.users_of<arm::Material_identification>(item))
                facts.material = facts.material.empty()
                                     ? tidy(model_.read(designation).material_name)
                                     : facts.material;
        };
        take(view);
        for (const arm::any_ref shape : shapes_.shapes_of(view))
            take(shape);
    }

    void from_stock(arm::any_ref view, part_facts& facts) {
        const part_facts* best = nullptr;
        int best_priority = 0;
        for (const auto object : in_.users_of<arm::Make_from_relationship>(view, "relating_view")) {
            const arm::Make_from_relationship link = model_.read(object);
            const part_facts& stock = material_of(link.related_view);
            if (!stock.material.empty() &&
                (best == nullptr || link.priority.value_or(1) < best_priority)) {
                best = &stock;
                best_priority = link.priority.value_or(1);
            }
        }
        if (best == nullptr || (!facts.material.empty() && facts.material != best->material))
            return;
        facts.material = best->material;
        facts.material_description = best->material_description;
        facts.density_kg_m3 = facts.density_kg_m3 ? facts.density_kg_m3 : best->density_kg_m3;
    }

    /// A raw material is named by its product. Other stock, such as a casting, may state its own.
    const part_facts& material_of(arm::any_ref stock) {
        const auto [place, is_new] = stock_.try_emplace(stock.key());
        part_facts& facts = place->second;
        const auto view =
            is_new ? arm::try_read<arm::Product_view_definition>(model_, stock) : std::nullopt;
        const auto version =
            view ? arm::try_read<arm::Product_version>(model_, view->defined_version)
                 : std::nullopt;
        if (!version || !model_.contains(version->of_product))
            return facts;
        from_properties(stock, facts);
        from_designation(stock, facts);
        if (facts.material.empty() &&
            (facts.density_kg_m3 || raw_materials_.contains(version->of_product.key()))) {
            const arm::Product product = model_.read(version->of_product);
            facts.material = tidy(tidy(product.id).empty() ? product.name : product.id);
            facts.material_description =
                tidy(product.name) == facts.material ? "" : tidy(product.name);
        }
        return facts;
    }

    shape_finder& shapes_;
    arm::lookup in_;
    const arm::objects& model_;
    const number_set& raw_materials_;
    std::map<object_key, part_facts> stock_;
};

} // namespace stepmap::detail
