#pragma once

#include "outline.hpp"

#include <stepmap/arm/usage_index.hpp>
#include <stepmap/jobs/printing.hpp>
#include <stepmap/modules/certification/arm.hpp>
#include <stepmap/modules/configuration_effectivity/arm.hpp>
#include <stepmap/modules/document_structure/arm.hpp>
#include <stepmap/modules/event_assignment/arm.hpp>
#include <stepmap/modules/product_relationship/arm.hpp>
#include <stepmap/modules/product_replacement/arm.hpp>
#include <stepmap/modules/product_version_relationship/arm.hpp>
#include <stepmap/modules/project/arm.hpp>
#include <stepmap/modules/work_order/arm.hpp>

#include <cstddef>
#include <string>

namespace program {

namespace arm = stepmap::arm;

/// Requests, orders and activities; configurations and what is effective in them; projects.
class change_outline {
public:
    change_outline(const arm::usage_index& index, stepmap::labels& names, outline& out)
        : model_(index.model()), index_(index), names_(names), out_(out) {}

    void write() {
        out_.heading("Changes");
        for (const auto object : model_.refs<arm::Work_request>())
            request(object);
        for (const auto object : model_.refs<arm::Work_order>())
            order(object);
        for (const auto object : model_.refs<arm::Activity>())
            if (const auto directed = model_.as<arm::Directed_activity>(object);
                !directed || !model_.contains(model_[directed].directive))
                activity(1, object);
        out_.heading("Configurations");
        for (const auto object : model_.refs<arm::Product_configuration>())
            configuration(object);
        list<arm::Effectivity_assignment>("Validity in every configuration");
        out_.heading("Projects");
        for (const auto object : model_.refs<arm::Project>())
            project(object);
        list<arm::Event_assignment>("Events");
        list<arm::Certification_assignment>("Certifications");
        list<arm::Product_version_relationship, arm::Product_relationship,
             arm::Alternate_product_relationship, arm::Assembly_relationship_substitution,
             arm::Document_definition_relationship, arm::File_relationship>("Other relationships");
    }

private:
    template <class... Entities>
    void list(const char* title) {
        const auto list_all = [&](const auto& objects) {
            for (const arm::any_ref object : objects)
                out_.line(1, names_.mention(object));
        };
        out_.heading(title);
        (list_all(model_.refs<Entities>()), ...);
    }

    template <class Items>
    void items(std::size_t depth, const std::string& role, const Items& all) {
        for (const arm::any_ref item : all)
            out_.line(depth, (role.empty() ? "for" : role) + ": " + names_.mention(item));
    }

    void request(arm::ref<arm::Work_request> object) {
        out_.line(1, "request " + names_.brief(object));
        for (const auto status : index_.users_of<arm::Work_request_status>(object))
            out_.line(2, "status: " + model_[status].status);
        for (const auto link :
             index_.users_of<arm::Affected_items_assignment>(object, "assigned_work_request"))
            items(2, "affects", model_[link].items);
        for (const auto link : index_.users_of<arm::Activity_method_assignment>(object))
            out_.line(2, phrase({"method:", names_.brief(model_[link].assigned_method),
                                 enclosed("(", model_[link].relation_type, ")")}));
    }

    void order(arm::ref<arm::Work_order> object) {
        out_.line(1, phrase({"order", names_.brief(object),
                             enclosed("\"", model_[object].description.value_or(""), "\"")}));
        items(2, "answers", model_[object].in_response_to);
        for (const auto directed : index_.users_of<arm::Directed_activity>(object))
            activity(2, directed);
    }

    void activity(std::size_t depth, arm::ref<arm::Activity> object) {
        out_.line(depth, "activity " + names_.brief(object));
        out_.line(depth + 1, "method: " + names_.brief(model_.read(object).chosen_method));
        for (const auto status : index_.users_of<arm::Activity_status>(object))
            out_.line(depth + 1, "status: " + model_[status].status);
        for (const auto link :
             index_.users_of<arm::Applied_activity_assignment>(object, "assigned_activity"))
            items(depth + 1, model_[link].role, model_[link].items);
        for (const auto link :
             index_.users_of<arm::Activity_relationship>(object, "relating_activity"))
            out_.line(depth + 1,
                      model_[link].name + ": " + names_.mention(model_[link].related_activity));
    }

    void configuration(arm::ref<arm::Product_configuration> object) {
        out_.line(1, names_.brief(object) + " of " + names_.brief(model_[object].item_context));
        for (const auto design : index_.users_of<arm::Item_design_association>(object)) {
            out_.line(2, "design: " + names_.mention(held(model_[design].design)));
            for (const auto link : index_.users_of<arm::Item_usage_effectivity>(design))
                out_.line(3, names_.brief(model_[link].effectivity_domain) + ": " +
                                 names_.mention(model_[link].item_usage_relationship));
        }
    }

    void project(arm::ref<arm::Project> object) {
        const arm::Project& values = model_[object];
        const auto date = [&](const char* what, const auto& given) {
            if (given)
                out_.line(2, what + names_.brief(held(*given)));
        };
        out_.line(1, names_.brief(object));
        items(2, "responsible", values.responsible_organizations);
        date("planned start: ", values.planned_start_date);
        date("planned end: ", values.planned_end_date);
        date("actual start: ", values.actual_start_date);
        date("actual end: ", values.actual_end_date);
        for (const auto link : index_.users_of<arm::Project_assignment>(object, "assigned_project"))
            items(2, model_[link].role, model_[link].items);
        for (const auto link :
             index_.users_of<arm::Project_relationship>(object, "relating_project"))
            out_.line(2, model_[link].relation_type + ": " +
                             names_.mention(model_[link].related_project));
    }

    const arm::objects& model_;
    const arm::usage_index& index_;
    stepmap::labels& names_;
    outline& out_;
};

} // namespace program
