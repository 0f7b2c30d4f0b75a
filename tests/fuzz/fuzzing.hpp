#pragma once

#include <stepmap/p21.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

namespace fuzzing {

inline void require(bool holds, const std::string& what) {
    if (holds)
        return;
    std::fprintf(stderr, "broken: %s\n", what.c_str());
    std::abort();
}

/// Calls `work(file, text)` if the bytes can be read. A refusal is the one exception allowed.
template <class Work>
int with_file(const std::uint8_t* data, std::size_t size, Work work) {
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    try {
        work(stepmap::p21::read_string(text), text);
    } catch (const stepmap::error& refusal) {
        require(stepmap::has_errors(refusal.diagnostics()), "a refusal says why");
    }
    return 0;
}

/// For a check that no file is a reason to throw from, short of a limit.
template <class Check>
void require_verdict(Check check) {
    try {
        const auto result = check();
        require(static_cast<bool>(result), to_string(result));
    } catch (const stepmap::error& refusal) {
        require(refusal.diagnostics().at(0).code.starts_with("limit-"), refusal.what());
    }
}

} // namespace fuzzing
