#pragma once

#include "table_writer.hpp"

#include <stepmap/express/diagnostic.hpp>
#include <stepmap/express/limits.hpp>
#include <stepmap/jobs/effectivity_filter.hpp>
#include <stepmap/mim/header.hpp>

#include <cstdint>
#include <string>

namespace program {

inline constexpr int done = 0;
inline constexpr int refused = 1;
inline constexpr int wrong_call = 2;

enum class command : std::uint8_t {
    show,
    summary,
    to_arm,
    to_mim,
    update,
    check,
    explain,
    graph,
    bom,
    diff
};

/// What the command line asks for. A file named `-` is the standard input or output.
struct request {
    command what = command::show;
    std::string input{};
    std::string output = "-";
    std::string edits{}; ///< The second file: the ARM JSON of `update`, or the new one of `diff`.
    bool cascade = false;

    std::string modules = "pdm";
    bool strict = false;
    std::string encoding{};
    stepmap::limits limits{};

    std::string protocol{};
    bool leave_out = false;
    stepmap::mim::header header{};
    bool comments = false;

    stepmap::object_key object = 0; ///< What `explain` is asked about: this, or else `instance`.
    stepmap::instance_id instance = 0;

    format rows_as = format::table;
    std::size_t most_rows = 3'000'000;
    bool flat = false;
    bool occurrences = false;
    bool follow = false;
    bool allow_outside = false;
    std::size_t most_file_depth = 64;
    std::string root{};
    std::string configuration{};
    stepmap::effectivity_filter filter{}; ///< But for its configuration.
};

/// Carries the request out, prints its diagnostics, and ends the process with its status.
[[noreturn]] void run_and_exit(const request& asked);

} // namespace program
