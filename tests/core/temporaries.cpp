// A call on a temporary returns something that owns its data. The sanitizers tell if not.
#include "editing/sample.hpp"

#include <doctest/doctest.h>

#include <type_traits>

namespace {

using namespace stepmap;
using support::pdm;

static_assert(!std::is_reference_v<decltype(support::model().diagnostics())>);
static_assert(!std::is_reference_v<decltype(mim::model().diagnostics())>);
static_assert(!std::is_reference_v<decltype(mim::model().header())>);
static_assert(!std::is_reference_v<decltype(std::declval<assemblies>().roots())>);

TEST_CASE("a range-for may run over what a temporary gives") {
    const editing::sample read("#30=APPLIED_DATE_ASSIGNMENT($,$,(#10));\n");
    std::string seen;
    for (const arm::Part& part : to_arm<pdm>(read.file).all<arm::Part>())
        seen += part.id;
    for (const mim::instance& product : view_of<pdm>(read.file).all<mim::product>())
        seen += product.get<mim::product, "name">().text().value_or("");
    for (const auto root : assemblies(read.model).roots())
        seen += std::to_string(read.model.origin(root)->instance);
    for (const diagnostic& finding : to_arm<pdm>(read.file).diagnostics())
        seen += ' ' + finding.code;
    CHECK(seen == "ABShaftBox22 missing-value missing-value");
}

namespace mine {
struct Part {
    double mass = 0;
    STEPMAP_ENTITY(Part, mass);
};
struct product : entity<"product", attribute<"mass", real_type>> {};
} // namespace mine

TEST_CASE("a name is never taken for a type") {
    const editing::sample read;
    const arm::objects& objects = read.model;
    CHECK(std::ranges::distance(objects.all<mine::Part>()) == 0);
    CHECK_FALSE(objects.as<mine::Part>(read.ref<arm::Part>(10)));
    CHECK(view_of<pdm>(read.file).all<mine::product>().empty());
}

TEST_CASE("a type name is compared whole") {
    support::model model;
    const auto metre = model.add(arm::Unit{.name = "metre", .si_unit = true});
    model.add(arm::Value_with_unit{metre, {std::string("length_measure\0x", 16), 2.0}});
    CHECK(support::labels(support::refusal([&] { (void)to_mim(model); })) == "cannot-write");
}

} // namespace
