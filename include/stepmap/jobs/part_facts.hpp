#pragma once

#include <stepmap/modules/elemental_geometric_shape/vector3.hpp>

#include <optional>
#include <string>

namespace stepmap {

/// What a file says of one view of a part. What it does not say is unset or empty. Nothing is
/// computed from geometry.
struct part_facts {
    std::string id{}; ///< The part number.
    std::string name{};
    std::string version{};
    bool is_leaf = true; ///< It has no components, or they are in a file that was not followed.
    std::string defined_in{}; ///< The name of that other file.

    std::optional<double> length_unit_mm{}; ///< The size of its shape's unit: 25.4 for inches.
    std::optional<double> volume_mm3{};
    std::optional<double> area_mm2{};
    std::optional<vector3> centroid_mm{};

    std::string material{};
    std::string material_description{};
    std::optional<double> density_kg_m3{};

    /// As stated. Otherwise volume times density; for an assembly, the sum if all are known.
    std::optional<double> mass_kg{};
    bool mass_is_derived = false; ///< It rests on a density, which may be a CAD system's default.
};

} // namespace stepmap
