#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/modules/external_item_identification_assignment/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A carrier of content.
struct File {
    std::string id{}; ///< Often the file name.
    std::optional<std::string> version{};
    std::optional<std::string> contained_data_type{}; ///< Such as 'geometry' or 'drawing'.
    using express = declared<abstract>;
    STEPMAP_ENTITY(File, id, version, contained_data_type);
};

/// A computer file.
struct Digital_file {
    std::string id{};
    std::optional<std::string> version{};
    std::optional<std::string> contained_data_type{};
    using express = declared<subtype_of<File>>;
    STEPMAP_ENTITY(Digital_file, id, version, contained_data_type);
};

/// Paper, or another medium that is not digital.
struct Hardcopy {
    std::string id{};
    std::optional<std::string> version{};
    std::optional<std::string> contained_data_type{};
    using express = declared<subtype_of<File>>;
    STEPMAP_ENTITY(Hardcopy, id, version, contained_data_type);
};

/// Where a file is kept, and under what name.
struct File_location_identification {
    std::string source_id{};
    std::string source_type{};
    external_identification_item item{};
    std::optional<std::string> description{};
    std::string external_id{};
    using express = declared<subtype_of<External_item_identification>>;
    STEPMAP_ENTITY(File_location_identification, source_id, source_type, item, description,
                   external_id);
};

struct located_select : based_on<external_identification_item, File> {};

} // namespace stepmap::arm
