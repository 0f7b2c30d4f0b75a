#pragma once

#include <stepmap/express/diagnostic.hpp>
#include <stepmap/path/path.hpp>

#include <cstdint>

namespace stepmap {
struct hook;
} // namespace stepmap

namespace stepmap::detail {

enum class clause_kind : std::uint8_t { element, attribute, fill, precedes, unshared };

/// The modifiers of a clause; `stepmap::clause` says what each means.
enum class trait : std::uint8_t {
    empty_is_unset,
    read_only,
    lenient,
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
