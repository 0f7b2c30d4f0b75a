#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/external_source/arm.hpp>
#include <stepmap/modules/independent_property/arm.hpp>
#include <stepmap/modules/plib_class_reference/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A property that a library other than PLIB defines. `library_type` is derived: the source's id.
struct External_library_property {
    std::string id{};
    std::string property_type{};
    std::optional<std::string> description{};
    std::string external_id{}; ///< The key of its entry in the library.
    ref<External_source> source{};
    using express =
        declared<subtype_of<Independent_property>, derived<"library_type", "source", "id">>;
    STEPMAP_ENTITY(External_library_property, id, property_type, description, external_id, source);
};

/// A property that a PLIB library defines.
struct Plib_property_reference {
    std::string id{};
    std::string property_type{};
    std::optional<std::string> description{};
    std::string code{};
    std::string version{};
    ref<Plib_class_reference> name_scope{}; ///< The class in which it is defined.
    using express = declared<subtype_of<Independent_property>>;
    STEPMAP_ENTITY(Plib_property_reference, id, property_type, description, code, version,
                   name_scope);
};

using external_property_select = select<External_library_property, Plib_property_reference>;

} // namespace stepmap::arm
