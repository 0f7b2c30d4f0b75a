#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mim/detail/schema/index.hpp>
#include <stepmap/path/detail/hop.hpp>

#include <cstdint>
#include <map>
#include <string>

namespace stepmap::detail {

/// Decodes what mapping passes over: the parameters and strings of every instance.
inline void check_syntax(const mim::detail::index& index, report& log) {
    const mim::detail::store& file = index.file();
    buffer<cell> cells;
    std::string text;
    report ignored({.diagnostics = 0});
    buffer<std::uint8_t> repeats(file.types());
    for (std::uint32_t type = 0; type < file.types(); ++type) {
        std::map<std::string, std::size_t> seen;
        for (const std::string& name : file.type_names(type))
            if (++seen[name] > 1)
                repeats[type] = 1;
    }
    for (const mim::detail::link& anchor : file.anchors())
        if (file.find(anchor.id) == no_slot && file.external_name(anchor.id).empty())
            log.add(mim::detail::worded(file.place(anchor), severity::error, "dangling-reference",
                                        "the anchor <" + std::string(anchor.name) + "> names #" +
                                            std::to_string(anchor.id) +
                                            ", which is not in the file"));
    for (slot at = 0; at < file.slot_count(); ++at) {
        cells.clear();
        // Building the index has reported on the instances of known entities.
        const bool is_reported = index.was_decoded(at);
        if (!file.alive(at) || !file.decode(at, cells, is_reported ? ignored : log))
            continue;
        if (!index.is_malformed(at) && repeats[file.type(at)] != 0)
            log.add(index.finding(severity::error, "repeated-part", at,
                                  "the complex instance lists an entity twice"));
        for (const cell& value : cells) {
            if (value.kind == cell_kind::string && !value.plain) {
                text.clear();
                file.decode_string(value, at, text, log);
            } else if (value.kind == cell_kind::reference && value.link == no_slot &&
                       !is_reported && file.external_name(id_of(value)).empty()) {
                log.add(index.finding(severity::error, "dangling-reference", at,
                                      "refers to #" + std::to_string(id_of(value)) +
                                          ", which is not in the file"));
            }
        }
    }
}

} // namespace stepmap::detail
