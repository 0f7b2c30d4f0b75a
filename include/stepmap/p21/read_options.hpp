#pragma once

#include <stepmap/express/limits.hpp>
#include <stepmap/p21/encoding.hpp>

#include <string>

namespace stepmap::p21 {

/// How a file is read.
struct read_options {
    /// Refuse the file on any warning found in reading it, but for one about its time stamp.
    bool strict = false;
    /// The encoding of raw bytes in strings. If it is empty, text that is valid UTF-8 is read as
    /// such, and other text as Windows-1252 with a warning. A byte-order mark overrides it.
    std::string encoding{};
    /// Takes the place of the built-in encodings.
    p21::decoder decoder{};
    /// These also bind later work on the model.
    stepmap::limits limits{};
};

} // namespace stepmap::p21
