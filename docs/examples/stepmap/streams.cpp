#include "streams.hpp"

#include "platform.hpp"

#include <stepmap/interop/compressed.hpp>
#include <stepmap/p21/write.hpp>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <iostream>
#include <system_error>

namespace program {
namespace {

namespace interop = stepmap::interop;
namespace p21 = stepmap::p21;

[[noreturn]] void refuse_stream(const std::string& verb) {
    const std::string why = std::generic_category().message(errno);
    throw stepmap::error(
        stepmap::diagnostic{.code = "io", .message = "cannot " + verb + " '-': " + why});
}

std::string printable_lines(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (line.ends_with('\r'))
            line.remove_suffix(1);
        shown += printable(line) + '\n';
    }
    return shown;
}

p21::bytes stored_bytes(const std::string& name, const stepmap::limits& bounds) {
    if (name != "-") {
        std::error_code unknown;
        if (const std::uintmax_t size = std::filesystem::file_size(path_of(name), unknown);
            !unknown)
            prepare_memory(static_cast<std::size_t>(size));
        return p21::bytes::of_file(path_of(name), bounds);
    }
    p21::bytes whole = p21::bytes::of_stream(std::cin, bounds);
    if (std::ferror(stdin) != 0)
        refuse_stream("read");
    return whole;
}

} // namespace

input read_input(const std::string& name, const stepmap::limits& bounds) {
    const p21::bytes stored = stored_bytes(name, bounds);
    return {stored, interop::unpack(stored, bounds)};
}

void write_result(const std::string& name, std::string_view text) {
    const std::filesystem::path path = path_of(name);
    if (interop::is_packed_name(path) && !is_terminal(name))
        p21::write_bytes(interop::pack(text, path), path);
    else if (name != "-")
        p21::write_bytes(text, path);
    else if (!(std::cout << text << std::flush))
        refuse_stream("write");
}

void write_result(const std::string& name, const stepmap::mim::model& file,
                  const p21::bytes& original) {
    const std::filesystem::path path = path_of(name);
    if (is_terminal(name)) // A file that was read keeps its bytes, whatever they are.
        write_result(name, printable_lines(p21::write_string(file)));
    else if (interop::is_packed_name(path))
        p21::write_bytes(interop::pack(p21::write_string(file), path, original), path);
    else if (name != "-")
        p21::write_file(file, path);
    else
        p21::write(file, std::cout);
}

void print_message(std::string_view line) {
    std::cerr << printable(line) + '\n';
}

} // namespace program
