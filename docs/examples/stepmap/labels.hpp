#pragma once

#include <stepmap/arm/objects.hpp>

#include <initializer_list>
#include <string>
#include <string_view>
#include <unordered_map>

namespace program {

namespace arm = stepmap::arm;

/// The pieces that are not blank, without the blanks around them.
std::string joined(std::initializer_list<std::string_view> pieces, std::string_view between = " ");

/// The text between two marks; nothing if it is blank.
std::string enclosed(std::string_view before, std::string_view text, std::string_view after = {});

std::string number_text(double number);

/// Names ARM objects as a person would: a part by number and name, a date in ISO 8601.
class labels {
public:
    explicit labels(const arm::objects& model) : model_(model) {}

    /// The whole label, for the one place where the object is listed.
    std::string full(arm::any_ref object);

    /// The label cut to a line and remembered, so that each further mention costs little.
    const std::string& brief(arm::any_ref object);

    /// The brief label after a word for the kind of object, as "version A-100 rev B".
    std::string mention(arm::any_ref object);

private:
    std::string of_product(arm::any_ref object);
    std::string of_party(arm::any_ref object);
    std::string of_time(arm::any_ref object);
    std::string of_value(arm::any_ref object);
    std::string of_record(arm::any_ref object);

    const arm::objects& model_;
    std::unordered_map<stepmap::object_key, std::string> known_;
};

} // namespace program
