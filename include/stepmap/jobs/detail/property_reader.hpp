#pragma once

#include <stepmap/arm/lookup.hpp>
#include <stepmap/jobs/detail/refusal.hpp>
#include <stepmap/jobs/detail/unit_writer.hpp>
#include <stepmap/jobs/detail/wording.hpp>
#include <stepmap/jobs/property.hpp>
#include <stepmap/modules/measure_representation/arm.hpp>
#include <stepmap/protocols/literal_items/arm.hpp>

#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// A property, with the place of its value. Those two are null for one that has none.
struct stated_property : property {
    arm::ref<arm::Property_representation> link{};
    arm::ref<arm::Representation_item> item{};
    std::string item_name{};
    std::string group{}; ///< The name of its representation.

    /// CAD systems put the name of a material where other items have their own.
    [[nodiscard]] bool is_material() const {
        return is_named(group, "material name") && value.text();
    }

    /// A value that is left alone in its property shows that one's name, and keeps its own too.
    [[nodiscard]] bool is_called(std::string_view wanted) const {
        return name == wanted || (item_name == wanted && !wanted.empty());
    }
};

/// The unit is that one of the context which suits the type of the number.
inline property_value value_in_context(const arm::objects& model, const arm::measure_value& value,
                                       arm::any_ref context) {
    constexpr double exact_integers = 9007199254740992.0;
    const double* number = boost::variant2::get_if<double>(&value.value);
    if (number == nullptr)
        return boost::variant2::get<std::string>(value.value);
    if (value.type == "count_measure" && std::abs(*number) <= exact_integers &&
        std::trunc(*number) == *number)
        return static_cast<std::int64_t>(*number);
    if (const auto global = arm::try_read<arm::Numerical_representation_context>(model, context))
        for (const arm::ref<arm::Unit> unit : global->units)
            if (model.contains(unit))
                if (const quantity amount{*number, unit_of(model, unit)};
                    value.type != "numeric_measure" &&
                    value.type.ends_with(kind_of_measure(amount.unit).type))
                    return amount;
    return *number;
}

/// Unset for an item that is no value, such as a point.
inline std::optional<property_value> value_of_item(const arm::objects& model, arm::any_ref item,
                                                   arm::any_ref context) {
    if (const auto text = arm::try_read<arm::String_representation_item>(model, item))
        return text->string_value;
    if (const auto measured = model.as<arm::Value_with_unit>(item)) {
        const std::optional<quantity> amount = quantity_of(model, measured);
        return amount ? *amount : value_in_context(model, model.read(measured).value_component, {});
    }
    if (const auto bare = arm::try_read<arm::Numerical_item_with_global_unit>(model, item))
        return value_in_context(model, bare->value_component, context);
    if (const auto whole = arm::try_read<arm::Integer_representation_item>(model, item))
        return whole->integer_value;
    if (const auto real = arm::try_read<arm::Real_representation_item>(model, item))
        return real->real_value;
    if (const auto truth = arm::try_read<arm::Boolean_representation_item>(model, item))
        return truth->boolean_value;
    return std::nullopt;
}

/// Exporters put the name on the property or on the item, and have forms of their own for three.
inline void give_name(stated_property& stated, const std::string& property, bool is_alone) {
    const bool is_telling = is_alone && !property.empty() &&
                            !is_named(property, "user defined attribute") &&
                            !is_named(property, "document property");
    const std::optional<quantity> amount = stated.value.amount();
    stated.name = is_telling || stated.item_name.empty() ? property : stated.item_name;
    if (stated.is_material()) {
        stated.name = "material";
        if (!stated.item_name.empty())
            stated.value = std::exchange(stated.item_name, {});
    } else if (amount && (is_named(stated.group, "density") ||
                          is_named(stated.item_name, "density measure"))) {
        stated.name = "density";
    } else if (amount && states_mass(property, stated.item_name) &&
               amount->unit.converts_to(units::kilogram)) {
        stated.name = "mass";
    }
}

/// Adds each value of one property.
inline void add_values(const arm::lookup& in, arm::ref<arm::Assigned_property> object,
                       std::vector<stated_property>& found) {
    const arm::objects& model = in.model();
    const std::string name = tidy(model.read(object).name);
    const std::size_t first = found.size();
    for (const auto link : in.users_of<arm::Property_representation>(object))
        if (const auto values = arm::try_read<arm::Representation>(model, model.read(link).rep))
            for (const auto item : values->items)
                if (auto value = value_of_item(model, item, values->context_of_items))
                    found.push_back({{"", std::move(*value), object},
                                     link,
                                     item,
                                     tidy(model.read(item).name),
                                     values->name});
    if (found.size() == first)
        found.push_back({{.object = object}});
    for (std::size_t at = first; at < found.size(); ++at)
        give_name(found[at], name, found.size() == first + 1);
}

/// Its values are counts or sizes for checking a transfer.
inline bool is_for_validation(const std::string& name) {
    return lower_case(name).ends_with("validation property");
}

inline std::vector<stated_property> stated_properties(const arm::lookup& in, arm::any_ref object) {
    require_entities<arm::Assigned_property>(in.model(), "a property");
    (void)member_for<arm::property_assignment_select, arm::Assigned_property>(
        in.model(), object, "described_element",
        "a property; a view can, such as part_view_of gives");
    std::vector<stated_property> found;
    for (const auto own : in.users_of<arm::Assigned_property>(object, "described_element"))
        if (!is_for_validation(tidy(in.model().read(own).name)))
            add_values(in, own, found);
    return found;
}

} // namespace stepmap::detail
