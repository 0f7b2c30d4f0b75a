#pragma once

#include <string_view>

// The build and the package recipes read the three numbers from this file.

/// The library's version. A program that is written for one works with every later one.
#define STEPMAP_VERSION_MAJOR 0
#define STEPMAP_VERSION_MINOR 2
#define STEPMAP_VERSION_PATCH 0

#define STEPMAP_DETAIL_QUOTE_VERSION(major, minor, patch) #major "." #minor "." #patch
#define STEPMAP_DETAIL_VERSION_TEXT(major, minor, patch)                                           \
    STEPMAP_DETAIL_QUOTE_VERSION(major, minor, patch)

namespace stepmap {

/// The library's version as "major.minor.patch".
inline constexpr std::string_view library_version = STEPMAP_DETAIL_VERSION_TEXT(
    STEPMAP_VERSION_MAJOR, STEPMAP_VERSION_MINOR, STEPMAP_VERSION_PATCH);

} // namespace stepmap

#undef STEPMAP_DETAIL_VERSION_TEXT
#undef STEPMAP_DETAIL_QUOTE_VERSION
