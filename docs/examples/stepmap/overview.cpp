#include "assembly_outline.hpp"
#include "labels.hpp"
#include "outline.hpp"
#include "reports.hpp"

#include <stepmap/arm/usage_index.hpp>
#include <stepmap/modules/approval/arm.hpp>
#include <stepmap/modules/classification_assignment/arm.hpp>
#include <stepmap/modules/contract/arm.hpp>
#include <stepmap/modules/document_assignment/arm.hpp>
#include <stepmap/modules/envelope/acknowledgement.hpp>
#include <stepmap/modules/identification_assignment/arm.hpp>
#include <stepmap/modules/product_categorization/arm.hpp>
#include <stepmap/modules/property_assignment/arm.hpp>
#include <stepmap/modules/security_classification/arm.hpp>

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace program {
namespace {

using arm::any_ref;
using party_assignment = arm::Organization_or_person_in_organization_assignment;
using date_assignment = arm::Date_or_date_time_assignment;
using lines = std::vector<std::string>;

/// Lists each object once, with what it is assigned to; elsewhere it is only mentioned.
class overview_writer {
public:
    explicit overview_writer(const arm::objects& model)
        : model_(model), index_(model), names_(model) {}

    std::string write(const stepmap::mim::header& header) {
        file_facts(header);
        assembly_outline(model_, names_, out_).write();
        out_.heading("Other relationships of views");
        for (const any_ref link : model_.refs<arm::View_definition_relationship>())
            if (!model_.as<arm::Next_assembly_usage>(link))
                out_.line(1, names_.full(link));
        products();
        section("People", unless_within<arm::Person, arm::Person_in_organization>());
        section("Organizations", every<arm::Organization>());
        section("Approvals", every<arm::Approval>());
        section("Dates", unless_within<arm::Calendar_date, arm::Date_time>());
        section("Security classifications", every<arm::Security_classification>());
        section("Contracts", every<arm::Contract>());
        section("Classes", every<arm::Class>());
        section("Identifiers", every<arm::Identification_assignment>());
        properties();
        envelopes();
        return out_.take();
    }

private:
    /// Null unless the object is an `Entity`, which must be one that has no subtypes.
    template <class Entity>
    [[nodiscard]] const Entity* peek(any_ref object) const {
        const auto typed = model_.as<Entity>(object);
        return typed ? &model_[typed] : nullptr;
    }

    template <class Entity>
    [[nodiscard]] std::vector<any_ref> every() const {
        const auto all = model_.refs<Entity>();
        return {all.begin(), all.end()};
    }

    /// Each `Whole`, and each `Piece` that is more than a piece of one.
    template <class Piece, class Whole>
    std::vector<any_ref> unless_within() {
        std::vector<any_ref> found = every<Whole>();
        for (const any_ref piece : model_.refs<Piece>())
            if (index_.users_of<Whole>(piece).empty() || !uses_of(piece).empty())
                found.push_back(piece);
        return found;
    }

    bool is_first_listing(any_ref object) { return listed_.insert(object).second; }

    void fact(std::size_t depth, const char* name, std::string_view value) {
        if (const std::string text = enclosed(std::string(name) + ": ", value); !text.empty())
            out_.line(depth, text);
    }

    void file_facts(const stepmap::mim::header& header) {
        out_.heading("File");
        fact(1, "name", header.name);
        for (const std::string& schema : header.schemas)
            fact(1, "schema", schema);
        fact(1, "written", joined({header.time_stamp, enclosed("by ", header.originating_system)}));
        fact(1, "ARM objects", std::to_string(model_.size()));
        fact(1, "unmapped instances", std::to_string(model_.unmapped_instances()));
    }

    template <class Items>
    void add_items(lines& found, std::string_view role, const Items& items) {
        constexpr std::size_t longest_role = 160;
        const std::string prefix = joined({role.substr(0, longest_role)});
        for (const any_ref item : items)
            found.push_back((prefix.empty() ? "for" : prefix) + ": " + names_.mention(item));
    }

    /// What one reference to an object says about it.
    void add_use(lines& found, any_ref user, std::string_view through) {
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
            found.push_back("by: " + names_.brief(user));
        else if (through == "person_organization" || through == "approval_date")
            found.push_back(
                (through == "approval_date" ? "signing: " : "signer: ") +
                names_.mention(
                    peek<arm::Approving_person_organization>(user)->authorized_approval));
        else if (through == "planned_date" || through == "actual_date")
            found.push_back((through == "actual_date" ? "actual date: " : "planned date: ") +
                            names_.mention(user));
        else if (through == "defined_by")
            found.push_back("originator: " + names_.mention(user));
        else if (through == "located_person_organizations")
            found.push_back("address: " +
                            names_.brief(peek<arm::Address_assignment>(user)->assigned_address));
        else if (through == "products")
            found.push_back("category: " +
                            names_.brief(peek<arm::Product_category_assignment>(user)->category));
        else if (model_.as<arm::External_source_identification>(user))
            found.push_back("location: " + names_.full(user));
    }

    void add_document_use(lines& found, const arm::Document_assignment& assignment) {
        add_items(found, "assigned" + enclosed(" as ", assignment.role) + " to",
                  std::vector<any_ref>{assignment.is_assigned_to});
    }

    lines uses_of(any_ref object) {
        lines found;
        if (const auto* approval = peek<arm::Approval>(object)) {
            if (approval->planned_date)
                found.push_back("planned date: " + names_.brief(held(*approval->planned_date)));
            if (approval->actual_date)
                found.push_back("actual date: " + names_.brief(held(*approval->actual_date)));
        } else if (const auto* alias = peek<arm::Identification_assignment>(object)) {
            add_items(found, alias->role, alias->items);
        }
        for (const auto& [user, through] : index_.usages_of(object))
            add_use(found, user, through);
        return found;
    }

    /// Exporters repeat a person or a date for each use, so those that read alike share an entry.
    void section(const char* title, const std::vector<any_ref>& objects) {
        std::map<std::string, std::vector<any_ref>> alike;
        for (const any_ref object : objects)
            alike[names_.full(object)].push_back(object);
        out_.heading(title);
        for (const auto& [label, group] : alike) {
            out_.line(1, group.size() == 1
                             ? label
                             : label + " (" + std::to_string(group.size()) + " alike)");
            std::set<std::string> shown;
            for (const any_ref object : group)
                for (const std::string& use : uses_of(object))
                    if (shown.insert(use).second)
                        out_.line(2, use);
        }
    }

    void entry(std::size_t depth, any_ref object, const std::string& label) {
        out_.line(depth, label);
        if (is_first_listing(object))
            for (const std::string& use : uses_of(object))
                out_.line(depth + 1, use);
    }

    void products() {
        for (const bool documents : {false, true}) {
            out_.heading(documents ? "Documents" : "Products");
            for (const auto object : model_.refs<arm::Product>())
                if (static_cast<bool>(model_.as<arm::Document>(object)) == documents)
                    product(object);
        }
        out_.heading("Versions and views whose product is missing");
        for (const auto object : model_.refs<arm::Product_version>())
            if (!listed_.contains(object))
                version(1, object);
        for (const auto object : model_.refs<arm::Product_view_definition>())
            if (!listed_.contains(object))
                view(1, object);
        out_.heading("Files outside documents");
        for (const any_ref file : model_.refs<arm::File>())
            if (!listed_.contains(file))
                entry(1, file, names_.mention(file));
    }

    void product(arm::ref<arm::Product> object) {
        entry(1, object, names_.full(object));
        fact(2, "description", model_.read(object).description.value_or(""));
        for (const auto next : index_.users_of<arm::Product_version>(object))
            version(2, next);
    }

    void version(std::size_t depth, arm::ref<arm::Product_version> object) {
        const arm::Product_version values = model_.read(object);
        entry(depth, object,
              joined({"version", joined({values.id}).empty() ? "(no id)" : values.id,
                      enclosed("\"", values.description.value_or(""), "\"")}));
        for (const auto next : index_.users_of<arm::Product_view_definition>(object))
            view(depth + 1, next);
    }

    void view(std::size_t depth, arm::ref<arm::Product_view_definition> object) {
        const arm::Product_view_definition values = model_.read(object);
        const auto* digital = peek<arm::Digital_document_definition>(object);
        const auto* physical = peek<arm::Physical_document_definition>(object);
        const char* kind = digital != nullptr ? "digital form" : "view";
        entry(depth, object,
              joined({physical != nullptr ? "physical form" : kind, values.id.value_or(""),
                      enclosed("\"", values.name.value_or(""), "\""),
                      enclosed("(", names_.brief(values.initial_context), ")")}));
        const auto list = [&](const auto& files) {
            for (const any_ref file : files)
                entry(depth + 1, file, names_.mention(file));
        };
        if (digital != nullptr)
            list(digital->files);
        if (physical != nullptr)
            list(physical->components);
    }

    void properties() {
        std::map<any_ref, std::vector<any_ref>> by_element;
        for (const auto object : model_.refs<arm::Assigned_property>())
            by_element[model_.read(object).described_element].push_back(object);
        out_.heading("Properties");
        for (const auto& [element, own] : by_element) {
            out_.line(1, names_.mention(element));
            for (const any_ref property : own)
                property_values(property);
        }
        std::vector<any_ref> unapplied;
        for (const any_ref object : model_.refs<arm::Independent_property>())
            if (index_.users_of<arm::Assigned_property>(object).empty())
                unapplied.push_back(object);
        section("Properties that are applied to nothing", unapplied);
    }

    void property_values(any_ref property) {
        const std::string name = model_.read(model_.as<arm::Assigned_property>(property)).name;
        std::string values;
        for (const auto link : index_.users_of<arm::Property_representation>(property)) {
            const any_ref items = model_[link].rep;
            std::string text = is_first_listing(items) ? names_.full(items) : names_.brief(items);
            if (text.starts_with(name + ": ")) // An item is often named after its property.
                text.erase(0, name.size() + 2);
            values += (values.empty() ? " = " : "; ") + text;
        }
        out_.line(2, names_.full(property) + values);
    }

    void envelopes() {
        const auto open = stepmap::acknowledgement::awaiting_reply(model_);
        const std::set<any_ref> awaiting(open.begin(), open.end());
        out_.heading("Envelopes");
        for (const auto& exchange : stepmap::acknowledgement::exchanges(model_)) {
            envelope(1, "", exchange.original);
            for (const auto answer : exchange.replies)
                envelope(2, "reply: ", answer);
            if (awaiting.contains(exchange.original))
                out_.line(2, "awaits a reply");
        }
        for (const auto object : model_.refs<arm::Envelope>())
            if (!listed_.contains(object))
                envelope(1, "reply to no known envelope: ", object);
        out_.heading("Messages");
        for (const auto message : model_.refs<arm::Message>()) {
            out_.line(1, names_.full(message));
            for (const any_ref item : model_[message].contains)
                fact(2, "contains", names_.brief(item));
        }
    }

    void envelope(std::size_t depth, const char* prefix, arm::ref<arm::Envelope> object) {
        out_.line(depth, prefix + names_.brief(object));
        if (!is_first_listing(object))
            return;
        if (const auto message = model_[object].wrapping)
            out_.line(depth + 1, "wraps: " + names_.mention(*message));
        for (const any_ref user : index_.assigned_to(object))
            if (const auto* party = peek<party_assignment>(user))
                out_.line(depth + 1,
                          party->role + ": " + names_.brief(held(party->assigned_entity)));
            else if (const auto* date = peek<date_assignment>(user))
                out_.line(depth + 1, date->role + ": " + names_.brief(held(date->assigned_date)));
    }

    const arm::objects& model_;
    arm::usage_index index_;
    labels names_;
    outline out_;
    std::set<any_ref> listed_;
};

} // namespace

std::string overview(const stepmap::mim::header& header, const arm::objects& model) {
    return overview_writer(model).write(header);
}

} // namespace program
