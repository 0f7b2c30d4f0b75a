#pragma once

#include <stepmap/mim/detail/schema/index.hpp>
#include <stepmap/path/detail/hop.hpp>

#include <cstdint>
#include <string>

namespace stepmap::detail {

/// Short names drop the vowels after the first letter.
inline bool looks_like_short_name(const std::string& name) {
    return name.size() >= 2 && name.size() <= mim::detail::longest_short_name && name[0] != '!' &&
           name.find_first_of("aeiou_", 1) == std::string::npos;
}

inline void warn_of_short_names(const mim::detail::index& index, report& log) {
    const mim::detail::store& file = index.file();
    buffer<std::uint8_t> suspect(file.types());
    bool any = false;
    for (std::uint32_t type = 0; type < file.types(); ++type)
        for (const std::string& name : file.type_names(type)) {
            const table_index known = index.known().find_entity(name);
            if (known != no_index && name != index.known()[known].name)
                return; // The others are then those of undeclared entities.
            if (known == no_index && looks_like_short_name(name)) {
                suspect[type] = 1;
                any = true;
            }
        }
    for (slot at = 0; any && at < file.slot_count(); ++at)
        if (file.alive(at) && suspect[file.type(at)] != 0)
            return log.sum(index.finding(severity::warning, "unknown-short-name", at,
                                         "the file seems to use short names that are not known "
                                         "here; such instances are kept, but not mapped"));
}

} // namespace stepmap::detail
