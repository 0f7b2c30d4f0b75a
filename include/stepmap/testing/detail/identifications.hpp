#pragma once

#include <stepmap/mapping/detail/write/reshape.hpp>
#include <stepmap/testing/detail/content.hpp>
#include <stepmap/testing/detail/normal_forms.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>

namespace stepmap::testing::detail {

/// Erases the objects that exist only where they are used, and are not. With `also_loners`, those
/// too that a file shows only if nothing in it, geometry included, refers to them.
inline void erase_unused(const plan& schema, object_table& model, bool also_loners) {
    for (bool again = true; std::exchange(again, false);) {
        const relation users = arm::detail::users_in(model);
        for (object_key key = 1; key <= model.last_key(); ++key) {
            const route_list* elements =
                model.alive(key) ? &schema.entities[model.type(key)].elements : nullptr;
            if (elements != nullptr && users.run_of(key).empty() && !elements->empty() &&
                (also_loners ? (*elements)[0].is_on_demand()
                             : (*elements)[0].is(trait::only_when_used))) {
                model.erase(key);
                again = true;
            }
        }
    }
}

/// Objects that share one instance with the same host are written as one.
inline void merge_guests(const plan& schema, object_table& model) {
    std::map<std::size_t, std::size_t> first_guest;
    for (object_key key = 1; key <= model.last_key(); ++key) {
        const int host = model.alive(key) ? schema.entities[model.type(key)].identical : -1;
        if (host == no_member)
            continue;
        const auto into = static_cast<object_key>(
            first_guest.emplace(model.attribute(key, static_cast<std::size_t>(host))[0].key, key)
                .first->second);
        for (std::size_t member = 0; into != key && member < model.info(key).attributes.size;
             ++member) {
            const arm::detail::values from = model.attribute(key, member);
            const arm::detail::values to = model.attribute(into, member);
            buffer<scalar> merged = to.all();
            for (std::size_t at = 0; from.type->aggregate && at < from.size(); ++at) {
                bool is_listed = false;
                for (std::size_t other = 0; other < to.size(); ++other)
                    is_listed = is_listed || to[other].key == from[at].key;
                if (!is_listed)
                    merged.push_back(from[at]);
            }
            to.assign(merged);
        }
        if (into != key)
            model.erase(key);
    }
}

/// Whether an element of `type` names the text `name`, as that of Part does 'part'.
inline bool implies_listing(const plan& schema, table_index type, std::string_view name) {
    for (const route& element : schema.entities[type].elements)
        for (const step& next : slice<step>{element.steps, size_of(element.steps)})
            if (next.code == op::equals && next.length > 2 &&
                std::string_view(next.text + 1, next.length - 2U) == name)
                return true;
    return false;
}

/// Erases each category that says no more than the types of its products do, as 'part' for parts.
inline void erase_implied_categories(const plan& schema, object_table& model) {
    const table_index assignment = model.types().find("Product_category_assignment");
    buffer<object_key> emptied;
    for (const object_key key : model.keys(assignment)) {
        const object_key category =
            model.alive(key) ? model.attribute(key, assignment, "category")[0].key : 0;
        if (!model.alive(category))
            continue;
        const std::string_view name =
            model.attribute(category, model.type(category), "name")[0].text;
        const arm::detail::values products = model.attribute(key, assignment, "products");
        bool is_implied = true;
        for (std::size_t at = 0; at < products.size(); ++at)
            is_implied = is_implied && model.alive(products[at].key) &&
                         implies_listing(schema, model.type(products[at].key), name);
        if (is_implied) {
            model.erase(key);
            emptied.push_back(category);
        }
    }
    erase_if_unused(model, emptied);
}

/// Compares a model with what a file gave back for it.
inline verdict same_as_written(const plan& schema, const arm::objects& written,
                               const arm::objects& read, bool is_update) {
    arm::objects sides[] = {written, read};
    for (arm::objects& side : sides) {
        spread_addresses(arm::detail::table_of(side));
        multiply_out_units(arm::detail::table_of(side));
        state_stock_defaults(arm::detail::table_of(side));
    }
    // All that is left to reshape is for hooks of the user's, which alone can say how.
    if (std::optional<arm::objects> copy = reshaped(schema, sides[0]))
        sides[0] = std::move(*copy);
    for (arm::objects& side : sides) {
        object_table& model = arm::detail::table_of(side);
        merge_guests(schema, model);
        erase_implied_categories(schema, model);
        if (is_update)
            erase_unused(schema, model, true);
    }
    return content_comparison(arm::detail::table_of(sides[0]), arm::detail::table_of(sides[1]),
                              &schema)
        .run();
}

} // namespace stepmap::testing::detail
