#pragma once

#include <stepmap/arm/detail/eraser.hpp>
#include <stepmap/jobs/detail/edit.hpp>
#include <stepmap/jobs/detail/property_reader.hpp>
#include <stepmap/jobs/detail/refusal.hpp>
#include <stepmap/jobs/detail/reuse.hpp>
#include <stepmap/jobs/detail/unit_writer.hpp>
#include <stepmap/jobs/erasing.hpp>

#include <cmath>
#include <string>
#include <string_view>
#include <vector>

namespace stepmap::detail {

/// Sets and removes the values that one object has under one name.
class property_writer {
public:
    property_writer(arm::objects& model, arm::any_ref object, std::string_view name)
        : model_(model), in_(model), object_(object), name_(trimmed(name)),
          old_(stated_properties(in_, object)) {
        std::erase_if(old_, [&](const stated_property& next) { return !next.is_called(name_); });
    }

    arm::ref<arm::Assigned_property> set(const property_value& value) {
        require_entities<arm::Applied_independent_property, arm::Numerical_item_with_unit>(
            model_, "a property");
        check(value);
        if (old_.size() == 1 && old_[0].item &&
            (old_[0].value == value || overwrite(old_[0], value)))
            return old_[0].object;

        all_or_nothing adding(model_);
        // One that stays keeps its form, and what is assigned to it.
        if (old_.size() == 1 && is_all_of_its_property(old_[0]))
            kept_ = old_[0];
        const arm::ref<arm::Representation> values = represent(value);
        const arm::ref<arm::Assigned_property> holder =
            kept_.object ? kept_.object
                         : model_.add(arm::Applied_independent_property{
                               .described_element = arm::property_assignment_select(object_.key()),
                               .base_independent_property =
                                   find_or_add<&arm::Independent_property::property_type>(
                                       model_, arm::Independent_property{.property_type = name_})});
        model_.add(arm::Property_representation{.property = holder, .rep = values});
        adding.keep();
        remove();
        return holder;
    }

    bool remove() {
        if (old_.empty())
            return false;
        arm::detail::eraser erasing(arm::detail::table_of(model_));
        for (const stated_property& gone : old_)
            if (model_.contains(gone.link))
                take_out(gone, erasing);
        for (const stated_property& gone : old_)
            if (model_.contains(gone.object) &&
                in_.users_of<arm::Property_representation>(gone.object).empty())
                erase_property(gone.object, erasing);
        erasing.sweep();
        return true;
    }

private:
    void check(const property_value& value) const {
        if (name_.empty() || is_for_validation(name_))
            refuse_object(model_, object_, "missing-value",
                          "a property needs a name, and not that of a validation property");
        if (!std::isfinite(value.amount().value_or(quantity{value.number().value_or(0)}).value))
            refuse_object(model_, object_, "invalid-number",
                          "its '" + name_ + "' would not be finite");
        if (const auto whole = value.integer(); whole && !has_literals() && !is_exact(*whole))
            refuse_object(model_, object_, "number-out-of-range",
                          "its '" + name_ + "' is too large for a count; give it as a text");
        if (model_.protocol() == "ap203")
            refuse_object(
                model_, object_, "not-in-protocol",
                "AP203 has no values of properties; use the description of the product or version, or a file of AP214 or AP242");
    }

    static bool is_exact(std::int64_t whole) {
        constexpr std::int64_t most = std::int64_t{1} << 53U;
        return whole >= -most && whole <= most;
    }

    [[nodiscard]] bool has_literals() const { return model_.protocol() == "ap242"; }

    [[nodiscard]] bool is_all_of_its_property(const stated_property& stated) const {
        std::vector<stated_property> all;
        add_values(in_, stated.object, all);
        return all.size() == 1;
    }

    [[nodiscard]] bool is_shared(arm::ref<arm::Representation> values) const {
        return in_.users_of<arm::Property_representation>(values).size() > 1;
    }

    [[nodiscard]] const std::string& label() const {
        return kept_.item_name.empty() ? name_ : kept_.item_name;
    }

    static arm::String_representation_item
    text_item(const stated_property& old, const std::string& name, const std::string& text) {
        return {old.is_material() ? text : name, old.is_material() ? "" : text};
    }

