#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/external_library/module.hpp>
#include <stepmap/modules/external_properties/arm.hpp>
#include <stepmap/modules/external_properties/mim.hpp>
#include <stepmap/modules/identification_assignment/module.hpp>
#include <stepmap/modules/independent_property/module.hpp>
#include <stepmap/modules/plib_class_reference/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1129: properties that are defined in a library outside the file.
struct external_properties : detail::module_with_rules<external_properties> {
    static constexpr const char* name = "External_properties";
    static constexpr int part = 1129;
    static constexpr object_identifiers identifiers{
        .document = "{ iso standard 10303 part(1129) version(3) }",
        .arm = "{ iso standard 10303 part(1129) version(3) schema(1) "
               "external-properties-arm(1) }",
        .mim = "{ iso standard 10303 part(1129) version(3) schema(1) "
               "external-properties-mim(2) }"};
    static constexpr auto uses = types<external_library, identification_assignment,
                                       independent_property, plib_class_reference>;
    static constexpr auto arm_entities =
        types<arm::External_library_property, arm::Plib_property_reference>;
    static constexpr auto mim_declarations =
        types<mim::externally_defined_item_relationship, mim::externally_defined_general_property,
              mim::external_identification_for_plib_property, mim::externally_versioned_item,
              mim::version_for_plib_property>;
};

} // namespace stepmap::modules
