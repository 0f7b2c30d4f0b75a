#pragma once

#include "outline.hpp"

#include <stepmap/arm/usage_index.hpp>
#include <stepmap/jobs/printing.hpp>
#include <stepmap/modules/approval/arm.hpp>
#include <stepmap/modules/classification_assignment/arm.hpp>
#include <stepmap/modules/contract/arm.hpp>
#include <stepmap/modules/date_time_assignment/arm.hpp>
#include <stepmap/modules/document_assignment/arm.hpp>
#include <stepmap/modules/identification_assignment/arm.hpp>
#include <stepmap/modules/person_organization_assignment/arm.hpp>
#include <stepmap/modules/product_categorization/arm.hpp>
#include <stepmap/modules/security_classification/arm.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace program {

namespace arm = stepmap::arm;
using arm::any_ref;
using party_assignment = arm::Organization_or_person_in_organization_assignment;
using date_assignment = arm::Date_or_date_time_assignment;

/// One thing that is said of an object, as "creator" and "version A-100 rev C".
struct use {
    std::string role;
    std::string text;
    any_ref item{}; ///< What the text mentions, if it is assigned to that.
};
using uses = std::vector<use>;

/// Says what the objects that refer to one mean for it.
class use_finder {
public:
    use_finder(const arm::usage_index& index, stepmap::labels& names)
        : model_(index.model()), index_(index), names_(names) {}

    uses of(any_ref object) {
        uses found;
        if (const auto* approval = peek<arm::Approval>(object)) {
            if (approval->planned_date)
                found.push_back({"planned date", names_.brief(held(*approval->planned_date))});
            if (approval->actual_date)
                found.push_back({"actual date", names_.brief(held(*approval->actual_date))});
        } else if (const auto* alias = peek<arm::Identification_assignment>(object)) {
            add_items(found, alias->role, alias->items);
        }
        for (const auto& [user, through] : index_.usages_of(object))
            add_use(found, user, through);
        return found;
    }

private:
    /// Null unless the object is an `Entity`, which must be one that has no subtypes.
    template <class Entity>
    [[nodiscard]] const Entity* peek(any_ref object) const {
        const auto typed = model_.as<Entity>(object);
        return typed ? &model_[typed] : nullptr;
    }

    template <class Items>
    void add_items(uses& found, std::string_view role, const Items& items) {
        constexpr std::size_t longest_role = 160;
        const std::string prefix = phrase({role.substr(0, longest_role)});
        for (const any_ref item : items)
            found.push_back({prefix.empty() ? "for" : prefix, names_.mention(item), item});
    }

    /// What one reference to an object says about it.
    void add_use(uses& found, any_ref user, std::string_view through) {
        if (through == "assigned_entity")
            add_items(found, peek<party_assignment>(user)->role,
                      peek<party_assignment>(user)->items);
        else if (through == "assigned_date")
            add_items(found, peek<date_assignment>(user)->role, peek<date_assignment>(user)->items);
        else if (through == "assigned_approval")
            add_items(found, peek<arm::Approval_assignment>(user)->role.value_or(""),
                      peek<arm::Approval_assignment>(user)->items);
        else if (through == "assigned_class")
            add_items(found, peek<arm::Classification_assignment>(user)->role.value_or(""),
                      peek<arm::Classification_assignment>(user)->items);
        else if (through == "classification")
            add_items(found, "", peek<arm::Security_classification_assignment>(user)->items);
        else if (through == "assigned_contract")
            add_items(found, "", peek<arm::Contract_assignment>(user)->items);
        else if (through == "assigned_document")
            add_document_use(found, model_.read(model_.as<arm::Document_assignment>(user)));
        else if (through == "authorized_approval")
            found.push_back({"by", names_.brief(user)});
        else if (through == "person_organization" || through == "approval_date")
            add_items(found, through == "approval_date" ? "signing" : "signer",
                      std::vector<any_ref>{
                          peek<arm::Approving_person_organization>(user)->authorized_approval});
        else if (through == "planned_date" || through == "actual_date")
            add_items(found, through == "actual_date" ? "actual date" : "planned date",
                      std::vector<any_ref>{user});
        else if (through == "defined_by")
            found.push_back({"originator", names_.mention(user)});
        else if (through == "located_person_organizations")
            found.push_back(
                {"address", names_.brief(peek<arm::Address_assignment>(user)->assigned_address)});
        else if (through == "products")
            found.push_back(
                {"category", names_.brief(peek<arm::Product_category_assignment>(user)->category)});
        else if (model_.as<arm::External_source_identification>(user))
            found.push_back({"location", names_.full(user)});
    }

    void add_document_use(uses& found, const arm::Document_assignment& assignment) {
        add_items(found, "assigned" + enclosed(" as ", assignment.role) + " to",
                  std::vector<any_ref>{assignment.is_assigned_to});
    }

    const arm::objects& model_;
    const arm::usage_index& index_;
    stepmap::labels& names_;
};

} // namespace program
