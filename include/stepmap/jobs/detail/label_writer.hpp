#pragma once

#include <stepmap/arm/detail/assignments.hpp>
#include <stepmap/arm/try_read.hpp>
#include <stepmap/jobs/detail/wording.hpp>
#include <stepmap/modules/approval/arm.hpp>
#include <stepmap/modules/class/arm.hpp>
#include <stepmap/modules/contract/arm.hpp>
#include <stepmap/modules/document_definition/arm.hpp>
#include <stepmap/modules/effectivity/arm.hpp>
#include <stepmap/modules/envelope/arm.hpp>
#include <stepmap/modules/identification_assignment/arm.hpp>
#include <stepmap/modules/measure_representation/arm.hpp>
#include <stepmap/modules/product_categorization/arm.hpp>
#include <stepmap/modules/product_replacement/arm.hpp>
#include <stepmap/modules/product_view_definition_relationship/arm.hpp>
#include <stepmap/modules/property_assignment/arm.hpp>
#include <stepmap/modules/security_classification/arm.hpp>
#include <stepmap/modules/shape_property_assignment/arm.hpp>
#include <stepmap/modules/value_with_unit/units.hpp>
#include <stepmap/modules/work_request/arm.hpp>
#include <stepmap/protocols/literal_items/arm.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace stepmap::detail {

/// The label of one object. It takes those of the objects that it refers to from `Labels`.
template <class Labels>
class label_writer {
public:
    label_writer(const arm::objects& model, Labels& names, bool has_names)
        : model_(model), names_(names), has_names_(has_names) {}

    /// Empty if the object has nothing to be known by.
    std::string of(arm::any_ref object) {
        for (const auto label :
             {&label_writer::of_product, &label_writer::of_party, &label_writer::of_time,
              &label_writer::of_value, &label_writer::of_record, &label_writer::of_change})
            if (std::string text = (this->*label)(object); !text.empty())
                return text;
        return of_any(object.key());
    }

    /// Whether the label tells the kind of object.
    bool is_value(arm::any_ref object) {
        return !of_time(object).empty() || !of_value(object).empty();
    }

private:
    std::string of_product(arm::any_ref object) {
        if (const auto product = arm::try_read<arm::Product>(model_, object))
            return tidy(product->id).empty()
                       ? enclosed("\"", tidy(product->name), "\"")
                       : joined({product->id, tidy(product->name) == trimmed(product->id)
                                                  ? ""
                                                  : named(tidy(product->name))});
        if (const auto version = arm::try_read<arm::Product_version>(model_, object))
            return joined({brief(version->of_product), enclosed("rev ", version->id)});
        if (const auto view = arm::try_read<arm::Product_view_definition>(model_, object))
            return brief(view->defined_version);
        if (const auto link = arm::try_read<arm::View_definition_relationship>(model_, object))
            return joined({enclosed("", tidy(link->id), ":"), brief(link->related_view), "in",
                           brief(link->relating_view)});
        if (const auto context = arm::try_read<arm::View_definition_context>(model_, object))
            return joined({context->life_cycle_stage, context->application_domain}, ", ");
        if (const auto shape = arm::try_read<arm::Item_shape>(model_, object))
            return brief(held(shape->described_element));
        if (const auto portion = arm::try_read<arm::Shape_element>(model_, object))
            return joined({enclosed("\"", portion->element_name, "\""), "of",
                           brief(portion->containing_shape)});
        if (const auto category = arm::try_read<arm::Product_category>(model_, object))
            return joined({category->name});
        if (const auto file = arm::try_read<arm::File>(model_, object))
            return joined({file->id, enclosed("rev ", tidy(file->version)),
                           enclosed("(", tidy(file->contained_data_type), ")")});
        if (const auto place = arm::try_read<arm::External_source_identification>(model_, object)) {
            const auto item = arm::try_read<arm::External_item_identification>(model_, object);
            return joined({joined({item ? item->external_id : "", place->source_id}, " at "),
                           enclosed("(", place->source_type, ")")});
        }
        return {};
    }

