#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/interop/detail/json_parser.hpp>

#include <cmath>
#include <cstddef>
#include <string>
#include <utility>

namespace stepmap::interop::detail {

inline json json_of(arm::detail::value_kind kind, const arm::detail::scalar& value) {
    using arm::detail::value_kind;
    json_members members;
    switch (kind) {
    case value_kind::integer: return value.integer;
    case value_kind::real: return value.real;
    case value_kind::boolean: return value.text == "true";
    case value_kind::reference:
        if (value.key == 0)
            return nullptr;
        members.add("key", value.key);
        return members.take();
    case value_kind::typed:
        members.add("type", std::string(value.type));
        members.add("value", value.is_text ? json(std::string(value.text)) : json(value.real));
        return members.take();
    default: return std::string(value.text);
    }
}

/// Reports a value that JSON has no spelling for, and then gives false.
inline bool check_spellable(const arm::detail::object_table& model, object_key key,
                            std::size_t member, const arm::detail::scalar& value,
                            stepmap::detail::report& log) {
    const bool is_text = mim::detail::is_utf8(value.text) && mim::detail::is_utf8(value.type);
    if (is_text && std::isfinite(value.real))
        return true;
    const std::string name = model.types().name_of(model.type(key), member);
    diagnostic found = stepmap::detail::finding_at(
        model, key, severity::error, is_text ? "invalid-number" : "invalid-text",
        name + (is_text ? ": is not a finite number" : ": is not valid UTF-8"));
    found.attribute = name;
    log.add(std::move(found));
    return false;
}

inline json attributes_json(const arm::detail::object_table& model, object_key key,
                            stepmap::detail::report& log) {
    json_members attributes;
    for (std::size_t member = 0; member < model.info(key).attributes.size; ++member) {
        const arm::detail::values held = model.attribute(key, member);
        json shown;
        if (held.type->aggregate && !held.type->optional)
            shown = json::array();
        for (std::size_t at = 0; at < held.size(); ++at) {
            check_spellable(model, key, member, held[at], log);
            json value = json_of(held.type->element.kind, held[at]);
            if (held.type->aggregate)
                shown.push_back(std::move(value));
            else
                shown = std::move(value);
        }
        if (!shown.is_null())
            attributes.add(model.info(key).attributes[member].name, std::move(shown));
    }
    return attributes.take();
}

inline json object_json(const arm::detail::object_table& model, object_key key,
                        stepmap::detail::report& log) {
    json_members members;
    members.add("key", key);
    members.add("type", model.info(key).name);
    if (const auto from = model.origin_of(key))
        members.add("instance", from->instance);
    members.add("attributes", attributes_json(model, key, log));
    return members.take();
}

inline json diagnostic_json(const diagnostic& finding) {
    json_members members;
    members.add("severity", to_string(finding.severity));
    members.add("code", finding.code);
    members.add("message", printable(finding.message));
    if (finding.instance)
        members.add("instance", *finding.instance);
    if (finding.line != 0)
        members.add("line", finding.line);
    if (finding.column != 0)
        members.add("column", finding.column);
    if (finding.object != 0)
        members.add("key", finding.object);
    if (!finding.attribute.empty())
        members.add("attribute", finding.attribute);
    if (!finding.rule.empty())
        members.add("rule", finding.rule);
    if (finding.count != 1)
        members.add("count", finding.count);
    return members.take();
}

} // namespace stepmap::interop::detail
