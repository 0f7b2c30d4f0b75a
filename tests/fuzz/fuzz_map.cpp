// Any file is mapped, tolerantly or strictly, with nothing lost in silence.
#include "fuzz/mutating.hpp"
#include "support/any_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::with_file(data, size,
                              [size](const stepmap::mim::model& file, std::string_view) {
                                  fuzzing::require_verdict([&] {
                                      return support::is_mapped_soundly(file, size % 4 == 0);
                                  });
                              });
}
