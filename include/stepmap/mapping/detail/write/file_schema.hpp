#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/mapping/detail/write/file_edits.hpp>
#include <stepmap/mapping/detail/write/write_job.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>

namespace stepmap::detail {

/// The name of a file whose entities no one module has.
inline constexpr const char* own_schema_name = "STEPMAP_MIM";

inline std::string schema_name(const module_info& module) {
    return upper_case(module.name) + "_MIM";
}

/// For each ARM entity, whether the module `top` has it, or one that it uses.
inline buffer<std::uint8_t> entities_of(const plan& schema, std::size_t top) {
    const slice<module_info>& modules = schema.table.modules;
    buffer<std::uint8_t> found(schema.arm.size());
    std::map<std::string, std::size_t> used;
    std::size_t end = found.size();
    for (std::size_t at = modules.size; at-- != 0;) { // Each stands after those that it uses.
        const bool counts =
            at == top || (*modules[at].name != '\0' && used.contains(modules[at].name));
        for (std::size_t next = 0; counts && next < modules[at].uses.size; ++next)
            used[modules[at].uses[next]] = 1;
        for (std::size_t left = modules[at].entities; left != 0; --left)
            found[--end] = counts ? 1 : 0;
    }
    return found;
}

/// Part 21 allows one schema for a DATA section without a name: that of the first module which
/// has all the model's entities. An empty model gets that of the module which has all there are.
inline std::string schema_for(const plan& schema, const object_table& model) {
    buffer<std::uint8_t> needed(schema.arm.size(), model.size() == 0 ? 1 : 0);
    for (object_key key = 1; key <= model.last_key(); ++key)
        if (model.alive(key))
            needed[model.type(key)] = 1;
    std::size_t first = 0;
    for (std::size_t top = 0; top < schema.table.modules.size; ++top) {
        const module_info& module = schema.table.modules[top];
        bool has_objects = false;
        for (std::size_t left = module.entities; left != 0; --left)
            has_objects = needed[first++] != 0 || has_objects;
        if (!has_objects || *module.name == '\0')
            continue;
        const buffer<std::uint8_t> held = entities_of(schema, top);
        std::size_t type = 0;
        while (type < needed.size() && held[type] >= needed[type])
            ++type;
        if (type == needed.size())
            return schema_name(module);
    }
    return own_schema_name;
}

/// Warns of objects that were written into a file whose schema is none of the protocols, and no
/// module that has their entities.
inline void warn_if_unchecked(const write_job& job, const file_edits& edits, report& log) {
    if (job.limits.chosen() != nullptr)
        return;
    buffer<std::uint8_t> held(job.schema.arm.size());
    std::string names;
    for (const std::string& declared : edits.file().header().schemas) {
        const std::string_view name =
            trimmed(std::string_view(declared).substr(0, declared.find('{')));
        if (name == own_schema_name)
            return;
        names += (names.empty() ? "" : ", ") + std::string(name);
        for (std::size_t top = 0; top < job.schema.table.modules.size; ++top)
            if (name == schema_name(job.schema.table.modules[top]))
                for (std::size_t type = 0;
                     const std::uint8_t is_held : entities_of(job.schema, top))
                    held[type++] |= is_held;
    }
    const buffer<object_key> owners = edits.owners();
    for (const slot at : edits.touched()) {
        const object_key key = owners[at];
        const bool is_new_entity =
            !edits.was_there(at) || edits.file().type(at) != job.before->index.file().type(at);
        if (is_new_entity && job.model.alive(key) && held[job.model.type(key)] == 0)
            return log.add(
                finding_at(job.model, key, severity::warning, "unchecked-schema",
                           "it is written, though it cannot be checked that the file's schema (" +
                               names + ") has its entities"));
    }
}

} // namespace stepmap::detail
