#pragma once

#include <stepmap/arm/entity.hpp>

#include <string>

namespace stepmap::arm {

/// A class of a PLIB library. It is no `Class`.
struct Plib_class_reference {
    std::string code{};
    std::string supplier_bsu{};
    std::string version{}; ///< Text, so that '001' survives.
    STEPMAP_ENTITY(Plib_class_reference, code, supplier_bsu, version);
};

} // namespace stepmap::arm
