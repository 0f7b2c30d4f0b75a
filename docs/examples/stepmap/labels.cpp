#include "labels.hpp"

#include <stepmap/modules/approval/arm.hpp>
#include <stepmap/modules/class/arm.hpp>
#include <stepmap/modules/contract/arm.hpp>
#include <stepmap/modules/document_definition/arm.hpp>
#include <stepmap/modules/envelope/arm.hpp>
#include <stepmap/modules/identification_assignment/arm.hpp>
#include <stepmap/modules/measure_representation/arm.hpp>
#include <stepmap/modules/product_categorization/arm.hpp>
#include <stepmap/modules/product_view_definition_relationship/arm.hpp>
#include <stepmap/modules/property_assignment/arm.hpp>
#include <stepmap/modules/security_classification/arm.hpp>
#include <stepmap/protocols/literal_items/arm.hpp>

#include <array>
#include <charconv>
#include <cstddef>
#include <optional>
#include <utility>

namespace program {
namespace {

template <class Entity>
std::optional<Entity> read_as(const arm::objects& model, arm::any_ref object) {
    const arm::ref<Entity> typed = model.as<Entity>(object);
    return typed ? std::optional(model.read(typed)) : std::nullopt;
}

std::string_view trimmed(std::string_view text) {
    text = text.substr(0, text.find_last_not_of(' ') + 1);
    return text.empty() ? text : text.substr(text.find_first_not_of(' '));
}

std::string_view or_blank(const std::optional<std::string>& text) {
    return text ? std::string_view(*text) : std::string_view();
}

template <class Texts>
std::string all_of(const Texts& texts) {
    std::string all;
    for (const std::string& text : texts)
        all += enclosed(all.empty() ? "" : " ", text);
    return all;
}

std::string two_digits(int number) {
    return std::string(number >= 0 && number < 10 ? "0" : "") + std::to_string(number);
}

std::string value_text(const arm::typed_value& value) {
    const double* number = boost::variant2::get_if<double>(&value.value);
    return number != nullptr ? number_text(*number)
                             : '"' + boost::variant2::get<std::string>(value.value) + '"';
}

std::string unit_name(const arm::Unit& unit) {
    static constexpr std::array prefixes{"exa",   "peta", "tera",  "giga",  "mega",  "kilo",
                                         "hecto", "deca", "deci",  "centi", "milli", "micro",
                                         "nano",  "pico", "femto", "atto"};
    return (unit.prefix ? prefixes.at(static_cast<std::size_t>(*unit.prefix)) : "") + unit.name;
}

std::string zone_text(const arm::Time_offset& zone) {
    const int minutes = zone.minute_offset.value_or(0);
    if (zone.hour_offset == 0 && minutes == 0)
        return "UTC";
    return (zone.sense == arm::offset_orientation::behind ? "-" : "+") +
           two_digits(zone.hour_offset) + ':' + two_digits(minutes);
}

} // namespace

std::string joined(std::initializer_list<std::string_view> pieces, std::string_view between) {
    std::string text;
    for (const std::string_view piece : pieces)
        text += enclosed(text.empty() ? "" : between, piece);
    return text;
}

std::string enclosed(std::string_view before, std::string_view text, std::string_view after) {
    text = trimmed(text);
    return text.empty() ? "" : std::string(before).append(text).append(after);
}

std::string number_text(double number) {
    constexpr int precision = 15;
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number,
                                         std::chars_format::general, precision)
                               .ptr};
}

std::string labels::full(arm::any_ref object) {
    if (!model_.contains(object))
        return "(missing)";
    for (const auto label : {&labels::of_product, &labels::of_party, &labels::of_time,
                             &labels::of_value, &labels::of_record})
        if (std::string text = (this->*label)(object); !text.empty())
            return text;
    const auto from = model_.origin(object);
    return from ? "(unnamed, #" + std::to_string(from->instance) + ')' : "(unnamed)";
}

