#include "streams.hpp"

#include <stepmap/p21/write.hpp>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <iostream>
#include <system_error>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#else
#include <unistd.h>
#endif

namespace program {
namespace {

namespace p21 = stepmap::p21;

[[noreturn]] void refuse_stream(const std::string& verb) {
    const std::string why = std::generic_category().message(errno);
    throw stepmap::error(
        stepmap::diagnostic{.code = "io", .message = "cannot " + verb + " '-': " + why});
}

bool output_is_terminal() {
#ifdef _WIN32
    return _isatty(_fileno(stdout)) != 0;
#else
    return isatty(STDOUT_FILENO) != 0;
#endif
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

} // namespace

void use_binary_streams() {
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
#endif
}

p21::bytes read_input(const std::string& name, const stepmap::limits& bounds) {
    if (name != "-")
        return p21::bytes::of_file(name, bounds);
    p21::bytes whole = p21::bytes::of_stream(std::cin, bounds);
    if (std::ferror(stdin) != 0)
        refuse_stream("read");
    return whole;
}

void write_result(const std::string& name, std::string_view text) {
    if (name != "-")
        p21::write_bytes(text, name);
    else if (!(std::cout << text << std::flush))
        refuse_stream("write");
}

void write_result(const std::string& name, const stepmap::mim::model& file) {
    if (name != "-")
        p21::write_file(file, name);
    else if (output_is_terminal()) // A file that was read keeps its bytes, whatever they are.
        write_result(name, printable_lines(p21::write_string(file)));
    else
        p21::write(file, std::cout);
}

void print_message(std::string_view line) {
    std::cerr << printable(line) + '\n';
}

} // namespace program
