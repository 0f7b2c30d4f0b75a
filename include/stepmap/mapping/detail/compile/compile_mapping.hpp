#pragma once

#include <stepmap/mapping/detail/compile/clause_compiler.hpp>
#include <stepmap/mapping/traits.hpp>

#include <boost/hana/unpack.hpp>

#include <cstddef>
#include <string>
#include <type_traits>

namespace stepmap::detail {

// Sizes are rounded so that few are instantiated.
inline constexpr std::size_t buffer_grain = 2048;
inline constexpr std::size_t table_grain = 16;

constexpr std::size_t rounded_up(std::size_t size, std::size_t multiple) {
    return (size / multiple + 1) * multiple;
}

template <std::size_t Clauses>
struct clause_list {
    const clause* each[Clauses + 1];

    /// No path has more steps than characters.
    [[nodiscard]] constexpr std::size_t most_steps() const {
        std::size_t size = Clauses;
        for (std::size_t at = 0; at < Clauses; ++at)
            for (const char* piece : data_of(*each[at]).text.pieces)
                size += std::char_traits<char>::length(piece);
        return rounded_up(size, buffer_grain);
    }
};

struct list_clauses {
    template <class... Clauses>
    constexpr auto operator()(const Clauses&... clauses) const {
        return clause_list<sizeof...(Clauses)>{{&clauses..., nullptr}};
    }
};

template <std::size_t Clauses, std::size_t Steps>
struct mapping_buffer {
    compiled_clause clauses[Clauses + 1]{};
    step steps[Steps]{};
    std::size_t size = 0;
    mistake found{};
};

template <std::size_t Steps, std::size_t Clauses>
consteval mapping_buffer<Clauses, Steps>
compile_clauses(const schema_names& names, table_index entity, const clause_list<Clauses>& list) {
    mapping_buffer<Clauses, Steps> made;
    clause_compiler compiler{names, entity, made.steps, made.found};
    for (std::size_t at = 0; at < Clauses && made.found.kind == mistake_kind::none; ++at) {
        made.clauses[at] = compiler.compile(data_of(*list.each[at]));
        if (made.found.kind != mistake_kind::none)
            made.found.place_at(line_of(*list.each[at]).file, line_of(*list.each[at]).line);
    }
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

template <const schema_names& Names, class Mapping>
struct compile_mapping;

template <const schema_names& Names, class Entity, class Module>
struct compile_mapping<Names, mapping<Entity, Module>> {
    static constexpr table_index entity = Names.arm_names.find(arm::detail::hash_of<Entity>);
    static_assert(entity != no_index, "stepmap: a module extends an entity that it does not use");

    static constexpr auto list =
        boost::hana::unpack(mapping<Entity, Module>::clauses, list_clauses{});
    static constexpr std::size_t count = std::extent_v<decltype(list.each)> - 1;
    static constexpr auto buffer = compile_clauses<list.most_steps()>(Names, entity, list);
    static constexpr mistake found = buffer.found;

    static constexpr mapping_tables<count, rounded_up(buffer.size, table_grain)> tables{buffer};
    static constexpr compiled_mapping result{
        entity, !std::is_void_v<Module>, {tables.clauses, count}, tables.steps};
    static constexpr source_line first_line = count == 0 ? source_line{} : line_of(*list.each[0]);
};

} // namespace stepmap::detail
