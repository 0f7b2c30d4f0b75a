#pragma once

#include <stepmap/interop/json.hpp>

#include <algorithm>
#include <set>
#include <string>
#include <string_view>
#include <vector>

// What the program does with ARM JSON beyond the library.
namespace program {

using json = nlohmann::ordered_json;

/// Passes over white space, byte-order marks and the zero halves of UTF-16.
inline bool seems_json(std::string_view text) {
    using namespace std::string_view_literals;
    const std::size_t first = text.find_first_not_of(" \t\r\n\0\xEF\xBB\xBF\xFE\xFF"sv);
    return first != std::string_view::npos && (text[first] == '{' || text[first] == '[');
}

/// A note on what a new file lacks, if the document was made from a file that held more.
inline std::vector<stepmap::diagnostic> left_behind(const json& document) {
    const auto source = document.find("source");
    if (source != document.end() && source->contains("unmapped")) {
        if (source->at("unmapped") == 0)
            return {};
    } else if (std::ranges::none_of(document.at("objects"), [](const json& object) {
                   return object.contains("instance");
               })) {
        return {};
    }
    return {{.severity = stepmap::severity::note,
             .code = "left-out",
             .message = "the new file has only the ARM objects, without the geometry or other "
                        "unmapped instances of the file that they came from; to keep those, use "
                        "stepmap update"}};
}

/// Whether the document has an object of an entity that the list lacks.
template <template <class...> class List, class... Entities>
bool needs_more_than(List<Entities...> /*entities*/, const json& document) {
    const std::set<std::string_view> known{Entities::entity_name...};
    const auto objects = document.find("objects");
    return objects != document.end() && std::ranges::any_of(*objects, [&](const json& object) {
               const auto type = object.find("type");
               return type != object.end() && type->is_string() &&
                      !known.contains(type->get_ref<const std::string&>());
           });
}

} // namespace program
