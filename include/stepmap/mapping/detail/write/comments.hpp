#pragma once

#include <stepmap/mapping/detail/write/file_edits.hpp>

#include <cstddef>
#include <string>

namespace stepmap::detail {

/// Leaves out what could end a comment, or is not for the basic alphabet.
inline std::string as_comment(std::string text) {
    for (char& letter : text)
        if (letter < ' ' || letter > '~' || letter == '*' || letter == '\\')
            letter = '?';
    return text;
}

/// Names the owner above each run of instances that were written for one object.
inline void add_comments(const file_edits& edits, const object_table& model) {
    mim::detail::store& file = edits.file();
    buffer<object_key> owners(file.slot_count() + std::size_t{1}); // By id: they count from 1.
    const buffer<object_key> by_slot = edits.owners();
    for (slot at = 0; at < by_slot.size(); ++at)
        owners[static_cast<std::size_t>(file.id(at))] = by_slot[at];
    file.comments.resize(owners.size());
    for (std::size_t id = 1; id < owners.size(); ++id)
        if (owners[id] != owners[id - 1])
            file.comments[id] =
                owners[id] == 0 ? "the protocol" : as_comment(model.describe(owners[id]));
}

} // namespace stepmap::detail
