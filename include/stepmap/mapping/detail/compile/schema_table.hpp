#pragma once

#include <stepmap/mapping/detail/compile/clause_data.hpp>
#include <stepmap/mapping/protocol.hpp>
#include <stepmap/path/detail/schema_names.hpp>
#include <stepmap/path/detail/step.hpp>

#include <cstddef>
#include <cstdint>

namespace stepmap {
class rule_report;
namespace arm {
class objects;
}
namespace mim {
class view;
}
} // namespace stepmap

namespace stepmap::detail {

using arm::detail::no_member;
class report;

enum class preamble_kind : std::uint8_t {
    plain,
    identical, ///< `IDENTICAL MAPPING`
    inherited, ///< `/SUPERTYPE(X)/`, and perhaps further constraints.
    no_path,   ///< `/SUBTYPE(X)/`, or a clause that has none.
};

/// A clause whose path has been compiled.
struct compiled_clause {
    clause_data data{};
    preamble_kind preamble = preamble_kind::plain;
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
};

/// A module as constant data.
struct module_info {
    const char* name = "";
    int part = 0;
    slice<const char*> uses{};
    std::size_t entities = 0; ///< The schema's ARM entities are listed module by module.
    slice<const declaration*> declarations{};
    slice<const protocol*> protocols{};
    const char* found_in = nullptr;
    void (*check_arm)(const arm::objects&, rule_report&) = nullptr;
    void (*check_mim)(const mim::view&, rule_report&) = nullptr;
    /// Is given the readings of a file before and after an update.
    void (*review_update)(const arm::objects&, const arm::objects&, report&) = nullptr;
};

/// A whole schema as constant data: what the compile-time half hands to the engine.
struct schema_table {
    const schema_names* names = nullptr;
    slice<compiled_mapping> mappings{};
    slice<module_info> modules{};
};

} // namespace stepmap::detail
