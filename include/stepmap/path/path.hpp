#pragma once

#include <cstddef>
#include <string>

namespace stepmap {

/// The text of a reference path, in the notation of the standard's clause 5.1. Pieces are read as
/// one text, so that paths can share a named part: `path{"product", in_category}`.
struct path {
    static constexpr std::size_t most_pieces = 4;

    constexpr path(const char* first = "", const char* second = "", const char* third = "",
                   const char* fourth = "") noexcept
        : pieces{first, second, third, fourth} {}

    const char* pieces[most_pieces];
};

/// The path on one line, without its comments.
inline std::string to_string(const path& text) {
    std::string line;
    for (const char* at : text.pieces) {
        bool quoted = false;
        bool blank = true;
        for (; *at != '\0'; ++at) {
            if (!quoted && at[0] == '-' && at[1] == '-') {
                while (at[1] != '\0' && at[1] != '\n')
                    ++at;
            } else if (!quoted && (*at == ' ' || *at == '\n' || *at == '\t' || *at == '\\')) {
                blank = true;
            } else {
                if (blank && !line.empty())
                    line += ' ';
                blank = false;
                quoted = quoted != (*at == '\'');
                line += *at;
            }
        }
    }
    return line;
}

} // namespace stepmap
