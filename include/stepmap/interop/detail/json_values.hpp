#pragma once

#include <stepmap/arm/detail/member_type.hpp>
#include <stepmap/interop/detail/json_parser.hpp>

#include <cmath>
#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::interop::detail {

/// Any integer that JSON holds exactly: from -2^63 to 2^64 - 1.
struct json_integer {
    bool negative = false;
    std::uint64_t bits = 0;

    friend auto operator<=>(const json_integer&, const json_integer&) = default;

    [[nodiscard]] std::int64_t as_signed() const { return static_cast<std::int64_t>(bits); }
    [[nodiscard]] std::string text() const {
        return negative ? std::to_string(as_signed()) : std::to_string(bits);
    }
};

/// Takes 5.0 too, but no real so large that reading it may have rounded it.
inline std::optional<json_integer> integer_of(const json& value) {
    if (value.is_number_unsigned())
        return json_integer{false, value.get<std::uint64_t>()};
    if (!value.is_number())
        return std::nullopt;
    if (const auto real = value.get<double>();
        value.is_number_float() && (std::trunc(real) != real || std::fabs(real) >= 0x1p53))
        return std::nullopt;
    const auto whole = value.get<std::int64_t>();
    return json_integer{whole < 0, static_cast<std::uint64_t>(whole)};
}

/// Null if `object` is none, or has no such member, or has `null` for it.
inline const json* member_of(const json& object, std::string_view name) {
    if (object.is_object())
        for (const auto& [own_name, value] : object.get_ref<const json::object_t&>())
            if (own_name == name && !value.is_null())
                return &value;
    return nullptr;
}

inline std::optional<json_integer> key_in(const json& object) {
    const json* key = member_of(object, "key");
    return key != nullptr ? integer_of(*key) : std::nullopt;
}

inline std::string in_quotes(std::string_view text) {
    constexpr std::size_t longest = 60;
    return '"' + printable(text.substr(0, longest)) + (text.size() > longest ? "...\"" : "\"");
}

/// A value in a few words, for a message. A small object is opened, but none within it.
inline std::string glimpse(const json& value, bool opens = true) {
    if (opens && value.is_object() && value.size() <= 3) {
        std::string members;
        for (const auto& [name, held] : value.get_ref<const json::object_t&>())
            members +=
                (members.empty() ? "" : ", ") + in_quotes(name) + ": " + glimpse(held, false);
        return '{' + members + '}';
    }
    if (value.is_string())
        return in_quotes(value.get_ref<const std::string&>());
    return value.is_structured() ? std::string("an ") + value.type_name() : value.dump();
}

/// What a value of the type looks like, for a message.
inline std::string expectation(const arm::detail::element_type& type) {
    using arm::detail::value_kind;
    switch (type.kind) {
    case value_kind::string: return "a string";
    case value_kind::real: return "a number";
    case value_kind::boolean: return "true or false";
    case value_kind::enumeration: return std::string("one of the strings: ") + type.words;
    case value_kind::typed: return R"({"type": string, "value": number or string})";
    case value_kind::reference: return R"({"key": integer})";
    default:
        return "an integer from " + std::to_string(type.least) + " to " + std::to_string(type.most);
    }
}

inline std::optional<arm::detail::scalar> text_of(const json& value) {
    if (!value.is_string())
        return std::nullopt;
    return arm::detail::scalar{.text = value.get_ref<const std::string&>()};
}

inline std::optional<arm::detail::scalar> real_of(const json& value) {
    if (!value.is_number())
        return std::nullopt;
    return arm::detail::scalar{.real = value.get<double>()};
}

inline std::optional<arm::detail::scalar> typed_of(const json& value) {
    const json* type = member_of(value, "type");
    const json* held = member_of(value, "value");
    if (type == nullptr || held == nullptr || !type->is_string() || value.size() != 2)
        return std::nullopt;
    auto made = held->is_string() ? text_of(*held) : real_of(*held);
    if (made) {
        made->type = type->get_ref<const std::string&>();
        made->is_text = held->is_string();
    }
    return made;
}

/// A value that is no reference; unset if it is not of the type. It borrows from `value`.
inline std::optional<arm::detail::scalar> scalar_of(const arm::detail::element_type& type,
                                                    const json& value) {
    using arm::detail::scalar;
    using arm::detail::value_kind;
    switch (type.kind) {
    case value_kind::string: return text_of(value);
    case value_kind::real: return real_of(value);
    case value_kind::typed: return typed_of(value);
    case value_kind::boolean:
        if (value.is_boolean())
            return scalar{.text = value.get<bool>() ? "true" : "false"};
        break;
    case value_kind::enumeration:
        if (const auto word = text_of(value);
            word && stepmap::detail::index_of_word(type.words, word->text) >= 0)
            return word;
        break;
    default:
        if (const auto whole = integer_of(value);
            whole && (whole->negative ? whole->as_signed() >= type.least
                                      : std::cmp_less_equal(whole->bits, type.most)))
            return scalar{.integer = whole->as_signed()};
    }
    return std::nullopt;
}

} // namespace stepmap::interop::detail
