#pragma once

#include <stepmap/mapping/protocol.hpp>
#include <stepmap/mapping/schema.hpp>

namespace stepmap::detail {

/// The base of the library's own modules, whose declarations the tables in protocols/ cover.
struct library_module : application_module {
    static constexpr const char* found_in = see_protocol_tables;
};

} // namespace stepmap::detail
