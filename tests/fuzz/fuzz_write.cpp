// What is read from any file is refused by to_mim, or gives a file without errors.
#include "fuzz/fuzzing.hpp"
#include "support/pdm.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::with_file(
        data, size, [](const stepmap::mim::model& file, std::string_view text) {
            namespace protocols = stepmap::protocols;
            const std::optional<stepmap::protocol> choices[] = {
                {}, protocols::ap203, protocols::ap214, protocols::ap239, protocols::ap242};
            const auto written =
                stepmap::to_mim(stepmap::to_arm<support::pdm>(file),
                                {.protocol = choices[text.size() % 5], .comments = true});
            try {
                const auto back = stepmap::p21::read_string(stepmap::p21::write_string(written),
                                                            {.strict = true});
                for (const stepmap::diagnostic& finding : stepmap::validate<support::pdm>(back))
                    fuzzing::require(finding.severity != stepmap::severity::error ||
                                         finding.code == "rule",
                                     finding.message);
            } catch (const stepmap::error& refusal) {
                fuzzing::require(false, refusal.what());
            }
        });
}
