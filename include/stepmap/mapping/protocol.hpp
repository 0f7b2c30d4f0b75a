#pragma once

#include <string_view>

namespace stepmap {

/// What an application protocol allows in a file, as far as the declared entities go. Lists are of
/// names separated by blanks. `protocols/` has four; copy one to adjust it.
struct protocol {
    std::string_view name{};        ///< As `clause::only_in` and `--schema` take it.
    std::string_view file_schema{}; ///< The entry of FILE_SCHEMA.
    std::string_view marks{};       ///< How FILE_SCHEMA begins in files of this protocol.

    std::string_view application{}; ///< The default of `application_context.application`.
    std::string_view status{};      ///< This and the next two fill its protocol definition.
    std::string_view model_name{};
    int year = 0;

    std::string_view lacks{}; ///< Entities and types that it does not have.
    std::string_view
        mandatory{}; ///< Optional attributes that it requires, as `product.description`.
    /// The members of each SELECT that it restricts: `approval_item: product class; date_item: ...`
    std::string_view selects{};
};

/// Names a protocol among a module's `protocols`, so that `update` knows files of it.
template <const protocol& Protocol>
struct protocol_constant {
    static constexpr const protocol& value = Protocol;
};

namespace detail {
/// As a module's `found_in`: each protocol's `lacks` and `selects` tell.
inline constexpr const char* see_protocol_tables = "*";
} // namespace detail

} // namespace stepmap
