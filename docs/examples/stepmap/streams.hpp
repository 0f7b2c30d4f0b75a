#pragma once

#include <stepmap/interop/printable.hpp>
#include <stepmap/mim/model.hpp>
#include <stepmap/p21/bytes.hpp>

#include <string>
#include <string_view>

// Files and the standard streams, which are named `-`. A failure throws `stepmap::error`.
namespace program {

using stepmap::interop::printable;

/// Keeps Windows from changing line ends.
void use_binary_streams();

/// All the bytes of an input. A pipe can be read only once, and `check` must look before it parses.
stepmap::p21::bytes read_input(const std::string& name, const stepmap::limits& bounds);

/// A file is replaced in one step, or not at all.
void write_result(const std::string& name, std::string_view text);
void write_result(const std::string& name, const stepmap::mim::model& file);

/// Prints one line to standard error.
void print_message(std::string_view line);

} // namespace program
