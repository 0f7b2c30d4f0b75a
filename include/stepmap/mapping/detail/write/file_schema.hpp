#pragma once

#include <stepmap/mapping/detail/write/file_edits.hpp>
#include <stepmap/mapping/protocol.hpp>

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace stepmap::detail {

/// The MIM schemas of the modules that have objects in the model and that no other such one uses.
inline std::vector<std::string> module_schemas(const plan& schema, const object_table& model) {
    const slice<module_info>& modules = schema.table.modules;
    std::map<std::string, std::size_t> used;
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

} // namespace stepmap::detail
