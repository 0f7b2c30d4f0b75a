#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/external_item_identification_assignment/mapping.hpp>
#include <stepmap/modules/file_identification/arm.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* is_digital =
    "{document <- document_representation_type.represented_document "
    "document_representation_type.name = 'digital'}";
inline constexpr const char* is_physical =
    "{document <- document_representation_type.represented_document "
    "document_representation_type.name = 'physical'}";
} // namespace detail

template <>
struct mapping<arm::File> {
    using object = arm::File;
    static constexpr auto clauses = clauses_of(
        element("document_file <= [document] [characterized_object]"),
        map<&object::id>("document_file <= document document.id"),
        map<&object::version>(
            "document_file identification_item = document_file "
            "identification_item <- applied_identification_assignment.items[i] "
            "applied_identification_assignment <= identification_assignment "
            "{identification_assignment.role -> identification_role "
            "identification_role.name = 'version'} identification_assignment.assigned_id"),
        map<&object::contained_data_type>(
            "document_file <= document document.kind -> document_type "
            "document_type.product_data_type")
            .empty_is_unset(),
        fill("document.name = ''"), fill("characterized_object.name = ''"));
};

template <>
struct mapping<arm::Digital_file> {
    static constexpr auto clauses = clauses_of(
        element({"document_file <= document", detail::is_digital}),
        element({"document_file <= document !{", detail::is_physical, "}"})
            .tolerated("nothing says whether it is digital or physical; it is taken as digital"));
};

template <>
struct mapping<arm::Hardcopy> {
    static constexpr auto clauses =
        clauses_of(element({"document_file <= document", detail::is_physical}));
};

template <>
struct mapping<arm::File_location_identification> {
    static constexpr auto clauses =
        clauses_of(element({"/SUPERTYPE(External_item_identification)/ "
                            "applied_external_identification_assignment {",
                            detail::to_external_item,
                            "external_identification_item *> file_location_select "
                            "file_location_select = document_file}"})
                       .implied());
};

} // namespace stepmap
