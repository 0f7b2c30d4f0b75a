#pragma once

#include <stepmap/interop/printable.hpp>
#include <stepmap/mim/model.hpp>
#include <stepmap/p21/bytes.hpp>

#include <string>
#include <string_view>

// Files and the standard streams, which are named `-`. A failure throws `stepmap::error`.
namespace program {

using stepmap::interop::printable;

/// All the bytes of an input. A pipe can be read only once, and `check` must look before it parses.
struct input {
    stepmap::p21::bytes stored;
    stepmap::p21::bytes content; ///< The same, unless they are packed.
};

input read_input(const std::string& name, const stepmap::limits& bounds);

/// A file is replaced in one step, or not at all. It is packed if its name asks for that, in the
/// manner of the `original` that it is a new state of.
void write_result(const std::string& name, std::string_view text);
void write_result(const std::string& name, const stepmap::mim::model& file,
                  const stepmap::p21::bytes& original = {});

/// Prints one line to standard error.
void print_message(std::string_view line);

} // namespace program
