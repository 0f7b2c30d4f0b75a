#pragma once

#include <stepmap/arm/lookup.hpp>
#include <stepmap/jobs/detail/parties.hpp>
#include <stepmap/jobs/detail/refusal.hpp>
#include <stepmap/jobs/detail/reuse.hpp>
#include <stepmap/modules/date_time/detail/moments.hpp>
#include <stepmap/modules/document_assignment/arm.hpp>
#include <stepmap/modules/product_view_definition_relationship/arm.hpp>
#include <stepmap/modules/work_order/arm.hpp>

#include <algorithm>
#include <optional>
#include <string>

namespace stepmap {

namespace detail {

/// That of another document, or else one like that of any view.
inline arm::ref<arm::View_definition_context> context_for_documents(arm::objects& model) {
    if (const auto other = find_last<arm::Digital_document_definition>(
            model, [&](const auto& next) { return model.contains(next.initial_context); }))
        return model[other].initial_context;
    const auto any =
        find_last<arm::View_definition_context>(model, [](const auto&) { return true; });
    return model.add(arm::View_definition_context{
        .application_domain = any ? model[any].application_domain : "product data management"});
}

inline void add_file(arm::objects& model, arm::ref<arm::Document_version> version,
                     const attachment& document) {
    using definition = arm::Digital_document_definition;
    const auto known = find_last<definition>(
        model, [&](const definition& next) { return next.associated_document_version == version; });
    const auto form = known ? known
                            : model.add(definition{.id = document.id,
                                                   .initial_context = context_for_documents(model),
                                                   .associated_document_version = version});
    // Another version's file of the same name has other content.
    arm::ref<arm::Digital_file> file;
    for (const auto next : model[form].files)
        file = model.contains(next) && model.read(next).id == document.file ? next : file;
    if (!file)
        model[form].files.push_back(file = model.add(arm::Digital_file{.id = document.file}));
    using place = arm::File_location_identification;
    if (!document.location.empty())
        find_or_add<&place::item, &place::source_id>(
            model,
            place{.source_id = document.location,
                  .source_type =
                      document.location.find("://") != std::string::npos ? "URL" : "directory",
                  .item = file,
                  .external_id = document.file});
}

} // namespace detail

arm::ref<arm::Approval> approve(arm::objects& model, arm::any_ref object, const party& who,
                                const moment& when, const approval_terms& terms) {
    detail::require_entities<arm::Approval_assignment>(model, "an approval");
    const auto item = detail::member_for<arm::approval_item, arm::Approval_assignment>(
        model, object, "items", "an approval");
    const bool is_ap203 = model.protocol() == "ap203";
    if (is_ap203 &&
        (model.as<arm::Product>(object) || model.as<arm::View_definition_relationship>(object)))
        detail::refuse_object(
            model, object, "not-in-protocol",
            "AP203 cannot approve a product or a usage; approve a version or a view, such as version_of gives");

    if (is_ap203 && (model.as<arm::Work_order>(object) || model.as<arm::Activity>(object) ||
                     model.as<arm::Work_request>(object)))
        detail::refuse_object(
            model, object, "not-in-protocol",
            "AP203 approves a change through its Applied_activity_assignment, and a request through its Affected_items_assignment");
    if (detail::trimmed(terms.status).empty())
        detail::refuse_object(model, object, "missing-value", "its approval needs a status");

    detail::all_or_nothing adding(model);
    const auto date = detail::add_moment(model, when);
    const auto approval =
        model.add(arm::Approval{.status = detail::find_or_add<&arm::Approval_status::status_name>(
                                    model, arm::Approval_status{terms.status}),
                                .purpose = terms.purpose,
                                .actual_date = date});
    model.add(arm::Approval_assignment{.assigned_approval = approval, .items = {item}});
    model.add(arm::Approving_person_organization{
        .person_organization = detail::find_or_add_party(model, who),
        .approval_date = is_ap203 && !when.time()
                             ? std::nullopt
                             : std::optional(date), // AP203 assigns no mere day.
        .authorized_approval = approval,
        .role = terms.role});
    adding.keep();
    return approval;
}

arm::ref<arm::Document_version> attach_document(arm::objects& model, arm::any_ref object,
                                                const attachment& document) {
    using link = arm::Document_assignment;
    using version = arm::Document_version;
    detail::require_entities<link, arm::Digital_document_definition>(model, "a document");
    const auto item = detail::member_for<arm::documented_element_select, link>(
        model, object, "is_assigned_to", "a document");
    if (model.protocol() == "ap203")
        detail::refuse_object(
            model, object, "not-in-protocol",
            "AP203 has no files or assigned documents; name the document in the approval's purpose, or use a file of AP214 or AP242");
    if (detail::trimmed(document.id).empty() ||
        (document.file.empty() && !document.location.empty()))
        detail::refuse_object(model, object, "missing-value",
                              "its document needs an id, and a location needs a file");

    const auto name = document.name.empty() ? std::nullopt : std::optional(document.name);
    const auto issue = detail::find_or_add<&version::id, &version::of_product>(
        model, version{.id = document.version,
                       .of_product = detail::find_or_add<&arm::Document::id>(
                           model, arm::Document{document.id, name})});
    if (!document.file.empty())
        detail::add_file(model, issue, document);
    detail::find_or_add<&link::assigned_document, &link::is_assigned_to, &link::role>(
        model, link{issue, item, document.role});
    return issue;
}

} // namespace stepmap
