#pragma once

#include <stepmap/arm/model.hpp>
#include <stepmap/express/detail/check_size.hpp>
#include <stepmap/express/limits.hpp>
#include <stepmap/interop/detail/json_parser.hpp>
#include <stepmap/interop/detail/json_reader.hpp>
#include <stepmap/interop/detail/json_writer.hpp>
#include <stepmap/mim/model.hpp>

#include <nlohmann/json.hpp>

#include <string_view>
#include <utility>
#include <vector>

// ARM models to and from JSON, in the form that docs/json.md gives. It needs nlohmann/json.
namespace stepmap::interop {

/// The objects under the model's keys, with `findings` as the document's "diagnostics". Throws
/// `error` if a value is NaN, infinite or not UTF-8.
[[nodiscard]] inline nlohmann::ordered_json to_json(const arm::objects& model,
                                                    const std::vector<diagnostic>& findings) {
    stepmap::detail::report log;
    auto objects = nlohmann::ordered_json::array();
    for (const arm::any_ref object : model.refs())
        objects.push_back(detail::object_json(arm::detail::table_of(model), object.key(), log));
    log.stop_on_errors();
    auto diagnostics = nlohmann::ordered_json::array();
    for (const diagnostic& finding : findings)
        diagnostics.push_back(detail::diagnostic_json(finding));
    detail::json_members document;
    document.add("objects", std::move(objects));
    document.add("diagnostics", std::move(diagnostics));
    return document.take();
}

/// The same, with the model's own diagnostics.
[[nodiscard]] inline nlohmann::ordered_json to_json(const arm::objects& model) {
    return to_json(model, model.diagnostics());
}

/// Parses JSON as people save it: UTF-8 or UTF-16, with or without a byte-order mark. Throws
/// `error`, with line and column, on a syntax error, a repeated member name, or past a limit.
[[nodiscard]] inline nlohmann::ordered_json parse_json(std::string_view bytes,
                                                       const limits& bounds = {}) {
    stepmap::detail::check_size(bytes.size(), bounds);
    return detail::parse_encoded_json(bytes, bounds);
}

/// Makes `model` hold what an edited `to_json(model)` says, ready for `update`. An object whose key
/// and type are known is edited in place and keeps its origin; the other objects of the document
/// are added, and the other objects of the model removed. Later messages name an object by its key
/// in the document. Throws `error`, with all the document's faults and the model unchanged.
inline void apply_json(arm::objects& model, const nlohmann::ordered_json& document,
                       const limits& bounds = {}) {
    detail::json_reader(arm::detail::table_of(model), bounds).run(document);
}

/// A new model with the document's objects, keyed from 1 in their order. It is refused as by
/// `apply_json`; bounds and rules are left to `validate`.
template <class Schema>
[[nodiscard]] arm::model<Schema> from_json(const nlohmann::ordered_json& document,
                                           const limits& bounds = {}) {
    arm::model<Schema> model;
    apply_json(model, document, bounds);
    return model;
}

} // namespace stepmap::interop
