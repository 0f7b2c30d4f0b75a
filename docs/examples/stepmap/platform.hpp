#pragma once

#include <stepmap/p21/encoding.hpp>

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

// What differs between Windows and POSIX. Within the program, names and text are UTF-8.
namespace program {

/// Keeps Windows from changing line ends, and has its console show UTF-8.
void prepare_streams();

/// Readies the heap for work on an input of that many bytes.
void prepare_memory(std::size_t input_size);

/// The command line without the program's name. On Windows, `given` has lost what the code page
/// lacks.
std::vector<std::string> command_line(int count, char** given);

std::filesystem::path path_of(const std::string& name);

/// Whether what is written to this name, or for `-` to the standard output, goes to a terminal.
bool is_terminal(const std::string& name);

/// From iconv. Where there is none, as with a bare MinGW, only the built-in encodings are known.
stepmap::p21::decoder decoder_for(const std::string& encoding);

} // namespace program
