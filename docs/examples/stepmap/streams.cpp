#include "streams.hpp"

#include <stepmap/interop/detail/printable.hpp>
#include <stepmap/p21.hpp>

#include <algorithm>
#include <cstdio>
#include <iostream>
#include <utility>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#else
#include <unistd.h>
#endif

namespace program {
namespace {

namespace p21 = stepmap::p21;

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

input read_input(const std::string& name, const stepmap::limits& bounds) {
    auto [owner, bytes] = name == "-" ? p21::detail::bytes_of_stream(std::cin, bounds)
                                      : p21::detail::bytes_of_file(name, bounds);
    if (name == "-" && std::ferror(stdin) != 0)
        p21::detail::refuse_io("read", name);
    return {std::move(owner), bytes};
}

stepmap::mim::model read_part21(input whole, const p21::read_options& options) {
    return p21::detail::load({std::move(whole.owner), whole.bytes}, options);
}

void write_result(const std::string& name, std::string_view text) {
    if (name != "-") {
        p21::detail::output_file file(name);
        file.write(text);
        file.commit();
    } else if (!(std::cout << text << std::flush)) {
        p21::detail::refuse_io("write", name);
    }
}

void write_result(const std::string& name, const stepmap::mim::model& file) {
    if (name != "-")
        p21::write_file(file, name);
    else if (output_is_terminal()) // A file that was read keeps its bytes, whatever they are.
        write_result(name, printable_lines(p21::write_string(file)));
    else
        p21::write(file, std::cout);
}

std::string printable(std::string_view text) {
    return stepmap::interop::detail::printable(text);
}

void print_message(std::string_view line) {
    std::cerr << printable(line) + '\n';
}

} // namespace program
