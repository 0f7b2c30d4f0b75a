#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using security_classification_item = extensible_select<"security_classification_item">;

/// A degree of secrecy.
struct Security_classification {
    std::string classification_level{}; ///< Free text, such as 'unclassified'.
    std::optional<std::string> description{};
    STEPMAP_ENTITY(Security_classification, classification_level, description);
};

/// What a classification protects.
struct Security_classification_assignment {
    ref<Security_classification> classification{};
    set<security_classification_item, 1> items{};
    STEPMAP_ENTITY(Security_classification_assignment, classification, items);
};

} // namespace stepmap::arm
