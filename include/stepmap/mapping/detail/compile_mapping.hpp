#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/path/detail/compiler.hpp>

#include <boost/hana/unpack.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>

namespace stepmap::detail {

enum class clause_form : std::uint8_t {
    plain,
    identical, ///< `IDENTICAL MAPPING`
    inherited, ///< `/SUPERTYPE(X)/`, and perhaps further constraints.
    no_path,   ///< `/SUBTYPE(X)/`, or a clause that has none.
};

/// A clause whose path has been compiled.
struct compiled_clause {
    const clause_data* data = nullptr;
    clause_form form = clause_form::plain;
    table_index first_step = 0;
    table_index start = no_index;  ///< The MIM entity at which the path begins.
    table_index end = no_index;    ///< The MIM type at which it ends.
    table_index entity = no_index; ///< The ARM entity that the clause names.
};

/// The clauses that one module states for one ARM entity.
struct compiled_mapping {
    table_index entity = no_index;
    bool is_extension = false;
    slice<compiled_clause> clauses{};
    const step* steps = nullptr;
    bool is_sound = true;
};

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

constexpr bool descends_from(const vocabulary& names, table_index entity, table_index ancestor) {
    for (const char* supertype : names.arm[entity]->supertypes) {
        const table_index above = names.arm_names.find(hash_name(supertype));
        if (above != no_index && (above == ancestor || descends_from(names, above, ancestor)))
            return true;
    }
    return false;
}

/// Compiles the clauses of one mapping into buffers that the caller owns.
struct mapping_compiler {
    const vocabulary& names;
    table_index entity;
    step* steps;
    fault& found;
    table_index size = 0;

    constexpr compiled_clause compile(const clause_data& data) {
        compiled_clause made{.data = &data, .first_step = size};
        if (*data.entity != '\0')
            made.entity = names.arm_names.find(hash_name(data.entity));
        path_compiler compiler(names, data.text, steps + size, found);
        made.form = data.kind == clause_kind::precedes ? clause_form::no_path
                                                       : preamble(compiler.tokens(), made);
        if (made.form == clause_form::no_path || compiler.tokens().current.kind == symbol::end) {
            if (made.form == clause_form::plain)
                found.set(why::syntax, "an empty path");
            steps[size++] = {};
            return made;
        }
        const standing end = compiler.run();
        size = static_cast<table_index>(size + compiler.size);
        made.start = compiler.start;
        made.end = end.known != no_index ? end.known : end.at;
        if (end.rival != no_index && end.reached != no_index)
            made.end = end.reached;
        if (made.start == no_index)
            found.set(why::not_connected, data.text.pieces[0], 32);
        if (found.reason == why::none && data.kind == clause_kind::attribute)
            check_end(data, end);
        return made;
    }

private:
    /// Takes `IDENTICAL MAPPING`, `/SUPERTYPE(X)/` and `/SUBTYPE(X)/` off the front.
    constexpr clause_form preamble(lexer& tokens, compiled_clause& made) {
        constexpr name_hash identical = hash_name("IDENTICAL");
        constexpr name_hash supertype = hash_name("SUPERTYPE");
        constexpr name_hash subtype = hash_name("SUBTYPE");
        const clause_kind kind = made.data->kind;
        if (tokens.current.text.hash == identical && kind == clause_kind::attribute) {
            tokens.advance();
            if (tokens.current.text.hash != hash_name("MAPPING"))
                found.set(why::syntax, tokens.current.text.first, tokens.current.text.size);
            tokens.advance();
            if (tokens.current.kind != symbol::end)
                found.set(why::syntax, tokens.current.text.first, tokens.current.text.size);
            return clause_form::identical;
        }
        clause_form form = clause_form::plain;
        while (kind == clause_kind::element && tokens.current.kind == symbol::arm_template) {
            const token read = tokens.current;
            const bool upward = read.text.hash == supertype;
            made.entity = names.arm_names.find(read.second.hash);
            if (!upward && read.text.hash != subtype)
                found.set(why::syntax, read.text.first, read.text.size);
            else if (made.entity == no_index ||
                     !(upward ? descends_from(names, entity, made.entity)
                              : descends_from(names, made.entity, entity)))
                found.set(why::unknown_arm_entity, read.second.first, read.second.size);
            form = upward ? clause_form::inherited : clause_form::no_path;
            tokens.advance();
        }
        return form;
    }

