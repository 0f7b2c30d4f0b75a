// Any file is mapped, tolerantly or strictly, to a model whose references all lead somewhere.
#include "fuzz/fuzzing.hpp"
#include "support/pdm.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::with_file(
        data, size, [](const stepmap::mim::model& file, std::string_view text) {
            const auto model =
                stepmap::to_arm<support::pdm>(file, {.strict = text.size() % 4 == 0});
            for (const stepmap::diagnostic& finding : stepmap::validate(model))
                fuzzing::require(
                    finding.code != "dangling-reference" && finding.code != "wrong-type" &&
                        finding.code != "invalid-text" && finding.code != "duplicate-member",
                    finding.message);
            const stepmap::assemblies structure(model);
            for (const auto root : structure.roots())
                (void)structure.parts_list(root);
            (void)stepmap::acknowledgement::awaiting_reply(model);
        });
}
