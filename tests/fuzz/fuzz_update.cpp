// Random edits to any file are made whole, or refused with the file unchanged.
#include "fuzz/fuzzing.hpp"
#include "support/pdm.hpp"

#include <stepmap/testing/detail/random_objects.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::with_file(data, size, [](stepmap::mim::model file, std::string_view text) {
        auto model = stepmap::to_arm<support::pdm>(file);
        fuzzing::require(stepmap::update(file, model).empty(), "no edit, no change");
        // Not the generator, which edits only models that to_mim accepts.
        const auto& schema = stepmap::compiled_schema<support::pdm>::plan();
        stepmap::testing::detail::dice dice(
            stepmap::detail::hash_name(text.data(), text.data() + text.size()));
        stepmap::testing::detail::random_objects objects(schema, dice, model);
        if (const stepmap::object_key key = objects.any_object(); key != 0)
            (void)(dice.one_in(3) ? objects.erase(key) : objects.change(key));
        try {
            stepmap::update(file, model);
        } catch (const stepmap::error&) {
            return fuzzing::require(stepmap::p21::write_string(file) == text, "all or nothing");
        }
        try {
            const auto back = stepmap::to_arm<support::pdm>(
                stepmap::p21::read_string(stepmap::p21::write_string(file)));
            const auto same = stepmap::testing::detail::same_as_written(schema, model, back, false);
            fuzzing::require(static_cast<bool>(same), to_string(same));
        } catch (const stepmap::error& refusal) {
            fuzzing::require(false, refusal.what());
        }
    });
}