    std::string of_party(arm::any_ref object) {
        if (const auto person = arm::try_read<arm::Person>(model_, object))
            return joined({all_of(person->prefix_titles), tidy(person->first_name),
                           all_of(person->middle_names), person->last_name,
                           all_of(person->suffix_titles)});
        if (const auto company = arm::try_read<arm::Organization>(model_, object))
            return joined({company->name, company->id == company->name
                                              ? ""
                                              : enclosed("[", tidy(company->id), "]")});
        if (const auto member = arm::try_read<arm::Person_in_organization>(model_, object))
            return joined({brief(member->concerned_person), enclosed("(", member->role, ")"), "of",
                           brief(member->containing_organization)});
        if (const auto at = arm::try_read<arm::Address>(model_, object))
            return joined({tidy(at->name), tidy(at->internal_location),
                           joined({tidy(at->street_number), tidy(at->street)}),
                           tidy(at->postal_box), joined({tidy(at->postal_code), tidy(at->town)}),
                           tidy(at->region), tidy(at->country), tidy(at->telephone_number),
                           tidy(at->electronic_mail_address), tidy(at->url)},
                          ", ");
        if (const auto signer = arm::try_read<arm::Approving_person_organization>(model_, object))
            return joined(
                {brief(held(signer->person_organization)), enclosed("as ", tidy(signer->role)),
                 signer->approval_date ? "on " + brief(held(*signer->approval_date)) : ""});
        return {};
    }

    std::string of_time(arm::any_ref object) {
        if (const auto date = arm::try_read<arm::Calendar_date>(model_, object))
            return std::to_string(date->year_component) + '-' + two_digits(date->month_component) +
                   '-' + two_digits(date->day_component);
        if (const auto both = arm::try_read<arm::Date_time>(model_, object))
            return joined({brief(both->date_component), brief(both->time_component)});
        if (const auto time = arm::try_read<arm::Local_time>(model_, object)) {
            std::string text = two_digits(time->hour_component) + ':' +
                               two_digits(time->minute_component.value_or(0));
            if (const auto second = time->second_component)
                text += (*second >= 0 && *second < 10 ? ":0" : ":") + number_text(*second);
            const auto zone = arm::try_read<arm::Time_offset>(model_, time->zone);
            return joined({text, zone ? zone_text(*zone) : ""});
        }
        return {};
    }

    std::string of_value(arm::any_ref object) {
        if (const auto amount = arm::try_read<arm::Value_with_unit>(model_, object))
            return joined({to_string(amount->value_component), brief(amount->unit)});
        if (const auto item = arm::try_read<arm::Numerical_item_with_global_unit>(model_, object))
            return to_string(item->value_component);
        if (const auto item = arm::try_read<arm::String_representation_item>(model_, object))
            return '"' + item->string_value + '"';
        if (const auto item = arm::try_read<arm::Integer_representation_item>(model_, object))
            return std::to_string(item->integer_value);
        if (const auto item = arm::try_read<arm::Real_representation_item>(model_, object))
            return number_text(item->real_value);
        if (const auto item = arm::try_read<arm::Boolean_representation_item>(model_, object))
            return item->boolean_value ? "true" : "false";
        if (const auto factor = arm::try_read<arm::Derived_unit_element>(model_, object)) {

            return brief(factor->base_unit) +
                   (factor->exponent == 1 ? "" : '^' + number_text(factor->exponent));
        }
        if (const auto unit = model_.as<arm::Unit>(object))
            return to_string(unit_of(model_, unit));
        if (const auto values = arm::try_read<arm::Representation>(model_, object)) {
            std::string text;
            for (const auto item : values->items)
                if (model_.contains(item))
                    text += enclosed(text.empty() ? "" : ", ",
                                     joined({model_.read(item).name, brief(item)}, ": "));
            return text;
        }
        return {};
    }

    std::string of_record(arm::any_ref object) {
        if (const auto approval = arm::try_read<arm::Approval>(model_, object))
            return joined({brief(approval->status), enclosed("\"", approval->purpose, "\"")});
        if (const auto status = arm::try_read<arm::Approval_status>(model_, object))
            return joined({status->status_name});
        if (const auto level = arm::try_read<arm::Security_classification>(model_, object))
            return joined({level->classification_level});
        if (const auto contract = arm::try_read<arm::Contract>(model_, object))
            return joined({contract->id, enclosed("\"", contract->purpose, "\""),
                           enclosed("(", contract->kind, ")")});
        if (const auto kind = arm::try_read<arm::Class>(model_, object))
            return joined({kind->id, enclosed("\"", kind->name, "\"")});
        if (const auto alias = arm::try_read<arm::Identification_assignment>(model_, object))
            return joined({alias->identifier});
        if (const auto property = arm::try_read<arm::Assigned_property>(model_, object))
            return joined({property->name, enclosed("(", tidy(property->description), ")")});
        if (const auto property = arm::try_read<arm::Independent_property>(model_, object))
            return joined({property->property_type, enclosed("[", property->id, "]")});
        if (const auto envelope = arm::try_read<arm::Envelope>(model_, object))
            return joined({envelope->id, enclosed("(", tidy(envelope->acknowledge), ")")});
        if (const auto message = arm::try_read<arm::Message>(model_, object))
            return joined({message->id, enclosed("(", message->message_type, ")"),
                           enclosed("\"", tidy(message->purpose), "\"")});
        if (const auto item = arm::try_read<arm::Content_item>(model_, object))
            return joined({item->item_identifier, enclosed("(", item->item_type, ")")});
        return {};
    }

