#pragma once

#include <stepmap/mim/model.hpp>
#include <stepmap/p21/read_options.hpp>

#include <memory>
#include <string>
#include <string_view>

// Files and the standard streams, which are named `-`. A failure throws `stepmap::error`.
namespace program {

/// All the bytes of an input. A pipe can be read only once, and `check` must look before it parses.
struct input {
    std::shared_ptr<const void> owner;
    std::string_view bytes;
};

/// Keeps Windows from changing line ends.
void use_binary_streams();

input read_input(const std::string& name, const stepmap::limits& bounds);

/// Parses the input without copying it.
stepmap::mim::model read_part21(input whole, const stepmap::p21::read_options& options);

/// A file is replaced in one step, or not at all.
void write_result(const std::string& name, std::string_view text);
void write_result(const std::string& name, const stepmap::mim::model& file);

/// The text with its control characters spelt out, so that a terminal shows and does not obey them.
std::string printable(std::string_view text);

/// Prints one line to standard error.
void print_message(std::string_view line);

} // namespace program
