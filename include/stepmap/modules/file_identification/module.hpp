#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/external_item_identification_assignment/module.hpp>
#include <stepmap/modules/file_identification/arm.hpp>
#include <stepmap/modules/file_identification/mim.hpp>
#include <stepmap/modules/identification_assignment/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1127: computer files and hardcopies.
struct file_identification : detail::module_with_rules<file_identification> {
    static constexpr const char* name = "File_identification";
    static constexpr int part = 1127;
    static constexpr auto uses =
        types<external_item_identification_assignment, identification_assignment>;
    static constexpr auto arm_entities =
        types<arm::File, arm::Digital_file, arm::Hardcopy, arm::File_location_identification>;
    static constexpr auto arm_selects = types<arm::located_select>;
    static constexpr auto mim_declarations =
        types<mim::document_representation_type, mim::document_file, mim::file_identification_item,
              mim::file_location_select>;
};

} // namespace stepmap::modules
