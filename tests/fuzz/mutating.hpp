// Gives a fuzzer, for half of its inputs, a mutator that works on instances.
#pragma once

#include "fuzz/fuzzing.hpp"
#include "support/mutator.hpp"

#include <algorithm>

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

// NOLINTNEXTLINE(misc-definitions-in-headers): each fuzzer is one source, and must export it.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
    std::string made;
    if (seed % 2 == 0)
        fuzzing::with_file(data, size, [&](const stepmap::mim::model& file, std::string_view) {
            made = support::mutator(file, seed).next();
        });
    if (made.empty() || made.size() > most)
        return LLVMFuzzerMutate(data, size, most);
    std::ranges::copy(made, data);
    return made.size();
}
