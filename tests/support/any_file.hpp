// What must hold for any file at all. The mutation test and the fuzzers share these.
#pragma once

#include "support/plm.hpp"

#include <stepmap/testing/detail/random_objects.hpp>
#include <stepmap/testing/laws.hpp>

#include <cstdint>
#include <string>

namespace support {

/// The file is mapped to a model whose references all lead somewhere, and nothing is lost in
/// silence.
template <class Schema>
stepmap::testing::verdict is_mapped_soundly(const stepmap::mim::model& file, bool strict) {
    using namespace stepmap;
    testing::verdict result = testing::survives_reading<Schema>(file);
    const auto read = to_arm<Schema>(file, {.strict = strict});
    for (const diagnostic& finding : validate(read))
        if (finding.code == "dangling-reference" || finding.code == "wrong-type" ||
            finding.code == "invalid-text")
            result.problems.push_back(to_string(finding));
    const assemblies structure(read);
    try {
        for (const auto root : structure.roots())
            (void)structure.parts_list(root);
    } catch (const error&) { // NOLINT(bugprone-empty-catch): an assembly may contain itself.
    }
    (void)bill_of_materials(read).totals();
    (void)acknowledgement::awaiting_reply(read);
    return result;
}

/// No edit changes nothing, and a random one is made whole or refused with the file unchanged.
template <class Schema>
stepmap::testing::verdict is_updated_soundly(stepmap::mim::model file, std::uint64_t seed) {
    using namespace stepmap;
    const std::string text = p21::write_string(file);
    auto edited = to_arm<Schema>(file);
    if (!update(file, edited).empty())
        return {{"an update without an edit changed the file"}};

    // Not the generator, which edits only models that to_mim accepts.
    const auto& schema = compiled_schema<Schema>::plan();
    testing::detail::dice dice(seed);
    testing::detail::random_objects objects(schema, dice, edited);
    if (const object_key key = objects.any_object(); key != 0) {
        if (dice.one_in(4))
            erase_with_dependents(edited, arm::any_ref(key));
        else
            (void)(dice.one_in(3) ? objects.erase(key) : objects.change(key));
    }
    try {
        update(file, edited);
    } catch (const error&) {
        return p21::write_string(file) == text
                   ? testing::verdict{}
                   : testing::verdict{{"a refused update changed the file"}};
    }
    const auto back = to_arm<Schema>(p21::read_string(p21::write_string(file)));
    return testing::detail::same_as_written(schema, edited, back, false);
}

} // namespace support
