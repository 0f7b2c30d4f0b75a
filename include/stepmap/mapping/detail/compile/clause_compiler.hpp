#pragma once

#include <stepmap/mapping/detail/compile/schema_table.hpp>
#include <stepmap/path/detail/compiler.hpp>

#include <cstddef>

namespace stepmap::detail {

constexpr bool holds_text(const declaration& type) {
    for (const declaration* member : type.members)
        if (holds_text(*member))
            return true;
    return type.kind == type_kind::string;
}

constexpr bool end_fits(const declaration& end, arm::detail::value_kind kind) {
    using arm::detail::value_kind;
    switch (kind) {
    case value_kind::string: return holds_text(end) || end.kind == type_kind::enumeration;
    case value_kind::integer:
        return end.kind == type_kind::integer || end.kind == type_kind::number;
    case value_kind::real: return end.kind == type_kind::real || end.kind == type_kind::number;
    case value_kind::boolean: return end.kind == type_kind::boolean;
    case value_kind::enumeration: return end.kind == type_kind::enumeration;
    case value_kind::typed: return end.kind == type_kind::select;
    default: return end.kind >= type_kind::select;
    }
}

constexpr bool descends_from(const schema_names& names, table_index entity, table_index ancestor) {
    for (const char* supertype : names.arm[entity]->supertypes) {
        const table_index above = names.arm_names.find(hash_name(supertype));
        if (above != no_index && (above == ancestor || descends_from(names, above, ancestor)))
            return true;
    }
    return false;
}

/// Compiles the clauses of one mapping into buffers that the caller owns.
struct clause_compiler {
    const schema_names& names;
    table_index entity;
    step* steps;
    mistake& found;
    table_index size = 0;

    static constexpr std::size_t opening_shown = 32; ///< Of a path that begins nowhere.

    constexpr compiled_clause compile(const clause_data& data) {
        compiled_clause made{.data = data, .first_step = size};
        if (*data.entity != '\0')
            made.entity = names.arm_names.find(hash_name(data.entity));
        path_compiler compiler(names, data.text, steps + size, found);
        made.preamble = data.kind == clause_kind::precedes ? preamble_kind::no_path
                                                           : take_preamble(compiler.tokens(), made);
        if (made.preamble == preamble_kind::no_path ||
            compiler.tokens().current.kind == symbol::end) {
            if (made.preamble == preamble_kind::plain)
                found.set(mistake_kind::syntax, "an empty path");
            steps[size++] = {};
            return made;
        }
        const path_position end = compiler.run();
        size = static_cast<table_index>(size + compiler.size);
        made.start = compiler.start;
        made.end = end.known != no_index ? end.known : end.at;
        if (end.rival != no_index && end.reached != no_index)
            made.end = end.reached;
        if (made.start == no_index)
            found.set(mistake_kind::not_connected, data.text.pieces[0], opening_shown);
        if (found.kind == mistake_kind::none && data.kind == clause_kind::attribute)
            check_end(data, end);
        return made;
    }

private:
    /// Takes `IDENTICAL MAPPING`, `/SUPERTYPE(X)/` and `/SUBTYPE(X)/` off the front.
    constexpr preamble_kind take_preamble(lexer& tokens, compiled_clause& made) {
        constexpr name_hash identical = hash_name("IDENTICAL");
        constexpr name_hash supertype = hash_name("SUPERTYPE");
        constexpr name_hash subtype = hash_name("SUBTYPE");
        const clause_kind kind = made.data.kind;
        if (tokens.current.text.hash == identical && kind == clause_kind::attribute) {
            tokens.advance();
            if (tokens.current.text.hash != hash_name("MAPPING"))
                found.set(mistake_kind::syntax, tokens.current.text.first,
                          tokens.current.text.size);
            tokens.advance();
            if (tokens.current.kind != symbol::end)
                found.set(mistake_kind::syntax, tokens.current.text.first,
                          tokens.current.text.size);
            return preamble_kind::identical;
        }
        preamble_kind preamble = preamble_kind::plain;
        while (kind == clause_kind::element && tokens.current.kind == symbol::arm_template) {
            const token read = tokens.current;
            const bool upward = read.text.hash == supertype;
            made.entity = names.arm_names.find(read.second.hash);
            if (!upward && read.text.hash != subtype)
                found.set(mistake_kind::syntax, read.text.first, read.text.size);
            else if (made.entity == no_index ||
                     !(upward ? descends_from(names, entity, made.entity)
                              : descends_from(names, made.entity, entity)))
                found.set(mistake_kind::unknown_arm_entity, read.second.first, read.second.size);
            preamble = upward ? preamble_kind::inherited : preamble_kind::no_path;
            tokens.advance();
        }
        return preamble;
    }

    constexpr void check_end(const clause_data& data, const path_position& end) {
        const arm::detail::entity_info& info = *names.arm[entity];
        const int member = info.find(data.attribute);
        if (member == no_member) {
            found.set(mistake_kind::unknown_arm_entity, info.name, data.attribute);
            return;
        }
        const auto& type = info.attributes[static_cast<std::size_t>(member)].type->element;
        const bool fits =
            data.is_constant()
                ? type.kind == arm::detail::value_kind::string ||
                      index_of_word(type.words, data.argument) >= 0
                : end.moves != 0 && end_fits(names.mim[end.at], type.kind) &&
                      (end.rival == no_index || end_fits(names.mim[end.rival], type.kind));
        if (!fits)
            found.set(mistake_kind::end_does_not_fit, info.name, data.attribute);
    }
};

} // namespace stepmap::detail
