// Any file is mapped, tolerantly or strictly, with nothing lost in silence.
#include "fuzz/mutating.hpp"
#include "support/any_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::with_file(
        data, size, [size](const stepmap::mim::model& file, std::string_view) {
            fuzzing::require_verdict([&] {
                const auto check = size % 3 == 0
                                       ? support::is_mapped_soundly<stepmap::protocols::pdm>
                                       : support::is_mapped_soundly<support::plm>;
                return check(file, size % 4 == 0);
            });
        });
}
