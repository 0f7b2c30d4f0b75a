// Any file can be checked, and any of its instances explained.
#include "fuzz/fuzzing.hpp"
#include "support/plm.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::with_file(
        data, size, [](const stepmap::mim::model& file, std::string_view text) {
            for (const stepmap::diagnostic& finding : stepmap::validate<support::plm>(file))
                fuzzing::require(!finding.code.empty() && !finding.message.empty(),
                                 "a finding says what");
            if (file.size() != 0)
                (void)stepmap::explain<support::plm>(file, file.ids()[text.size() % file.size()]);
        });
}
