#pragma once

#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/mapping/protocol.hpp>
#include <stepmap/mim/header.hpp>

#include <string>

namespace stepmap::detail {

/// The schema's protocol that the file declares; null if it declares none of them.
inline const protocol* protocol_of(const plan& schema, const mim::header& header) {
    for (const std::string& declared : header.schemas)
        for (const module_info& module : schema.table.modules)
            for (const protocol* known : module.protocols)
                if (upper_case(trimmed(declared)).starts_with(known->marks))
                    return known;
    return nullptr;
}

} // namespace stepmap::detail