const std::string& labels::brief(arm::any_ref object) {
    if (const auto found = known_.find(object.key()); found != known_.end())
        return found->second;
    std::string text = full(object);
    if (std::size_t end = 160; text.size() > end) {
        while ((static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80) // Within a character.
            --end;
        text = text.substr(0, end) + "...";
    }
    return known_[object.key()] = std::move(text);
}

std::string labels::mention(arm::any_ref object) {
    std::string kind(model_.contains(object) ? model_.type_name(object) : "");
    if (model_.as<arm::Product_version>(object))
        kind = "version";
    else if (model_.as<arm::Product_view_definition>(object))
        kind = "view";
    else if (model_.as<arm::View_definition_usage>(object))
        kind = "usage";
    for (char& letter : kind)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
        else if (letter == '_')
            letter = ' ';
    return joined({kind, brief(object)});
}

std::string labels::of_product(arm::any_ref object) {
    if (const auto product = read_as<arm::Product>(model_, object))
        return joined({product->id, trimmed(or_blank(product->name)) == trimmed(product->id)
                                        ? ""
                                        : enclosed("\"", or_blank(product->name), "\"")});
    if (const auto version = read_as<arm::Product_version>(model_, object))
        return joined({brief(version->of_product), enclosed("rev ", version->id)});
    if (const auto view = read_as<arm::Product_view_definition>(model_, object))
        return brief(view->defined_version);
    if (const auto link = read_as<arm::View_definition_relationship>(model_, object))
        return joined({enclosed("", or_blank(link->id), ":"), brief(link->related_view), "in",
                       brief(link->relating_view)});
    if (const auto context = read_as<arm::View_definition_context>(model_, object))
        return joined({context->life_cycle_stage, context->application_domain}, ", ");
    if (const auto category = read_as<arm::Product_category>(model_, object))
        return joined({category->name});
    if (const auto file = read_as<arm::File>(model_, object))
        return joined({file->id, enclosed("rev ", or_blank(file->version)),
                       enclosed("(", or_blank(file->contained_data_type), ")")});
    if (const auto place = read_as<arm::External_source_identification>(model_, object)) {
        const auto item = read_as<arm::External_item_identification>(model_, object);
        return joined({joined({item ? item->external_id : "", place->source_id}, " at "),
                       enclosed("(", place->source_type, ")")});
    }
    return {};
}

std::string labels::of_party(arm::any_ref object) {
    if (const auto person = read_as<arm::Person>(model_, object))
        return joined({all_of(person->prefix_titles), or_blank(person->first_name),
                       all_of(person->middle_names), person->last_name,
                       all_of(person->suffix_titles)});
    if (const auto company = read_as<arm::Organization>(model_, object))
        return joined({company->name, company->id == company->name
                                          ? ""
                                          : enclosed("[", or_blank(company->id), "]")});
    if (const auto member = read_as<arm::Person_in_organization>(model_, object))
        return joined({brief(member->concerned_person), enclosed("(", member->role, ")"), "of",
                       brief(member->containing_organization)});
    if (const auto at = read_as<arm::Address>(model_, object))
        return joined({or_blank(at->name), or_blank(at->internal_location),
                       joined({or_blank(at->street_number), or_blank(at->street)}),
                       or_blank(at->postal_box),
                       joined({or_blank(at->postal_code), or_blank(at->town)}),
                       or_blank(at->region), or_blank(at->country), or_blank(at->telephone_number),
                       or_blank(at->electronic_mail_address), or_blank(at->url)},
                      ", ");
    if (const auto signer = read_as<arm::Approving_person_organization>(model_, object))
        return joined({brief(held(signer->person_organization)),
                       enclosed("as ", or_blank(signer->role)),
                       signer->approval_date ? "on " + brief(held(*signer->approval_date)) : ""});
    return {};
}

std::string labels::of_time(arm::any_ref object) {
    if (const auto date = read_as<arm::Calendar_date>(model_, object))
        return std::to_string(date->year_component) + '-' + two_digits(date->month_component) +
               '-' + two_digits(date->day_component);
    if (const auto both = read_as<arm::Date_time>(model_, object))
        return joined({brief(both->date_component), brief(both->time_component)});
    if (const auto time = read_as<arm::Local_time>(model_, object)) {
        std::string text =
            two_digits(time->hour_component) + ':' + two_digits(time->minute_component.value_or(0));
        if (const auto second = time->second_component)
            text += (*second >= 0 && *second < 10 ? ":0" : ":") + number_text(*second);
        const auto zone = read_as<arm::Time_offset>(model_, time->zone);
        return joined({text, zone ? zone_text(*zone) : ""});
    }
    return {};
}

std::string labels::of_value(arm::any_ref object) {
    if (const auto amount = read_as<arm::Value_with_unit>(model_, object))
        return joined({value_text(amount->value_component), brief(amount->unit)});
    if (const auto item = read_as<arm::Numerical_item_with_global_unit>(model_, object))
        return value_text(item->value_component);
    if (const auto item = read_as<arm::String_representation_item>(model_, object))
        return '"' + item->string_value + '"';
    if (const auto item = read_as<arm::Integer_representation_item>(model_, object))
        return std::to_string(item->integer_value);
    if (const auto item = read_as<arm::Real_representation_item>(model_, object))
        return number_text(item->real_value);
    if (const auto item = read_as<arm::Boolean_representation_item>(model_, object))
        return item->boolean_value ? "true" : "false";
    if (const auto factor = read_as<arm::Derived_unit_element>(model_, object)) {
        const auto base = read_as<arm::Unit>(model_, factor->base_unit);
        return (base ? unit_name(*base) : "?") +
               (factor->exponent == 1 ? "" : '^' + number_text(factor->exponent));
    }
    if (const auto unit = read_as<arm::Derived_unit>(model_, object); unit && unit->name.empty()) {
        std::string text;
        for (const arm::any_ref factor : unit->elements)
            text += enclosed(text.empty() ? "" : " ", brief(factor));
        return text;
    }
    if (const auto unit = read_as<arm::Unit>(model_, object))
        return unit_name(*unit);
    if (const auto values = read_as<arm::Representation>(model_, object)) {
        std::string text;
        for (const auto item : values->items)
            if (model_.contains(item))
                text += enclosed(text.empty() ? "" : ", ",
                                 joined({model_.read(item).name, brief(item)}, ": "));
        return text;
    }
    return {};
}

std::string labels::of_record(arm::any_ref object) {
    if (const auto approval = read_as<arm::Approval>(model_, object))
        return joined({brief(approval->status), enclosed("\"", approval->purpose, "\"")});
    if (const auto status = read_as<arm::Approval_status>(model_, object))
        return joined({status->status_name});
    if (const auto level = read_as<arm::Security_classification>(model_, object))
        return joined({level->classification_level});
    if (const auto contract = read_as<arm::Contract>(model_, object))
        return joined({contract->id, enclosed("\"", contract->purpose, "\""),
                       enclosed("(", contract->kind, ")")});
    if (const auto kind = read_as<arm::Class>(model_, object))
        return joined({kind->id, enclosed("\"", kind->name, "\"")});
    if (const auto alias = read_as<arm::Identification_assignment>(model_, object))
        return joined({alias->identifier});
    if (const auto property = read_as<arm::Assigned_property>(model_, object))
        return joined({property->name, enclosed("(", or_blank(property->description), ")")});
    if (const auto property = read_as<arm::Independent_property>(model_, object))
        return joined({property->property_type, enclosed("[", property->id, "]")});
    if (const auto envelope = read_as<arm::Envelope>(model_, object))
        return joined({envelope->id, enclosed("(", or_blank(envelope->acknowledge), ")")});
    if (const auto message = read_as<arm::Message>(model_, object))
        return joined({message->id, enclosed("(", message->message_type, ")"),
                       enclosed("\"", or_blank(message->purpose), "\"")});
    if (const auto item = read_as<arm::Content_item>(model_, object))
        return joined({item->item_identifier, enclosed("(", item->item_type, ")")});
    return {};
}

} // namespace program
