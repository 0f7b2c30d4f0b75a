#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mim/detail/schema/index.hpp>
#include <stepmap/path/detail/hop.hpp>

#include <string>

namespace stepmap::detail {

/// Decodes what mapping passes over: the parameters and strings of every instance.
inline void check_syntax(const mim::detail::index& index, report& log) {
    const mim::detail::store& file = index.file();
    buffer<cell> cells;
    std::string text;
    report ignored({.diagnostics = 0});
    for (slot at = 0; at < file.slot_count(); ++at) {
        cells.clear();
        // Building the index has reported on the instances of known entities.
        const bool is_reported = index.was_decoded(at);
        if (!file.alive(at) || !file.decode(at, cells, is_reported ? ignored : log))
            continue;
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
