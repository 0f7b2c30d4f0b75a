#pragma once

#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/mim/detail/text/encode.hpp>
#include <stepmap/path/detail/step.hpp>

#include <string>

namespace stepmap::detail {

inline bool encode_simple(const declaration& type, value_kind kind, const scalar& value,
                          std::string& out) {
    const bool is_text = kind == value_kind::typed
                             ? value.is_text
                             : kind != value_kind::integer && kind != value_kind::real;
    if (type.kind == type_kind::string)
        return is_text && mim::detail::encode_string(value.text, out);
    if (type.kind == type_kind::boolean) {
        out += value.text == "true" ? ".T." : ".F.";
        return kind == value_kind::boolean;
    }
    if (type.kind == type_kind::enumeration) {
        out += '.' + upper_case(value.text) + '.';
        return index_of_word(type.words, value.text) >= 0 && value.text == lower_case(value.text);
    }
    if (kind == value_kind::integer) {
        mim::detail::encode_integer(value.integer, out);
        return true;
    }
    return !is_text && (type.kind == type_kind::real || type.kind == type_kind::number) &&
           mim::detail::encode_real(value.real, out);
}

/// Appends an ARM value as the parameter that the path's last move leads to. False if that
/// parameter cannot hold it.
inline bool encode_value(const mim_schema& known, const step* move, value_kind kind,
                         const scalar& value, std::string& out) {
    const table_index declared = known.attribute_at(move->operand).type;
    if (known[declared].kind != type_kind::select)
        return encode_simple(known[declared], kind, value, out);
    table_index type = no_index;
    if (kind == value_kind::typed)
        type = known.find(value.type);
    else if (const declaration* text = text_member_of(known[declared]))
        type = known.number(*text);
    for (; move->code != op::end; move = next_on_main_line(move))
        if (move->code == op::typed)
            type = move->operand;
    if (type == no_index || !known.is_a(type, declared))
        return false;
    out += known.keyword(type) + '(';
    const bool fits = encode_simple(known[type], kind, value, out);
    out += ')';
    return fits;
}

/// A value for a message.
inline std::string shown(value_kind kind, const scalar& value) {
    if (kind == value_kind::typed)
        return "a value of type '" + std::string(value.type) + "'";
    return value.text.empty() && kind != value_kind::string ? "this value"
                                                            : "'" + std::string(value.text) + "'";
}

} // namespace stepmap::detail
