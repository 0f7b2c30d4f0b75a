// The four laws over every entity of the largest schema, and the kit that checks them.
#include "editing/sample.hpp"
#include "support/plm.hpp"

#include <stepmap/testing.hpp>
#include <stepmap/testing/doctest.hpp>

#include <doctest/doctest.h>

namespace editing {

using namespace stepmap;
using support::pdm;

TEST_CASE_TEMPLATE("the laws hold for every ARM entity", Schema, pdm, support::plm) {
    testing::law_options options{.rounds = std::is_same_v<Schema, pdm> ? 2U : 1U, .edits = 3};
    const arm::detail::arm_schema& entities = compiled_schema<Schema>::arm_schema();
    for (detail::table_index type = 0; type < entities.size(); ++type)
        if (!entities[type].is_abstract)
            options.entities.emplace_back(entities[type].name);
    CHECK(testing::obeys_laws<Schema>(options));
}

TEST_CASE("the change law holds over long sequences of edits to mixed models") {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
        testing::generator<pdm> random(seed);
        mim::model file = to_mim(random.model(12));
        support::model model = to_arm<pdm>(file);
        for (int round = 0; round < 10; ++round) {
            CAPTURE(seed);
            CAPTURE(round);
            REQUIRE(random.edit(model));
            REQUIRE(random.edit(model));
            REQUIRE(testing::survives_update(file, model));
        }
    }
}

TEST_CASE("a generator gives the same model for the same seed, and another for another") {
    const support::model first = testing::generator<pdm>(7).model(5);
    CHECK(first.size() >= 5);
    CHECK(testing::same_content(first, testing::generator<pdm>(7).model(5)));
    CHECK_FALSE(testing::same_content(first, testing::generator<pdm>(8).model(5)));
}

support::model one_assignment(const char* role, bool reversed) {
    support::model model;
    const auto first = model.add(arm::Product{.id = reversed ? "B" : "A"});
    const auto second = model.add(arm::Product{.id = reversed ? "A" : "B"});
    model.add(arm::Identification_assignment{.role = role, .items = {first, second}});
    model.add(arm::Product_version{.of_product = reversed ? second : first});
    return model;
}

TEST_CASE("models are compared whatever their keys and the order in their sets") {
    CHECK(testing::same_content(one_assignment("alias", false), one_assignment("alias", true)));
}

TEST_CASE("a difference names the object at fault, and not all that refer to it") {
    const support::model expected = one_assignment("alias", false);
    support::model actual = expected;
    actual[actual.refs<arm::Product>()[0]].name = "";
    CHECK(to_string(testing::same_content(expected, actual)) ==
          "missing: Product 1 { .id = 'A' }\nextra: Product 1 { .id = 'A' .name = '' }\n");

    actual = expected;
    actual[actual.refs<arm::Product_version>()[0]].of_product = actual.refs<arm::Product>()[1];
    CHECK(to_string(testing::same_content(expected, actual)) ==
          "missing: Product_version 4 { .id = '' .of_product = Product 1 'A' }\n"
          "extra: Product_version 4 { .id = '' .of_product = Product 2 'B' }\n");
}

TEST_CASE("the kit tells an invalid model, and one that a file changes") {
    support::model model = one_assignment("alias", false);
    CHECK(testing::is_valid(model));
    CHECK(testing::survives_round_trip(model));
    CHECK_FALSE(testing::is_valid(model, {.protocol = protocols::ap203}));
    const auto category = model.add(arm::Product_category{.name = "tool"});
    model.add(arm::Product_category_assignment{category, {model.refs<arm::Product>()[1]}});
    CHECK_FALSE(testing::survives_round_trip(model));
}

} // namespace editing
