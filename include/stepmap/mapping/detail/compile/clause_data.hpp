#pragma once

#include <stepmap/express/diagnostic.hpp>
#include <stepmap/path/path.hpp>

#include <cstdint>

namespace stepmap {
struct hook;
} // namespace stepmap

namespace stepmap::detail {

enum class clause_kind : std::uint8_t { element, attribute, fill, precedes, unshared, pin };

/// The modifiers of a clause; `stepmap::clause` says what each means.
enum class trait : std::uint8_t {
    empty_is_unset,
    read_only,
    spelling,
    fallback,
    preferred,
    implied,
    uses_up,
    per_item,
    only_when_used,
    when_used_or_alone,
    per_use,
    despite_precedence,
    replaces,
    often_foreign,
    numbered,
    adjustable,
    as_in_file,
    hooked,
    conditional,
    in_place,
    outright,
    through_object,
};

/// Where in its author's source a clause stands, for compile errors. It reaches no object file.
struct source_line {
    const char* file = "";
    int line = 0;

    // The builtins are in more compilers than `std::source_location` is.
    static constexpr source_line of_caller(const char* in = __builtin_FILE(),
                                           int at = __builtin_LINE()) {
        return {in, at};
    }
};

struct clause_data {
    clause_kind kind = clause_kind::element;
    path text{};
    const char* attribute = ""; ///< The ARM attribute that is mapped, or that a fill copies.
    const char* entity = "";    ///< Of `then`, or the entity that this one precedes.
    const char* then = "";      ///< For a fill, an attribute of what `attribute` refers to.
    const char* number = "";    ///< The clause of the standard.
    const char* remark = "";    ///< What reading reports.
    const char* argument = "";  ///< Of `means`, `numbered` or `only_when_used`.
    const char* protocol = "";
    severity level = severity::warning;
    const hook* hooks = nullptr;
    std::uint32_t traits = 0;

    [[nodiscard]] constexpr bool is(trait wanted) const {
        return (traits >> static_cast<unsigned>(wanted) & 1U) != 0;
    }
    constexpr void set(trait added) { traits |= 1U << static_cast<unsigned>(added); }

    /// Whether the path only tests for the value `argument`.
    [[nodiscard]] constexpr bool is_constant() const {
        return kind == clause_kind::attribute && *argument != '\0' && !is(trait::numbered);
    }
};

} // namespace stepmap::detail
