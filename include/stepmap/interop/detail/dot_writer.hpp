#pragma once

#include <stepmap/arm/detail/object_table.hpp>
#include <stepmap/interop/printable.hpp>

#include <array>
#include <charconv>
#include <cstddef>
#include <string>
#include <string_view>

namespace stepmap::interop::detail {

inline std::string shortest_text(double number) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

/// A value that is no reference, spelt much as in EXPRESS.
inline std::string value_text(arm::detail::value_kind kind, const arm::detail::scalar& value) {
    using arm::detail::value_kind;
    std::string quoted = '\'' + std::string(value.text) + '\'';
    switch (kind) {
    case value_kind::string: return quoted;
    case value_kind::integer: return std::to_string(value.integer);
    case value_kind::real: return shortest_text(value.real);
    case value_kind::typed:
        return std::string(value.type) + '(' +
               (value.is_text ? quoted : shortest_text(value.real)) + ')';
    default: return std::string(value.text);
    }
}

/// Continues a label with one left-aligned line. It is wrapped, and each piece is a quoted string
/// of its own, since Graphviz limits both the width of a node and the length of a string.
inline void append_label_line(std::string_view line, std::string& dot) {
    constexpr std::size_t width = 60;
    std::size_t column = 0;
    dot += "\n    + \"";
    for (const char byte : printable(line)) {
        const bool begins_character = (static_cast<unsigned char>(byte) & 0xC0U) != 0x80;
        if (begins_character && column++ == width) {
            dot += "\\l\"\n    + \"    ";
            column = 5;
        }
        if (byte == '"' || byte == '\\')
            dot += '\\';
        dot += byte;
        if (byte == '&') // Graphviz reads HTML entities even in a plain label.
            dot += "amp;";
    }
    dot += "\\l\"";
}

inline void append_node(const arm::detail::object_table& model, object_key key, std::string& dot) {
    const arm::detail::entity_info& entity = model.info(key);
    const std::string node = std::to_string(key);
    std::string edges;
    dot += "  " + node + " [label=\"" + entity.name + ' ' + node;
    if (const auto from = model.origin_of(key))
        dot += " (#" + std::to_string(from->instance) + ')';
    dot += "\\n\"";
    for (std::size_t member = 0; member < entity.attributes.size; ++member) {
        const char* const name = entity.attributes[member].name;
        const arm::detail::values held = model.attribute(key, member);
        std::string text;
        for (std::size_t at = 0; at < held.size(); ++at) {
            const arm::detail::scalar value = held[at];
            if (held.type->refers() && model.alive(value.key)) {
                edges += "  " + node + " -> " + std::to_string(value.key);
                edges += std::string(" [label=\"") + name + "\"];\n";
            } else {
                text += text.empty() ? " = " : ", ";
                text += held.type->refers() ? "?" : value_text(held.type->element.kind, value);
            }
        }
        if (!text.empty())
            append_label_line(name + text, dot);
    }
    dot += "];\n" + edges;
}

} // namespace stepmap::interop::detail
