#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/protocols/model_file_references/arm.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* to_cad_file =
    "product_definition_with_associated_documents.documentation_ids[i] -> "
    "|document| {document.kind -> document_type document_type.product_data_type = "
    "'cad_filename'}";
} // namespace detail

template <>
struct mapping<arm::Model_file_reference> {
    using object = arm::Model_file_reference;
    static constexpr auto clauses = clauses_of(
        element({"product_definition_with_associated_documents {", detail::to_cad_file, "}"})
            .implied(),
        map<&object::view>("IDENTICAL MAPPING"),
        map<&object::file_names>({detail::to_cad_file, "document.name"}), fill("document.id = ''"));
};

} // namespace stepmap
