#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/part_view_definition/arm.hpp>

#include <string>

namespace stepmap::arm {

/// The files in which a view is defined, for AP203, which has no `Digital_file`.
struct Model_file_reference {
    ref<Part_view_definition> view{};
    set<std::string, 1> file_names{};
    STEPMAP_ENTITY(Model_file_reference, view, file_names);
};

} // namespace stepmap::arm
