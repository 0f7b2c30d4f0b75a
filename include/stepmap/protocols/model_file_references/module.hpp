#pragma once

#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/part_view_definition/module.hpp>
#include <stepmap/protocols/model_file_references/arm.hpp>
#include <stepmap/protocols/model_file_references/mim.hpp>

namespace stepmap::protocols {

/// The names of the files that hold components, as Open CASCADE writes them for AP203.
struct model_file_references : stepmap::detail::library_module {
    static constexpr auto uses = types<modules::part_view_definition>;
    static constexpr auto arm_entities = types<arm::Model_file_reference>;
    static constexpr auto mim_declarations =
        types<mim::product_definition_with_associated_documents>;
};

} // namespace stepmap::protocols
