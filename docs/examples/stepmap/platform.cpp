#include "platform.hpp"

#if __has_include(<iconv.h>)
#include <stepmap/interop/iconv.hpp>
#endif

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <system_error>
#include <utility>

#include <fcntl.h>

#ifdef _WIN32
#include <io.h>
#include <windows.h>

#include <shellapi.h>
#else
#include <unistd.h>
#endif

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#endif

namespace program {

stepmap::p21::decoder decoder_for([[maybe_unused]] const std::string& encoding) {
#if __has_include(<iconv.h>)
    return stepmap::interop::iconv_decoder(encoding);
#else
    return {};
#endif
}

// The heap takes huge pages, and keeps what is freed. Only a program may decide that for its
// process.
void prepare_memory([[maybe_unused]] std::size_t input_size) {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    constexpr std::size_t least_input = std::size_t{1} << 20U;
    constexpr std::size_t room_per_byte = 8; // What is not touched takes no memory.
    static bool is_prepared = false;
    if (rlimit most{};
        sizeof(void*) < 8 || getrlimit(RLIMIT_AS, &most) != 0 || most.rlim_cur != RLIM_INFINITY)
        return; // Holes in the heap would take addresses that are scarce.
    if (input_size < least_input || input_size > SIZE_MAX / room_per_byte ||
        std::exchange(is_prepared, true))
        return;
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
    const std::size_t size = input_size * room_per_byte;
    void* const block = std::malloc(size);
    void* first = block;
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    if (std::size_t room = size; block != nullptr && std::align(page, page, first, room) != nullptr)
        madvise(first, room, MADV_HUGEPAGE);
    std::free(block);
#endif
}

#ifdef _WIN32

namespace {

std::string utf8_of(const wchar_t* text) {
    const int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, nullptr, 0, nullptr, nullptr);
    std::string bytes(static_cast<std::size_t>(size), '\0');
    WideCharToMultiByte(CP_UTF8, 0, text, -1, bytes.data(), size, nullptr, nullptr);
    return bytes.substr(0, bytes.find('\0'));
}

} // namespace

void prepare_streams() {
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    static const UINT code_page = GetConsoleOutputCP(); // The console outlives the program.
    if (code_page != 0 && SetConsoleOutputCP(CP_UTF8) != 0)
        std::atexit([] { SetConsoleOutputCP(code_page); });
}

std::vector<std::string> command_line(int count, char** /*given*/) {
    wchar_t** const wide = CommandLineToArgvW(GetCommandLineW(), &count);
    if (wide == nullptr)
        throw std::system_error(static_cast<int>(GetLastError()), std::system_category());
    std::vector<std::string> words;
    for (int at = 1; at < count; ++at)
        words.push_back(utf8_of(wide[at]));
    LocalFree(wide);
    return words;
}

std::filesystem::path path_of(const std::string& name) {
    return std::u8string(name.begin(), name.end());
}

bool is_terminal(const std::string& name) {
    if (name == "-")
        return _isatty(_fileno(stdout)) != 0;
    const std::string device = name.substr(name.find_last_of("/\\") + 1);
    return _stricmp(device.c_str(), "CON") == 0 || _stricmp(device.c_str(), "CONOUT$") == 0;
}

#else

void prepare_streams() {}

std::vector<std::string> command_line(int count, char** given) {
    return {given + (count > 0 ? 1 : 0), given + count};
}

std::filesystem::path path_of(const std::string& name) {
    return name;
}

bool is_terminal(const std::string& name) {
    if (name == "-")
        return isatty(STDOUT_FILENO) != 0;
    std::error_code ignored;
    if (!std::filesystem::is_character_file(name, ignored)) // A pipe must not be opened twice.
        return false;
    const int device = open(name.c_str(), O_WRONLY | O_NOCTTY | O_NONBLOCK);
    if (device < 0)
        return false;
    const bool answer = isatty(device) != 0;
    close(device);
    return answer;
}

#endif

} // namespace program