    /// Where only the text or the number differs, only that changes in the file.
    bool overwrite(const stated_property& old, const property_value& value) {
        if (is_shared(model_.read(old.link).rep) ||
            in_.users_of<arm::Representation>(old.item).size() > 1)
            return false;
        const auto text = value.text();
        if (const auto item = model_.as<arm::String_representation_item>(old.item); item && text) {
            edit(model_, item, [&](auto& values) { values = text_item(old, values.name, *text); });
            return true;
        }
        const auto amount = value.amount();
        const auto before = old.value.amount();
        const auto item = model_.as<arm::Value_with_unit>(old.item);
        if (!item || !amount || !before || amount->unit != before->unit)
            return false;
        edit(model_, item, [&](auto& values) { values.value_component.value = amount->value; });
        return true;
    }

    arm::ref<arm::Representation> represent(const property_value& value) {
        if (const auto text = value.text())
            return listing(model_.add(text_item(kept_, label(), *text)));
        if (const auto amount = value.amount())
            return with_unit(*amount);
        const auto whole = value.integer();
        const auto number = value.number();
        if (!has_literals())
            return number ? bare({whole ? "count_measure" : "numeric_measure", *number})
                          : represent(value.truth() == true ? "TRUE" : "FALSE");
        if (whole)
            return listing(model_.add(arm::Integer_representation_item{label(), *whole}));
        if (number)
            return listing(model_.add(arm::Real_representation_item{label(), *number}));
        return listing(
            model_.add(arm::Boolean_representation_item{label(), value.truth() == true}));
    }

    arm::ref<arm::Representation> listing(arm::ref<arm::Representation_item> item) {
        using context = arm::Representation_context;
        return model_.add(arm::Representation{
            .name = kept_.group,
            .context_of_items = find_or_add<&context::id, &context::kind>(model_, context{}),
            .items = {item}});
    }

    arm::ref<arm::Representation> numerical(arm::ref<arm::Representation_item> item,
                                            arm::Numerical_representation_context wanted) {
        using context = arm::Numerical_representation_context;
        return model_.add(arm::Property_value_representation{
            .name = kept_.group,
            .context_of_items = find_or_add<&context::id, &context::kind, &context::units>(
                model_, std::move(wanted)),
            .items = {item}});
    }

    arm::ref<arm::Representation> with_unit(const quantity& amount) {
        unit_writer writer(model_);
        const arm::ref<arm::Unit> unit = writer.unit(amount.unit);
        if (!unit)
            refuse_object(model_, object_, "wrong-unit",
                          "the unit of its '" + name_ + "', " + to_string(amount.unit) +
                              ", converts to no common one");
        return numerical(
            model_.add(arm::Numerical_item_with_unit{label(), unit, writer.measure(amount)}), {});
    }

    /// Such an item needs a context with some unit.
    arm::ref<arm::Representation> bare(arm::measure_value number) {
        return numerical(
            model_.add(arm::Numerical_item_with_global_unit{label(), std::move(number)}),
            {.units = {unit_writer(model_).unit(units::piece)}});
    }

    void take_out(const stated_property& gone, arm::detail::eraser& erasing) {
        arm::ref<arm::Representation> list = model_.read(gone.link).rep;
        if (model_.read(list).items.size() == 1 && !model_.has_unread_members(list))
            return erasing.erase(gone.link.key());
        if (is_shared(list)) {
            arm::detail::object_table& table = arm::detail::table_of(model_);
            list = arm::ref<arm::Representation>(
                table.add(table.type(list.key()), table.object(list.key())));
            edit(model_, gone.link, [&](auto& link) { link.rep = list; });
        }
        edit(model_, list, [&](auto& values) { std::erase(values.items, gone.item); });
        erasing.release(gone.item.key());
    }

    /// The kind of a user-defined attribute goes with its last use.
    void erase_property(arm::ref<arm::Assigned_property> gone, arm::detail::eraser& erasing) {
        const auto applied = arm::try_read<arm::Applied_independent_property>(model_, gone);
        if (in_.assigned_to(gone).empty())
            erasing.erase(gone.key());
        else
            erase_with_dependents(model_, gone);
        const arm::any_ref kind =
            applied ? applied->base_independent_property : arm::ref<arm::Independent_property>();
        if (model_.contains(kind) &&
            model_.type_name(kind) == arm::Independent_property::entity_name &&
            in_.users_of<arm::Assigned_property>(kind).empty() &&
            arm::usage_index(model_).usages_of(kind).empty())
            model_.erase(kind);
    }

    arm::objects& model_;
    arm::lookup in_;
    arm::any_ref object_;
    std::string name_;
    std::vector<stated_property> old_;
    stated_property kept_;
};

} // namespace stepmap::detail
