// Random edits to any file are made whole, or refused with the file unchanged.
#include "fuzz/mutating.hpp"
#include "support/any_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::with_file(
        data, size, [](const stepmap::mim::model& file, std::string_view text) {
            const auto seed = stepmap::detail::hash_name(text.data(), text.data() + text.size());
            const auto check = text.size() % 3 == 0
                                   ? support::is_updated_soundly<stepmap::protocols::pdm>
                                   : support::is_updated_soundly<support::plm>;
            fuzzing::require_verdict([&] { return check(file, seed); });
        });
}
