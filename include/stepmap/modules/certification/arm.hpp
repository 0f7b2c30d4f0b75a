#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using certification_item = extensible_select<"certification_item">;

/// A certificate. Its issuer, validity and approval are assigned to it.
struct Certification {
    std::string name{};
    std::optional<std::string> description{}; ///< Why it is given.
    std::string kind{};
    STEPMAP_ENTITY(Certification, name, description, kind);
};

/// What a certificate vouches for.
struct Certification_assignment {
    ref<Certification> assigned_certification{};
    set<certification_item, 1> items{};
    std::string role{}; ///< AP203 has only ''.
    STEPMAP_ENTITY(Certification_assignment, assigned_certification, items, role);
};

} // namespace stepmap::arm
