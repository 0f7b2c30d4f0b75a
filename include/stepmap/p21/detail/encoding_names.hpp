#pragma once

#include <stepmap/mim/detail/text/code_pages.hpp>
#include <stepmap/mim/detail/text/lexical.hpp>

#include <array>
#include <string>
#include <string_view>

namespace stepmap::p21::detail {

struct named_encoding {
    std::string_view names;      ///< In lower case, without punctuation, each between spaces.
    mim::detail::code_page page; ///< Empty for Unicode, whose form the first bytes tell.
};

inline constexpr std::array<named_encoding, 14> built_in_encodings{{
    {" utf8 utf8sig cp65001 ascii usascii utf16 utf16le utf16be ucs2 ucs2le ucs2be ", {}},
    {" iso88591 latin1 l1 ", mim::detail::iso_8859[0]},
    {" iso88592 latin2 l2 ", mim::detail::iso_8859[1]},
    {" iso88593 latin3 l3 ", mim::detail::iso_8859[2]},
    {" iso88594 latin4 l4 ", mim::detail::iso_8859[3]},
    {" iso88595 cyrillic ", mim::detail::iso_8859[4]},
    {" iso88596 arabic ", mim::detail::iso_8859[5]},
    {" iso88597 greek ", mim::detail::iso_8859[6]},
    {" iso88598 hebrew ", mim::detail::iso_8859[7]},
    {" iso88599 latin5 l5 ", mim::detail::iso_8859[8]},
    {" windows1250 cp1250 win1250 1250 ", mim::detail::windows_1250},
    {" windows1251 cp1251 win1251 1251 ", mim::detail::windows_1251},
    {" windows1252 cp1252 win1252 1252 ", mim::detail::windows_1252},
    {" koi8r koi8 cp20866 ", mim::detail::koi8_r},
}};

/// Null if `name` is not built in.
inline const named_encoding* built_in_encoding(std::string_view name) {
    std::string key(1, ' ');
    for (const char c : name)
        if (c != '-' && c != '_' && c != ' ' && c != '.')
            key += mim::detail::lower_case(c);
    key += ' ';
    for (const named_encoding& known : built_in_encodings)
        if (known.names.find(key) != std::string_view::npos)
            return &known;
    return nullptr;
}

} // namespace stepmap::p21::detail
