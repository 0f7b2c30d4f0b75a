#pragma once

#include <stepmap/arm/model.hpp>
#include <stepmap/express/detail/check_size.hpp>
#include <stepmap/express/limits.hpp>
#include <stepmap/interop/detail/json_line_writer.hpp>
#include <stepmap/interop/detail/json_migration.hpp>
#include <stepmap/interop/detail/json_parser.hpp>
#include <stepmap/interop/detail/json_reader.hpp>
#include <stepmap/interop/detail/json_source.hpp>
#include <stepmap/interop/detail/json_writer.hpp>
#include <stepmap/mim/model.hpp>

#include <nlohmann/json.hpp>

#include <string>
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

/// The same document as text, after the members of `head`, and many times faster. It has one object
/// to a line, which suits grep and diff, and no control character.
[[nodiscard]] inline std::string to_json_text(const arm::objects& model,
                                              const std::vector<diagnostic>& findings,
                                              const nlohmann::ordered_json& head = {}) {
    return detail::json_line_writer(arm::detail::table_of(model)).run(head, findings);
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
    const auto migrated = detail::migrated(document, arm::detail::table_of(model));
    detail::json_reader(arm::detail::table_of(model), bounds).run(migrated ? *migrated : document);
}

/// As `apply_json`, but the objects that the document lacks stay for now, and it may still refer to
/// them. Returns those, for `erase_with_dependents`.
[[nodiscard]] inline std::vector<arm::any_ref>
merge_json(arm::objects& model, const nlohmann::ordered_json& document, const limits& bounds = {}) {
    std::vector<arm::any_ref> lacking;
    const auto migrated = detail::migrated(document, arm::detail::table_of(model));
    detail::json_reader(arm::detail::table_of(model), bounds, &lacking)
        .run(migrated ? *migrated : document);
    return lacking;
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

/// How a file was read. Its objects and their keys depend on that, as they do on its bytes.
struct json_reading {
    /// The schema, by a name of your choice if it is your own. If empty, "plm" for one with shapes,
    /// and else "pdm".
    std::string modules{};
    bool strict = false;    ///< As in `to_arm_options`.
    std::string encoding{}; ///< As in `p21::read_options`.

    friend bool operator==(const json_reading&, const json_reading&) = default;
};

/// Sets the document's "modules" and "source": `model` was read from `file` as `how` says.
inline void add_source(nlohmann::ordered_json& document, const mim::model& file,
                       const arm::objects& model, const json_reading& how = {}) {
    if (!arm::detail::table_of(model).read.kept_types.empty())
        detail::refuse_source(
            "the model has objects that reading the file again would give another type");
    const detail::fingerprint bytes = detail::fingerprint_of(file);
    detail::json_members source;
    source.add("size", bytes.size);
    source.add("digest", bytes.digest);
    if (how.strict)
        source.add("strict", true);
    if (!how.encoding.empty())
        source.add("encoding", printable(how.encoding));
    source.add("unmapped", model.unmapped_instances());
    document["modules"] = detail::modules_of(model, how.modules);
    document["source"] = source.take();
}

/// How the document's file was read; `otherwise`, as far as it lacks "modules" or "source". Throws
/// `error` if those are malformed.
[[nodiscard]] inline json_reading reading_of(const nlohmann::ordered_json& document,
                                             const json_reading& otherwise = {}) {
    json_reading how = otherwise;
    if (const std::string* modules = detail::text_member_of(document, "modules"))
        how.modules = *modules;
    if (const detail::json* source = detail::source_of(document)) {
        const detail::json* strict = detail::typed_member_of(
            *source, "strict", detail::json::value_t::boolean, "true or false");
        const std::string* encoding = detail::text_member_of(*source, "encoding");
        how.strict = strict != nullptr && strict->get<bool>();
        how.encoding = encoding != nullptr ? *encoding : "";
    }
    return how;
}

/// The guard to call before `apply_json`, where `model` was read from `file` as `how` says. Throws
/// `error` if the document names other bytes or another reading, or if a key of the model has
/// another "instance" in it. What the document does not state is not checked.
inline void check_source(const nlohmann::ordered_json& document, const mim::model& file,
                         const arm::objects& model, json_reading how = {},
                         const limits& bounds = {}) {
    how.modules = detail::modules_of(model, how.modules);
    if (const detail::json* source = detail::source_of(document))
        detail::check_fingerprint(*source, file);
    if (const json_reading stated = reading_of(document, how); stated != how)
        detail::refuse_source(
            "the JSON was made with the modules " + detail::in_quotes(stated.modules) +
            (stated.strict ? ", strictly" : ", tolerantly") + " and with " +
            (stated.encoding.empty() ? "no encoding named"
                                     : "the encoding " + detail::in_quotes(stated.encoding)) +
            ", and the file is now read otherwise");
    const auto migrated = detail::migrated(document, arm::detail::table_of(model));
    detail::check_instances(migrated ? *migrated : document, arm::detail::table_of(model), bounds);
}

} // namespace stepmap::interop
