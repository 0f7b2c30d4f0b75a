#pragma once

#include <stepmap/arm/detail/assignments.hpp>
#include <stepmap/arm/lookup.hpp>
#include <stepmap/jobs/copy_options.hpp>

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace stepmap::detail {

/// Says which of the objects that refer to a copied one come along with it.
class copy_selection {
public:
    copy_selection(const arm::objects& from, const copy_options& options, bool takes_shapes)
        : from_(arm::detail::table_of(from)), options_(options), takes_shapes_(takes_shapes) {
        if (options.structure || options.assignments)
            index_.emplace(from);
    }

    /// An object that the target has already keeps the shape and the values that it has there.
    [[nodiscard]] std::vector<arm::usage_index::usage> followers_of(object_key key,
                                                                    bool is_new) const {
        std::vector<arm::usage_index::usage> found;
        if (index_)
            for (const auto& [user, attribute] : index_->usages_of(arm::any_ref(key)))
                if (follows(user.key(), attribute, is_new))
                    found.push_back({user, attribute});
        return found;
    }

    /// Whether it comes only for some of the items in a set, and so keeps only those.
    [[nodiscard]] bool comes_for_item(const arm::usage_index::usage& follower) const {
        const arm::detail::entity_info& entity = from_.info(follower.user.key());
        return is_listing(follower.user.key()) &&
               follower.attribute ==
                   entity.attributes[static_cast<std::size_t>(arm::detail::listed_member(entity))]
                       .name;
    }

    /// Whether it is assigned to a set of items.
    [[nodiscard]] bool is_listing(object_key key) const {
        const int member = arm::detail::listed_member(from_.info(key));
        return member != arm::detail::no_member &&
               from_.info(key).attributes[static_cast<std::size_t>(member)].type->aggregate;
    }

private:
    enum class need : std::uint8_t { structure, shapes, assignments, either, being_new };

    struct link {
        const char* user;
        const char* attribute;
        need comes_with;
    };

    static constexpr link links[] = {

        {"Document_definition", "associated_document_version", need::either},
        {"Product_version", "of_product", need::structure},
        {"Product_view_definition", "defined_version", need::structure},
        {"View_definition_usage", "relating_view", need::structure},
        {"Item_shape", "described_element", need::shapes},
        {"Shape_description_association", "represented_characteristic", need::shapes},
        {"Contextual_shape_representation", "contextual_shape", need::shapes},
        {"Geometric_validation_property", "described_element", need::shapes},
        {"Model_file_reference", "view", need::shapes},
        {"Property_representation", "property", need::being_new},
        {"Activity_property_representation", "property", need::being_new},
        {"Applied_activity_assignment", "assigned_activity", need::assignments},
        {"Affected_items_assignment", "assigned_work_request", need::assignments},
        {"Activity_status", "assigned_activity", need::being_new},
        {"Work_request_status", "work_request", need::being_new},
        {"Approving_person_organization", "authorized_approval", need::being_new}};

    [[nodiscard]] bool follows(object_key user, std::string_view attribute, bool is_new) const {
        const arm::detail::entity_info& entity = from_.info(user);
        if (const int member = arm::detail::listed_member(entity);
            member != arm::detail::no_member &&
            attribute == entity.attributes[static_cast<std::size_t>(member)].name)
            return options_.assignments;
        for (const link& next : links)
            if (attribute == next.attribute &&
                from_.types().is_a(from_.type(user), from_.types().find(next.user)))
                return is_met(next.comes_with, is_new);
        return false;
    }

    [[nodiscard]] bool is_met(need condition, bool is_new) const {
        switch (condition) {
        case need::structure: return options_.structure;
        case need::shapes: return options_.structure && takes_shapes_ && is_new;
        case need::assignments: return options_.assignments;
        case need::being_new: return is_new;
        default: return true;
        }
    }

    const arm::detail::object_table& from_;
    copy_options options_;
    bool takes_shapes_;
    std::optional<arm::usage_index> index_;
};

} // namespace stepmap::detail
