#pragma once

#include <stepmap/express/error.hpp>
#include <stepmap/mim/detail/text/encode.hpp>
#include <stepmap/mim/header.hpp>

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace stepmap::mim::detail {

/// The three mandatory entities of the header section, in their order.
inline constexpr std::array<std::string_view, 3> header_entities{"FILE_DESCRIPTION", "FILE_NAME",
                                                                 "FILE_SCHEMA"};

inline std::string header_text(const std::string& field) {
    std::string text;
    if (!encode_string(field, text))
        stepmap::detail::refuse("invalid-value", "a string in the header is not valid UTF-8");
    return text;
}

/// The header's lists may not be empty, so an empty one is written with one empty string.
inline std::string header_text(const std::vector<std::string>& field) {
    std::string text;
    for (const std::string& item : field)
        text += (text.empty() ? '(' : ',') + header_text(item);
    return text.empty() ? "('')" : text + ')';
}

/// Puts a schema's name, but not its object identifier, in upper case. True if that changed it.
inline bool capitalise_schema(std::string& schema) {
    const std::string name = schema.substr(0, schema.find('{'));
    schema.replace(0, name.size(), upper_case(name));
    return has_lower(name);
}

/// The bodies of `header_entities`.
inline std::array<std::string, 3> header_bodies(const header& fields) {
    std::vector<std::string> schemas = fields.schemas;
    for (std::string& schema : schemas)
        capitalise_schema(schema);
    return {"FILE_DESCRIPTION(" + header_text(fields.description) + ',' +
                header_text(fields.implementation_level) + ')',
            "FILE_NAME(" + header_text(fields.name) + ',' + header_text(fields.time_stamp) + ',' +
                header_text(fields.author) + ',' + header_text(fields.organization) + ',' +
                header_text(fields.preprocessor_version) + ',' +
                header_text(fields.originating_system) + ',' + header_text(fields.authorization) +
                ')',
            "FILE_SCHEMA(" + header_text(schemas) + ')'};
}

} // namespace stepmap::mim::detail
