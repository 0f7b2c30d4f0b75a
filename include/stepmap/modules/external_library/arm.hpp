#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/modules/external_item_identification_assignment/arm.hpp>
#include <stepmap/modules/external_source/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A source of a standardized kind.
struct Known_source {
    std::string id{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<External_source>, abstract>;
    STEPMAP_ENTITY(Known_source, id, description);
};

/// An ISO 15926-4 reference data library.
struct Iso15926_4_rdl {
    std::string id{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<Known_source>>;
    STEPMAP_ENTITY(Iso15926_4_rdl, id, description);
};

/// The catalogue of an open technical dictionary.
struct Otd_catalogue {
    std::string id{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<Known_source>>;
    STEPMAP_ENTITY(Otd_catalogue, id, description);
};

/// An open technical dictionary.
struct Otd_dictionary {
    std::string id{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<Known_source>>;
    STEPMAP_ENTITY(Otd_dictionary, id, description);
};

/// An ISO 13584 dictionary.
struct Plib_dictionary {
    std::string id{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<Known_source>>;
    STEPMAP_ENTITY(Plib_dictionary, id, description);
};

/// An ISO 13584 library. It is not the source of a PLIB reference, which is no ARM object.
struct Plib_library {
    std::string id{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<Known_source>>;
    STEPMAP_ENTITY(Plib_library, id, description);
};

/// A source that is the item of exactly one `External_source_identification`.
struct User_defined_library_or_dictionary {
    std::string id{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<External_source>>;
    STEPMAP_ENTITY(User_defined_library_or_dictionary, id, description);
};

struct el_external_identification_item
    : based_on<external_identification_item, User_defined_library_or_dictionary> {};

} // namespace stepmap::arm