    std::string of_change(arm::any_ref object) {
        if (const auto request = arm::try_read<arm::Work_request>(model_, object))
            return joined({request->request_id, enclosed("rev ", request->version_id),
                           named(request->purpose)});
        if (const auto link = arm::try_read<arm::Alternate_product_relationship>(model_, object))
            return joined({brief(link->alternate_product), "for", brief(link->base_product)});
        if (const auto link =
                arm::try_read<arm::Assembly_relationship_substitution>(model_, object))
            return joined(
                {brief(link->substitute_relationship), "for", brief(link->base_relationship)});
        const auto range = arm::try_read<arm::Effectivity>(model_, object);
        return range ? joined({range->id, named(range->name),
                               has_names_ || tidy(range->id).empty() ? bounds_of(object) : ""})
                     : "";
    }

    std::string bounds_of(arm::any_ref range) {
        if (const auto dates = arm::try_read<arm::Dated_effectivity>(model_, range))
            return joined({dates->start_bound ? "from " + brief(held(*dates->start_bound)) : "",
                           dates->end_bound ? "to " + brief(held(*dates->end_bound)) : ""});
        if (const auto serials = arm::try_read<arm::Serial_effectivity>(model_, range))
            return joined(
                {"from serial", serials->start_id, enclosed("to ", tidy(serials->end_id))});
        if (const auto batch = arm::try_read<arm::Lot_effectivity>(model_, range))
            return "in lot " + batch->lot_id;
        const auto span = arm::try_read<arm::Time_interval_effectivity>(model_, range);
        return span ? "during " + brief(span->effectivity_period) : "";
    }

    /// Its id and name, or its role, and then what it refers to.
    std::string of_any(object_key key) {
        const arm::detail::object_table& table = arm::detail::table_of(model_);
        const arm::detail::entity_info& entity = table.info(key);
        const auto text = [&](const char* name) {
            const arm::detail::values found = table.attribute(key, table.type(key), name);
            return found.size() == 1 ? found[0].text : std::string_view();
        };
        const std::string_view id = trimmed(text("id"));
        if (const std::string own = joined({id, id.empty() ? text("name") : named(text("name"))});
            !own.empty() && !is_link(entity))
            return own;
        std::string targets;
        for (std::size_t member = 0; member < entity.attributes.size; ++member) {
            const arm::detail::values found = table.attribute(key, member);
            if (!found.type->refers() || found.size() == 0)
                continue;
            targets += targets.empty()                                                  ? ""
                       : static_cast<int>(member) == arm::detail::listed_member(entity) ? " for "
                                                                                        : ", ";
            targets +=
                brief(arm::any_ref(found[0].key)) +
                (found.size() > 1 ? " and " + std::to_string(found.size() - 1) + " more" : "");
        }
        const arm::detail::values first = table.attribute(key, 0);
        return targets.empty() ? joined({first.size() != 0 ? first[0].text : ""})
                               : joined({text("role"), text("relation_type"), text("name"),
                                         text("status"), targets},
                                        ": ");
    }

    /// Its name only says what kind of link it is.
    static bool is_link(const arm::detail::entity_info& entity) {
        return std::string_view(entity.name).find("relationship") != std::string_view::npos;
    }

    [[nodiscard]] std::string named(std::string_view name) const {
        return has_names_ ? enclosed("\"", name, "\"") : "";
    }
    const std::string& brief(arm::any_ref object) { return names_.brief(object); }

    template <class Texts>
    static std::string all_of(const Texts& texts) {
        std::string all;
        for (const std::string& text : texts)
            all += enclosed(all.empty() ? "" : " ", text);
        return all;
    }

    static std::string two_digits(int number) {
        return std::string(number >= 0 && number < 10 ? "0" : "") + std::to_string(number);
    }

    static std::string zone_text(const arm::Time_offset& zone) {
        const int minutes = zone.minute_offset.value_or(0);
        if (zone.hour_offset == 0 && minutes == 0)
            return "UTC";
        return (zone.sense == arm::offset_orientation::behind ? "-" : "+") +
               two_digits(zone.hour_offset) + ':' + two_digits(minutes);
    }

    const arm::objects& model_;
    Labels& names_;
    bool has_names_;
};

} // namespace stepmap::detail
