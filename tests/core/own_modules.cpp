// What a module of one's own may state, leave unstated, and get wrong.
#include "support/files.hpp"

#include <stepmap/mapping.hpp>
#include <stepmap/modules/person_organization.hpp>
#include <stepmap/protocols/ap214.hpp>
#include <stepmap/protocols/ap239.hpp>
#include <stepmap/testing.hpp>

#include <doctest/doctest.h>

namespace own {

using namespace stepmap;
using support::labels;

struct dock_project
    : entity<"dock_project", attribute<"name", mim::label>, attribute<"tags", set_of<mim::label>>,
             optional_attribute<"budget", real_type>> {};
struct project_id : select_extension<"project_id", mim::id_attribute_select, dock_project> {};

struct Project {
    std::string name{};
    std::optional<std::string> id{};
    bool is_closed = false; // Not listed below, and small enough to hide in padding.
    arm::set<std::string> tags{};
    STEPMAP_ENTITY(Project, name, id, tags);
};

inline int reshapings = 0;
inline constexpr hook reshape_alone{.reshape = [](arm::objects&) { ++reshapings; }};

struct unstated : application_module {
    static constexpr auto uses = types<modules::person_organization>;
    static constexpr auto arm_entities = types<Project>;
    static constexpr auto mim_declarations = types<dock_project, project_id, mim::id_attribute>;

    static void check_mim(const mim::view& /*file*/, rule_report& rules) {
        rules.broken(mim::instance(), "project.global", "of no instance", severity::note);
    }
};

struct stated : unstated {
    static constexpr const char* found_in = "ap214 ap242";
};

} // namespace own

template <>
struct stepmap::mapping<own::Project> {
    static constexpr auto clauses =
        clauses_of(element("dock_project").hooked(own::reshape_alone),
                   map<&own::Project::name>("dock_project.name"),
                   map<&own::Project::id>({"dock_project", conventions::to_id}),
                   map<&own::Project::tags>("dock_project.tags[i]"),
                   fill("dock_project.budget").hooked(own::reshape_alone));
};

namespace own {

template <class Module>
std::string written_for(const protocol& chosen) {
    arm::model<schema<Module>> model;
    model.add(Project{.name = "Dock", .id = "7"});
    std::vector<diagnostic> findings;
    const auto refusal =
        support::refusal([&] { findings = to_mim(model, {.protocol = chosen}).diagnostics(); });
    return refusal.empty() ? labels(findings) : "refused: " + refusal[0].code;
}

TEST_CASE("a module states which protocols have its declarations") {
    CHECK(written_for<stated>(protocols::ap214) == "project.global");
    CHECK(written_for<stated>(protocols::ap239) == "refused: not-in-protocol");
    CHECK(written_for<unstated>(protocols::ap214) ==
          "unchecked-schema unchecked-schema project.global");
}

TEST_CASE("each member of a hook is optional") {
    arm::model<schema<stated>> model;
    model.add(Project{.name = "Dock"});
    reshapings = 0;
    CHECK(support::data_of(to_mim(model)) == "#1=DOCK_PROJECT('Dock',(),$);\n");
    CHECK(reshapings == 1);
}

TEST_CASE("a set of texts holds each once") {
    arm::model<schema<stated>> model;
    model.add(Project{.tags = {"wet", "dry", "wet"}});
    CHECK(labels(validate(model)) == "duplicate-member");
}

TEST_CASE("obeys_laws notices a member that STEPMAP_ENTITY does not list") {
    const testing::verdict result =
        testing::obeys_laws<schema<stated>>({.rounds = 1, .entities = {"Project"}});
    REQUIRE(result.problems.size() == 1);
    CHECK(result.problems[0].starts_with(
        "Project has a member that its STEPMAP_ENTITY does not list"));
}

} // namespace own
