#include "assembly_outline.hpp"
#include "change_outline.hpp"
#include "outline.hpp"
#include "reports.hpp"
#include "use_finder.hpp"

#include <stepmap/arm/try_read.hpp>
#include <stepmap/arm/usage_index.hpp>
#include <stepmap/jobs/printing.hpp>
#include <stepmap/jobs/properties.hpp>
#include <stepmap/modules/approval/arm.hpp>
#include <stepmap/modules/classification_assignment/arm.hpp>
#include <stepmap/modules/contract/arm.hpp>
#include <stepmap/modules/document_definition/arm.hpp>
#include <stepmap/modules/envelope/acknowledgement.hpp>
#include <stepmap/modules/identification_assignment/arm.hpp>
#include <stepmap/modules/property_assignment/arm.hpp>
#include <stepmap/modules/security_classification/arm.hpp>

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace program {
namespace {

/// Lists each object once, with what it is assigned to; elsewhere it is only mentioned.
class overview_writer {
public:
    explicit overview_writer(const arm::objects& model)
        : model_(model), index_(model), names_(model, stepmap::labels::style::told_apart),
          uses_(index_, names_) {}

    std::string write(const stepmap::mim::header& header) {
        file_facts(header);
        assembly_outline(model_, names_, out_).write();
        out_.heading("Other relationships of views");
        for (const any_ref link : model_.refs<arm::View_definition_relationship>())
            if (!model_.as<arm::Next_assembly_usage>(link))
                out_.line(1, names_.full(link));
        products();
        change_outline(index_, names_, out_).write();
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
            if (index_.users_of<Whole>(piece).empty() || !uses_.of(piece).empty())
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
        fact(1, "written", phrase({header.time_stamp, enclosed("by ", header.originating_system)}));
        fact(1, "ARM objects", std::to_string(model_.size()));
        fact(1, "unmapped instances", std::to_string(model_.unmapped_instances()));
    }

    /// AP203 demands a creator, a date and an approval of everything, so a role with many items is
    /// one line that counts them.
    void list(std::size_t depth, const uses& all) {
        constexpr std::size_t most_listed = 4;
        std::vector<std::string> roles;
        std::map<std::string, std::vector<const use*>> by_role;
        std::set<std::tuple<std::string, std::string>> seen;
        for (const use& next : all) {
            if (!by_role.contains(next.role))
                roles.push_back(next.role);
            if (auto& group = by_role[next.role];
                seen.emplace(next.role, without_instances(next.text)).second)
                group.push_back(&next);
        }
        for (const std::string& role : roles)
            if (const auto& group = by_role[role]; group.size() > most_listed && group[0]->item)
                out_.line(depth, role + ": " + counted(group));
            else
                for (const use* next : group)
                    out_.line(depth, role + ": " + without_instances(next->text));
    }

    /// As "13 versions, 13 views".
    std::string counted(const std::vector<const use*>& group) {
        std::map<std::string, std::size_t> counts;
        for (const use* next : group)
            ++counts[next->text.substr(0, next->text.size() - names_.brief(next->item).size() - 1)];
        std::string text;
        for (const auto& [kind, count] : counts)
            text += (text.empty() ? "" : ", ") + std::to_string(count) + ' ' + kind +
                    (count == 1 ? "" : "s");
        return text;
    }

    /// What is empty differs only by its instance, as "(unnamed, #12)".
    static std::string without_instances(std::string text) {
        const std::string_view mark = "(unnamed";
        for (std::size_t at = 0; (at = text.find(mark, at)) != std::string::npos;) {
            at += mark.size();
            text.erase(at, text.find(')', at) - at);
        }
        return text;
    }

    /// Exporters repeat a person or a date for each use, so those that read alike share an entry.
    void section(const char* title, const std::vector<any_ref>& objects) {
        std::map<std::string, std::vector<any_ref>> alike;
        for (const any_ref object : objects)
            alike[without_instances(names_.full(object))].push_back(object);
        out_.heading(title);
        for (const auto& [label, group] : alike) {
            out_.line(1, group.size() == 1
                             ? label
                             : label + " (" + std::to_string(group.size()) + " alike)");
            uses all;
            for (const any_ref object : group)
                for (use& next : uses_.of(object))
                    all.push_back(std::move(next));
            list(2, all);
        }
    }

    void entry(std::size_t depth, any_ref object, const std::string& label) {
        out_.line(depth, label);
        if (is_first_listing(object))
            list(depth + 1, uses_.of(object));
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
              phrase({"version", phrase({values.id}).empty() ? "(no id)" : values.id,
                      enclosed("\"", values.description.value_or(""), "\"")}));
        for (const auto next : index_.users_of<arm::Product_view_definition>(object))
            view(depth + 1, next);
    }

    void view(std::size_t depth, arm::ref<arm::Product_view_definition> object) {
        const arm::Product_view_definition values = model_.read(object);
        const auto digital = arm::try_read<arm::Digital_document_definition>(model_, object);
        const auto physical = arm::try_read<arm::Physical_document_definition>(model_, object);
        const char* kind = digital ? "digital form" : "view";
        entry(depth, object,
              phrase({physical ? "physical form" : kind, values.id.value_or(""),
                      enclosed("\"", values.name.value_or(""), "\""),
                      enclosed("(", names_.brief(values.initial_context), ")")}));
        const auto list_files = [&](const auto& files) {
            for (const any_ref file : files)
                entry(depth + 1, file, names_.mention(file));
        };
        if (digital)
            list_files(digital->files);
        if (physical)
            list_files(physical->components);
    }

    void properties() {
        std::set<any_ref> elements;
        for (const auto object : model_.refs<arm::Assigned_property>())
            elements.insert(model_.read(object).described_element);
        out_.heading("Properties");
        for (const any_ref element : elements) {
            const auto own = model_.contains(element) ? stepmap::properties_of(index_, element)
                                                      : std::vector<stepmap::property>();
            if (!own.empty())
                out_.line(1, names_.mention(element));
            for (const stepmap::property& next : own)
                out_.line(2, (next.name.empty() ? "(unnamed)" : next.name) +
                                 enclosed(" = ", to_string(next.value)));
        }
        std::vector<any_ref> unapplied;
        for (const any_ref object : model_.refs<arm::Independent_property>())
            if (index_.users_of<arm::Assigned_property>(object).empty())
                unapplied.push_back(object);
        section("Properties that are applied to nothing", unapplied);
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
            if (const auto party = arm::try_read<party_assignment>(model_, user))
                out_.line(depth + 1,
                          party->role + ": " + names_.brief(held(party->assigned_entity)));
            else if (const auto date = arm::try_read<date_assignment>(model_, user))
                out_.line(depth + 1, date->role + ": " + names_.brief(held(date->assigned_date)));
    }

    const arm::objects& model_;
    arm::usage_index index_;
    stepmap::labels names_;
    use_finder uses_;
    outline out_;
    std::set<any_ref> listed_;
};

} // namespace

std::string overview(const stepmap::mim::header& header, const arm::objects& model) {
    return overview_writer(model).write(header);
}

} // namespace program
