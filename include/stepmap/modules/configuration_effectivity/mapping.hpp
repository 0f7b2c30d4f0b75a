#pragma once

#include <stepmap/mapping/host_copies.hpp>
#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/configuration_effectivity/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Item_usage_effectivity> {
    using object = arm::Item_usage_effectivity;
    static constexpr auto clauses =
        clauses_of(element("configuration_effectivity")
                       .hooked(host_copies<&object::effectivity_domain,
                                           &arm::Effectivity_assignment::assigned_effectivity>),
                   map<&object::effectivity_domain>("IDENTICAL MAPPING"),
                   map<&object::item_usage_relationship>(
                       "product_definition_effectivity.usage -> product_definition_relationship "
                       "{product_definition_relationship => product_definition_usage}"),
                   map<&object::resolved_configuration>(
                       "configuration_effectivity.configuration -> configuration_design"));
};

} // namespace stepmap
