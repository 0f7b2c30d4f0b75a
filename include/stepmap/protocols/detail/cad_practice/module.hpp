#pragma once

#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/document_definition/module.hpp>
#include <stepmap/modules/product_view_definition_properties/module.hpp>
#include <stepmap/protocols/detail/ap203_spellings/module.hpp>

namespace stepmap::protocols::detail {

struct cad_practice : stepmap::detail::library_module {
    static constexpr auto uses = types<ap203_spellings, modules::document_definition,
                                       modules::product_view_definition_properties>;
    static constexpr auto extends = types<arm::Part, arm::Part_view_definition,
                                          arm::Assigned_property, arm::Document_definition>;
};

} // namespace stepmap::protocols::detail
