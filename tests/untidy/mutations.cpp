#include "support/any_file.hpp"
#include "support/mutator.hpp"

#include <stepmap/testing/doctest.hpp>
#include <stepmap/testing/generator.hpp>

#include <doctest/doctest.h>

namespace {

using namespace stepmap;

TEST_CASE_TEMPLATE("files with mutated instances are mapped and updated soundly", Schema,
                   protocols::pdm, protocols::plm) {
    std::string codes;
    for (std::uint64_t model = 1; model <= 12; ++model) {
        const mim::model sound = to_mim(testing::generator<Schema>(model).model(6));
        for (std::uint64_t seed = model * 100; seed < model * 100 + 12; ++seed) {
            const std::string text = support::mutator(sound, seed).next();
            CAPTURE(text);
            const mim::model file = p21::read_string(text);
            CHECK(support::is_mapped_soundly<Schema>(file, seed % 4 == 0));
            CHECK(support::is_updated_soundly<Schema>(file, seed));
            codes += ' ' + support::labels(to_arm<Schema>(file).diagnostics());
        }
    }
    // The mutations are of the kinds that they are meant to be, and none is a mere syntax error.
    for (const char* code :
         {"repeated-part", "missing-part", "wrong-type", "not-mapped", "parameter-count"})
        CHECK_MESSAGE(codes.find(code) != std::string::npos, code);
    CHECK(codes.find("syntax") == std::string::npos);
}

} // namespace
