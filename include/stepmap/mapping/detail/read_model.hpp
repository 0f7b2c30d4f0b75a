#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mapping/detail/builder.hpp>
#include <stepmap/mapping/detail/pruner.hpp>
#include <stepmap/mapping/detail/tracer.hpp>
#include <stepmap/mapping/detail/unmapped.hpp>
#include <stepmap/mim/detail/type_check.hpp>

#include <cstdint>
#include <string>

namespace stepmap::detail {

/// Short names have six characters at most, and drop the vowels after the first letter.
inline bool looks_like_short_name(const std::string& name) {
    return name.size() >= 2 && name.size() <= 6 && name[0] != '!' &&
           name.find_first_of("aeiou_", 1) == std::string::npos;
}

inline void warn_of_short_names(const mim::detail::index& index, report& log) {
    const mim::detail::store& file = index.file();
    buffer<std::uint8_t> suspect(file.types());
    bool any = false;
    for (std::uint32_t type = 0; type < file.types(); ++type)
        for (const std::string& name : file.type_names(type))
            if (looks_like_short_name(name) && index.known().find_entity(name) == no_index) {
                suspect[type] = 1;
                any = true;
            }
    for (slot at = 0; any && at < file.slots(); ++at)
        if (file.alive(at) && suspect[file.type(at)] != 0)
            return log.sum(index.finding(severity::warning, "unknown-short-name", at,
                                         "the file seems to use short names that are not known "
                                         "here; such instances are kept, but not mapped"));
}

/// Mapping leaves aside the faults of units and items that only the geometry uses.
inline void check_types(const reading& state, const unmapped_instances& unmapped) {
    mim::detail::type_check types(state.index, state.log);
    for (const slot at : state.index.instances()) {
        bool is_aside = state.index.layout_of(at).has_unknown_part;
        for (const classifier::option& next : state.classes.options(at))
            is_aside = is_aside ||
                       state.classes.form_of(next.type, next.form).is(trait::when_used_or_alone);
        if (!is_aside || !unmapped.contains(at) || state.checks_everything)
            types.instance(at);
    }
}

/// Runs the stages of reading, and returns the objects.
inline object_table read_objects(reading& state) {
    object_table model(state.schema.arm);

    warn_of_short_names(state.index, state.log);
    tracer(state).run();
    pruner(state).run();
    const unmapped_instances unmapped(state);
    check_types(state, unmapped);
    builder(state, model).run();
    unmapped.report_to(state.log);
    model.read.unmapped = state.index.file().living();
    for (const slot at : state.index.instances())
        model.read.unmapped -= unmapped.contains(at) ? 0U : 1U;
    model.read.revision = state.index.file().revision();
    model.read.strict = state.strict;
    return model;
}

inline object_table read_model(const plan& schema, const mim::detail::store& file, bool strict) {
    report log(file.bounds(), strict);
    reading state(schema, file, strict, log);
    object_table model = read_objects(state);
    model.read.diagnostics = log.take();
    return model;
}

/// Throws unless `model` was read from `file` as it is now.
inline void require_same_file(const object_table& model, const mim::detail::store& file) {
    if (!model.read.revision)
        refuse("foreign-model", "the model was not read from a file");
    if (model.read.revision != file.revision())
        refuse("foreign-model",
               "the model was read from another file, or the file has changed since");
}

} // namespace stepmap::detail
