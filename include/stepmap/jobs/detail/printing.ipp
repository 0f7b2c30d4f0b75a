#pragma once

#include <stepmap/jobs/detail/label_writer.hpp>

#include <string>

namespace stepmap {

std::string labels::full(arm::any_ref object) {
    constexpr int deepest = 8; // It ends a cycle, and bounds the recursion.
    if (!model_->contains(object))
        return "(missing)";
    if (depth_ == deepest)
        return "...";
    const bool has_names = style_ != style::numbers_only;
    ++depth_;
    std::string text = detail::label_writer(*model_, *this, has_names).of(object);
    --depth_;
    const auto from = has_names ? model_->origin(object) : std::nullopt;
    const std::string instance = from ? '#' + std::to_string(from->instance) : "";
    if (text.empty())
        return '(' + detail::joined({"unnamed", instance}, ", ") + ')';
    if (style_ == style::told_apart && has_namesake(object, text))
        return text + " (" + (from ? instance : "key " + std::to_string(object.key())) + ')';
    return text;
}

bool labels::has_namesake(arm::any_ref product, const std::string& label) {
    if (!model_->as<arm::Product>(product))
        return false;
    if (product_counts_.empty())
        for (const arm::any_ref other : model_->refs<arm::Product>())
            ++product_counts_[detail::label_writer(*model_, *this, true).of(other)];
    return product_counts_[label] > 1;
}

const std::string& labels::brief(arm::any_ref object) {
    if (const auto found = known_.find(object.key()); found != known_.end())
        return found->second;
    std::string text = full(object);
    if (std::size_t end = 160; text.size() > end) {
        while (end != 0 &&
               (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80) // Within a character.
            --end;
        text = text.substr(0, end) + "...";
    }
    return known_[object.key()] = std::move(text);
}

std::string labels::mention(arm::any_ref object) {
    std::string kind(model_->contains(object) ? model_->type_name(object) : "");
    if (model_->as<arm::Product_version>(object))
        kind = "version";
    else if (model_->as<arm::Product_view_definition>(object))
        kind = "view";
    else if (model_->as<arm::View_definition_usage>(object))
        kind = "usage";
    for (char& letter : kind)
        letter = letter == '_' ? ' ' : detail::lower_case(letter);
    return detail::joined({kind, brief(object)});
}

std::string to_string(const arm::objects& model, arm::any_ref object) {
    arm::detail::table_of(model).require(object.key());
    labels names(model);
    return detail::label_writer(model, names, true).is_value(object) ? names.full(object)
                                                                     : names.mention(object);
}

std::string to_string(const explanation& found) {
    std::string text = found.subject + '\n' + found.verdict + '\n';
    for (const tried_path& tried : found.paths) {
        text += '\n' + tried.subject + "\n  path:  " + tried.path;
        text += tried.holds ? "\n  holds:" : "\n  fails: " + tried.failure;
        for (const instance_id id : tried.instances)
            text += " #" + std::to_string(id);
        text += '\n';
    }
    return text;
}

std::string arm::to_string(const typed_value& value) {
    const double* number = boost::variant2::get_if<double>(&value.value);
    return number != nullptr ? stepmap::detail::number_text(*number)
                             : '"' + boost::variant2::get<std::string>(value.value) + '"';
}

} // namespace stepmap
