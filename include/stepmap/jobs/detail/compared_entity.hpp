#pragma once

#include <stepmap/arm/detail/assignments.hpp>
#include <stepmap/arm/detail/cascade.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <vector>

namespace stepmap::detail {

/// How the objects of one entity are compared.
struct compared_entity {
    enum class role : std::uint8_t {
        subject, ///< It is matched with its twin, and has rows of its own.
        value,   ///< It counts as a value of those that use it, and is a subject only if none does.
        unseen   ///< It is part of a shape, or is seen through another.
    };
    enum class extra : std::uint8_t { none, placement, value };

    role is = role::subject;
    extra has = extra::none;
    int items = arm::detail::no_member; ///< In an assignment, each item is compared by itself.
    std::uint64_t identity = 0;         ///< A bit for each member that says which object it is.
    std::uint64_t ignored = 0;
    int context = arm::detail::no_member;
    bool lacks_unit = false;
    bool is_product = false;
    bool is_party = false;
    bool is_known_by_concern = false; ///< Files are full of equal ones, which others tell apart.

    compared_entity(const arm::detail::arm_schema& types, table_index type) {
        const arm::detail::entity_info& entity = types[type];
        const auto is_any = [&](std::initializer_list<const char*> names) {
            return std::ranges::any_of(
                names, [&](const char* name) { return types.is_a(type, types.find(name)); });
        };
        const auto bit = [&](const char* name) {
            const int member = entity.find(name);
            return member != arm::detail::no_member
                       ? std::uint64_t{1} << static_cast<unsigned>(member)
                       : 0;
        };
        if (is_any({"Shape_description_association", "Contextual_shape_representation",
                    "Geometric_model_relationship", "Axis_placement_mapping", "Geometric_model",
                    "Geometric_placement_operation", "Axis_placement", "Property_representation"}))
            is = role::unseen;
        else if (arm::detail::is_dependent(types, type) ||
                 is_any({"Calendar_date", "Date_time", "Local_time", "Time_offset",
                         "Approval_status", "Person_in_organization", "Product_category",
                         "Independent_property", "Content_item", "Item_shape", "Address"}))
            is = role::value;
        is_product = is_any({"Product"});
        is_party = is_any({"Person", "Organization"});
        is_known_by_concern = is_any({"Approval", "File", "Security_classification"});
        has = is_any({"Next_assembly_usage"}) ? extra::placement
              : is_any({"Assigned_property"}) ? extra::value
                                              : extra::none;
        // Exporters number their contexts as they go.
        ignored = is_any({"Representation_context"})    ? bit("id") | bit("kind")
                  : is_any({"Property_representation"}) ? bit("property")
                                                        : 0;
        context = entity.find("context_of_items");
        lacks_unit = is_any({"Numerical_item_with_global_unit", "Cartesian_point"});

        if (const int listed = arm::detail::listed_member(entity);
            listed != arm::detail::no_member &&
            entity.attributes[static_cast<std::size_t>(listed)].type->aggregate)
            identity = std::uint64_t{1} << static_cast<unsigned>(items = listed);
        else if (is_any({"Product_version", "Product_view_definition"}))
            identity =
                bit("of_product") | bit("defined_version") | bit("associated_document_version");
        else if (is_any({"Assigned_property", "Geometric_validation_property"}))
            identity = bit("described_element") | bit("name") | bit("base_independent_property");
        else if (is_any({"Approving_person_organization"}))
            identity = bit("authorized_approval");
        else if (const int item = arm::detail::item_member(entity); item != arm::detail::no_member)
            identity = std::uint64_t{1} << static_cast<unsigned>(item);
        else
            identity = ends_or_id(entity);
    }

    /// Whether objects of one identity are one object, however much else differs. An item may well
    /// lose one assignment and gain another.
    [[nodiscard]] bool identity_suffices() const {
        return identity != 0 && items == arm::detail::no_member;
    }

private:
    /// A relationship is known by its two ends, and all else by its id if it must have one.
    static std::uint64_t ends_or_id(const arm::detail::entity_info& entity) {
        std::uint64_t ends = 0;
        std::uint64_t id = 0;
        for (std::size_t member = 0; member < entity.attributes.size; ++member) {
            const std::string_view name = entity.attributes[member].name;
            const arm::detail::member_type& type = *entity.attributes[member].type;
            if (type.refers() &&
                (name.starts_with("relat") || name.ends_with("_product") ||
                 name.ends_with("_relationship") || name == "resolved_configuration"))
                ends |= std::uint64_t{1} << member;
            if (!type.optional && (name == "id" || name == "request_id"))
                id = std::uint64_t{1} << member;
        }
        return ends != 0 ? ends : id;
    }
};

} // namespace stepmap::detail
