#pragma once

#include <stepmap/arm/detail/object_range.hpp>
#include <stepmap/arm/detail/references.hpp>
#include <stepmap/testing/detail/content.hpp>

#include <cstddef>

namespace stepmap::testing::detail {

// Where writing reshapes a model, the laws bring both sides into a form that they define
// themselves. Taking it from the engine would hide the engine's mistakes.

/// Erases those of `keys` that nothing refers to.
inline void erase_if_unused(object_table& model, const buffer<object_key>& keys) {
    const relation users = arm::detail::users_in(model);
    for (const object_key key : keys)
        if (users.run_of(key).empty() && model.alive(key))
            model.erase(key);
}

inline object_key add_copy(object_table& model, object_key original) {
    return model.add(model.type(original), model.object(original));
}

/// An assignment, with an address of its own, for each person or organization that is located.
inline void spread_addresses(object_table& model) {
    const table_index type = model.types().find("Address_assignment");
    const buffer<object_key> assignments = model.keys(type);
    buffer<object_key> addresses;
    for (const object_key whole : assignments) {
        if (!model.alive(whole))
            continue;
        const arm::detail::values located =
            model.attribute(whole, type, "located_person_organizations");
        const buffer<scalar> members = located.all();
        const object_key address = model.attribute(whole, type, "assigned_address")[0].key;
        if (!model.alive(address))
            continue;
        addresses.push_back(address);
        located.assign(buffer<scalar>());
        for (const scalar& member : members) {
            const object_key piece = add_copy(model, whole);
            model.attribute(piece, type, "located_person_organizations").assign(member);
            model.attribute(piece, type, "assigned_address")
                .assign(scalar{.key = add_copy(model, address)});
        }
    }
    erase_if_unused(model, assignments);
    erase_if_unused(model, addresses);
}

/// A part is made from one piece of stock, with the priority 1, where nothing else is said.
inline void state_stock_defaults(object_table& model) {
    const table_index type = model.types().find("Make_from_relationship");
    const auto add = [&](const char* entity, const char* attribute, const scalar& value) {
        const object_key key = model.add(model.types().find(entity));
        model.attribute(key, model.type(key), attribute).assign(value);
        return key;
    };
    for (const std::uint64_t number : arm::detail::keys_of_kind(model, type)) {
        const auto key = static_cast<object_key>(number);
        if (const arm::detail::values priority = model.attribute(key, type, "priority");
            priority.size() == 0)
            priority.assign(scalar{.integer = 1});
        if (const arm::detail::values quantity = model.attribute(key, type, "quantity");
            quantity.size() == 0) {
            const object_key one =
                add("Value_with_unit", "value_component", {.type = "count_measure", .real = 1});
            model.attribute(one, model.type(one), "unit")
                .assign(scalar{.key = add("Context_dependent_unit", "name", {.text = "each"})});
            quantity.assign(scalar{.key = one});
        }
    }
}

/// Adds to `factors` a new element for each named unit in `unit`, raised to `power`.
inline void add_factors(object_table& model, object_key unit, double power,
                        buffer<scalar>& factors) {
    const table_index derived = model.types().find("Derived_unit");
    for (const scalar& element : model.attribute(unit, derived, "elements").all()) {
        if (!model.alive(element.key))
            continue;
        const table_index type = model.type(element.key);
        const object_key base = model.attribute(element.key, type, "base_unit")[0].key;
        const double exponent = model.attribute(element.key, type, "exponent")[0].real * power;
        if (model.alive(base) && model.types().is_a(model.type(base), derived)) {
            add_factors(model, base, exponent, factors);
        } else {
            factors.push_back({.key = add_copy(model, element.key)});
            model.attribute(factors.back().key, type, "exponent").assign(scalar{.real = exponent});
        }
    }
}

/// Each derived unit as a product of powers of named units, with elements of its own.
inline void multiply_out_units(object_table& model) {
    const table_index derived = model.types().find("Derived_unit");
    const auto units = arm::detail::keys_of_kind(model, derived);
    buffer<buffer<scalar>> factors(units.size());
    for (std::size_t at = 0; at < units.size(); ++at)
        add_factors(model, static_cast<object_key>(units[at]), 1, factors[at]);
    buffer<object_key> replaced;
    for (std::size_t at = 0; at < units.size(); ++at) {
        const arm::detail::values elements =
            model.attribute(static_cast<object_key>(units[at]), derived, "elements");
        for (const scalar& element : elements.all())
            replaced.push_back(element.key);
        elements.assign(factors[at]);
    }
    erase_if_unused(model, replaced);
}

} // namespace stepmap::testing::detail