    constexpr void check_end(const clause_data& data, const standing& end) {
        const arm::detail::entity_info& info = *names.arm[entity];
        const int member = info.find(data.attribute);
        if (member < 0) {
            found.set(why::unknown_arm_entity, info.name, data.attribute);
            return;
        }
        const auto& type = info.attributes[static_cast<std::size_t>(member)].type->element;
        const bool fits =
            data.is_constant()
                ? index_of_word(type.words, data.argument) >= 0
                : end.moves != 0 && end_fits(names.mim[end.at], type.kind) &&
                      (end.rival == no_index || end_fits(names.mim[end.rival], type.kind));
        if (!fits)
            found.set(why::end_does_not_fit, info.name, data.attribute);
    }
};

template <std::size_t Clauses>
struct clause_list {
    const clause_data* each[Clauses + 1];

    /// No path has more steps than characters. Rounded, so that few sizes are instantiated.
    [[nodiscard]] constexpr std::size_t most_steps() const {
        std::size_t size = Clauses;
        for (std::size_t at = 0; at < Clauses; ++at)
            for (const char* piece : each[at]->text.pieces)
                size += std::char_traits<char>::length(piece);
        return (size / 2048 + 1) * 2048;
    }
};

struct list_clauses {
    template <class... Clauses>
    constexpr auto operator()(const Clauses&... clauses) const {
        return clause_list<sizeof...(Clauses)>{{&data_of(clauses)..., nullptr}};
    }
};

template <std::size_t Clauses, std::size_t Steps>
struct mapping_buffer {
    compiled_clause clauses[Clauses + 1]{};
    step steps[Steps]{};
    std::size_t size = 0;
    fault found{};
};

template <std::size_t Steps, std::size_t Clauses>
consteval mapping_buffer<Clauses, Steps>
compile_clauses(const vocabulary& names, table_index entity, const clause_list<Clauses>& list) {
    mapping_buffer<Clauses, Steps> made;
    mapping_compiler compiler{names, entity, made.steps, made.found};
    for (std::size_t at = 0; at < Clauses && made.found.reason == why::none; ++at)
        made.clauses[at] = compiler.compile(*list.each[at]);
    made.size = compiler.size;
    return made;
}

/// The tables of a mapping without the slack, which is all that reaches the object file.
template <std::size_t Clauses, std::size_t Steps>
struct mapping_tables {
    compiled_clause clauses[Clauses + 1]{};
    step steps[Steps + 1]{};

    template <std::size_t Capacity>
    consteval explicit mapping_tables(const mapping_buffer<Clauses, Capacity>& from) {
        for (std::size_t at = 0; at < Clauses; ++at)
            clauses[at] = from.clauses[at];
        for (std::size_t at = 0; at < from.size; ++at)
            steps[at] = from.steps[at];
    }
};

template <const vocabulary& Names, class Mapping>
struct compile_mapping;

template <const vocabulary& Names, class Entity, class Module>
struct compile_mapping<Names, mapping<Entity, Module>> {
    static constexpr table_index entity = Names.arm_names.find(arm::detail::hash_of<Entity>);
    static_assert(entity != no_index, "stepmap: a module extends an entity that it does not use");

    static constexpr auto list =
        boost::hana::unpack(mapping<Entity, Module>::clauses, list_clauses{});
    static constexpr std::size_t count = std::extent_v<decltype(list.each)> - 1;
    static constexpr auto buffer = compile_clauses<list.most_steps()>(Names, entity, list);
    static constexpr fault found = buffer.found;

    static constexpr mapping_tables<count, buffer.size / 16 * 16 + 16> tables{buffer};
    static constexpr compiled_mapping result{entity,
                                             !std::is_void_v<Module>,
                                             {tables.clauses, count},
                                             tables.steps,
                                             accept<mapping<Entity, Module>, found>()};
};

} // namespace stepmap::detail
