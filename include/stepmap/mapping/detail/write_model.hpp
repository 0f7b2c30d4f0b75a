#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mapping/detail/check_written.hpp>
#include <stepmap/mapping/detail/unit_writer.hpp>
#include <stepmap/mapping/options.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// The MIM schemas of the modules that have objects in the model and that no other such one uses.
inline std::vector<std::string> module_schemas(const plan& schema, const object_table& model) {
    const slice<module_info>& modules = schema.table.modules;
    text_table used;
    std::vector<std::string> names;
    table_index end = schema.arm.size();
    // Each module stands after those that it uses.
    for (std::size_t at = modules.size; at-- != 0;) {
        const module_info& module = modules[at];
        bool has_objects = false;
        for (std::size_t left = module.entities; left != 0; --left)
            has_objects = !model.keys(--end).empty() || has_objects;
        const bool is_used = used.contains(module.name);
        const bool is_listed =
            !is_used && *module.name != '\0' && (has_objects || model.size() == 0);
        if (is_listed)
            names.insert(names.begin(), upper_case(module.name) + "_MIM");
        for (std::size_t next = 0; (is_listed || is_used) && next < module.uses.size; ++next)
            used[module.uses[next]] = 1;
    }
    if (names.empty())
        names.emplace_back("STEPMAP_MIM");
    return names;
}

/// The caller's defaults, then the protocol's.
inline std::map<std::string, std::string> defaults_for(std::map<std::string, std::string> defaults,
                                                       const protocol* chosen) {
    if (chosen != nullptr)
        defaults.emplace("application_context.application", chosen->application);
    return defaults;
}

/// Each protocol wants its definition on the application contexts, of which it needs one.
inline void add_protocol_definitions(editor& edits, const protocol& chosen,
                                     const std::string& application) {
    mim::detail::store& file = edits.file();
    const auto quoted = [](std::string_view text) {
        std::string literal;
        if (!mim::detail::encode_string(text, literal))
            refuse("invalid-text", "a text of the protocol is not valid UTF-8");
        return literal;
    };
    buffer<instance_id> contexts;
    for (slot at = 0; at < file.slots(); ++at)
        if (file.body(at).starts_with("APPLICATION_CONTEXT("))
            contexts.push_back(file.id(at));
    edits.writing = 0;
    if (contexts.empty()) {
        contexts.push_back(file.next_id());
        edits.put(contexts[0], "APPLICATION_CONTEXT(" + quoted(application) + ')');
        // A context may not stand without an element.
        edits.put(file.next_id(),
                  "PRODUCT_DEFINITION_CONTEXT('',#" + std::to_string(contexts[0]) + ",'')");
    }
    for (const instance_id context : contexts)
        edits.put(file.next_id(), "APPLICATION_PROTOCOL_DEFINITION(" + quoted(chosen.status) + ',' +
                                      quoted(chosen.model_name) + ',' +
                                      std::to_string(chosen.year) + ",#" + std::to_string(context) +
                                      ')');
}

/// Leaves out what could end a comment, or is not for the basic alphabet.
inline std::string as_comment(std::string text) {
    for (char& letter : text)
        if (letter < ' ' || letter > '~' || letter == '*' || letter == '\\')
            letter = '?';
    return text;
}

/// Names the owner above each run of instances that were written for one object.
inline void add_comments(const editor& edits, const object_table& model) {
    mim::detail::store& file = edits.file();
    buffer<object_key> owners(file.slots() + std::size_t{1}); // By id: they count from 1.
    for (std::size_t at = 0; at < edits.touched.size(); ++at)
        owners[static_cast<std::size_t>(file.id(edits.touched[at]))] = edits.owners[at];
    file.comments.resize(owners.size());
    for (std::size_t id = 1; id < owners.size(); ++id)
        if (owners[id] != owners[id - 1])
            file.comments[id] =
                owners[id] == 0 ? "the protocol" : as_comment(model.describe(owners[id]));
}

inline mim::model write_model(const plan& schema, const arm::objects& given,
                              const to_mim_options& options) {
    report log(options.limits);
    check_model(schema, given, log);
    log.stop_on_errors();
    const std::optional<arm::objects> copy = reshaped(schema, given);
    const arm::objects& objects = copy ? *copy : given;
    const object_table& model = arm::detail::table_of(objects);
    const protocol* chosen = options.protocol ? &*options.protocol : nullptr;
    const std::map<std::string, std::string> defaults = defaults_for(options.defaults, chosen);

    mim::model file;
    mim::detail::store& store = mim::detail::store_of(file);
    const protocol_limits limits(schema.mim, chosen);
    editor edits(schema, store, nullptr);
    object_writer writer(schema, objects, edits, limits, log);
    unit_writer units(writer, defaults);
    for (object_key key = 1; key <= model.last_key(); ++key)
        if (model.alive(key))
            units.write_new(key);
    log.stop_on_errors();
    units.finish();
    if (chosen != nullptr)
        add_protocol_definitions(edits, *chosen, defaults.at("application_context.application"));

    check_written(schema, file, mim::detail::index(store, schema.mim, log), edits.touched, limits,
                  log);
    std::vector<diagnostic> findings = log.take();
    name_objects(findings, edits, model);
    store.notes = unless_errors(std::move(findings));
    if (options.comments)
        add_comments(edits, model);
    mim::header header = options.header;
    if (header.schemas.empty())
        header.schemas = chosen != nullptr
                             ? std::vector<std::string>{std::string(chosen->file_schema)}
                             : module_schemas(schema, model);
    file.set_header(std::move(header));
    return file;
}

} // namespace stepmap::detail
