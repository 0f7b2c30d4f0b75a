// Each sign of the path notation, in both directions, on a module from outside the library.
#include "support/files.hpp"

#include <stepmap/mapping.hpp>
#include <stepmap/resources/support_resource.hpp>
#include <stepmap/testing.hpp>
#include <stepmap/testing/doctest.hpp>

#include <doctest/doctest.h>

namespace workshop {

using namespace stepmap;

struct grade : enumeration_type<"grade", "rough fine"> {};
struct shelf : entity<"shelf", attribute<"name", mim::label>> {};
struct shelf_link : entity<"shelf_link", attribute<"inner", shelf>, attribute<"outer", shelf>> {};
struct owned : entity<"owned", attribute<"name", mim::label>> {};
struct tool : entity<"tool", short_name<"TL">, attribute<"name", mim::label>,
                     attribute<"kept_on", shelf>, attribute<"sizes", list_of<real_type>>> {};
struct drill : entity<"drill", subtype_of<owned, tool>, attribute<"finish", grade>> {};
struct noted_item : extensible_select_type<"noted_item"> {};
struct noted_tool : select_extension<"noted_tool", noted_item, tool> {};
struct note : entity<"note", attribute<"kind", mim::label>, attribute<"text", mim::text>,
                     attribute<"items", set_of<noted_item, 1>>> {};

using tray_item = arm::extensible_select<"tray_item">;

struct Tool {
    std::string name{};
    std::string shelf{};
    arm::list<double> sizes{};
    std::optional<std::string> warning{};
    STEPMAP_ENTITY(Tool, name, shelf, sizes, warning);
};

struct Drill {
    std::string model{};
    std::string shelf{};
    arm::list<double> sizes{};
    std::optional<std::string> warning{};
    std::string owner{};
    bool is_fine{};
    using express = arm::declared<subtype_of<Tool>, arm::renamed<"name", "model">>;
    STEPMAP_ENTITY(Drill, model, shelf, sizes, warning, owner, is_fine);
};

struct Tray {
    arm::set<tray_item, 1> items{};
    STEPMAP_ENTITY(Tray, items);
};

/// Only read: a tool anywhere in the cellar, with its second size.
struct Stored_tool {
    double second_size{};
    STEPMAP_ENTITY(Stored_tool, second_size);
};

struct tray_tools : arm::based_on<tray_item, Tool> {};

struct tools : application_module {
    static constexpr const char* name = "Tools";
    static constexpr auto arm_entities = types<Tool, Drill, Tray>;
    static constexpr auto arm_selects = types<tray_tools>;
    static constexpr auto mim_declarations = types<drill, note, noted_tool, shelf_link>;
};

struct cellar : application_module {
    static constexpr auto uses = types<tools>;
    static constexpr auto arm_entities = types<Stored_tool>;
};

using schema = stepmap::schema<tools>;
using cellar_schema = stepmap::schema<cellar>;
using model = arm::model<schema>;

} // namespace workshop

template <>
struct stepmap::mapping<workshop::Tool> {
    using object = workshop::Tool;
    static constexpr auto clauses = clauses_of(
        element("tool"), map<&object::name>("<tool.name>"), map<&object::shelf>(R"(tool.kept_on -> \
                               shelf -- a comment -> with signs
                               shelf.name)"),
        map<&object::sizes>("tool.sizes[n]"),
        map<&object::warning>("noted_tool = tool noted_tool <* noted_item <- note.items[i] "
                              "{(note.kind = 'warning') (note.kind = 'danger')} note.text"));
};

template <>
struct stepmap::mapping<workshop::Drill> {
    using object = workshop::Drill;
    static constexpr auto clauses =
        clauses_of(element("/SUPERTYPE(Tool)/ drill <= [owned] [tool]"),
                   map<&object::owner>("[drill <= tool] [drill <= owned owned.name]"),
                   map<&object::is_fine>("drill.finish = .FINE.").means("true"),
                   map<&object::is_fine>("drill.finish = .ROUGH.").means("false"));
};

template <>
struct stepmap::mapping<workshop::Tray> {
    static constexpr auto clauses =
        clauses_of(element("note {note.kind = 'tray'} !{note.text = 'broken'}"),
                   map<&workshop::Tray::items>("note.items[i] -> noted_item *> noted_tool = tool"),
                   fill("note.text = ''"));
};

template <>
struct stepmap::mapping<workshop::Stored_tool> {
    static constexpr auto clauses = clauses_of(
        element("|tool| {tool.kept_on -> shelf *{shelf <- shelf_link.inner "
                "shelf_link.outer -> shelf} shelf.name = 'cellar'}"),
        map<&workshop::Stored_tool::second_size>("tool.sizes[2]"), fill("tool.name = ''"));
};

namespace workshop {

TEST_CASE("paths are written") {
    model shop;
    const auto saw = shop.add(Tool{"saw", "top", {2.5, 1}, "sharp"});
    const auto hammer_drill = shop.add(Drill{"D8", "top", {}, {}, "Jo", true});
    shop.add(Tray{{saw, hammer_drill}});
    CHECK(support::data_of(to_mim(shop)) == "#1=TOOL('saw',#2,(2.5,1.));\n"
                                            "#2=SHELF('top');\n"
                                            "#3=NOTE('warning','sharp',(#1));\n"
                                            "#4=DRILL('Jo','D8',#2,(),.FINE.);\n"
                                            "#5=NOTE('tray','',(#1,#4));\n");
}

TEST_CASE("paths are read") {
    const model shop =
        to_arm<schema>(support::file_of("#1=SHELF('top');\n"
                                        "#2=TL('saw',#1,(2.5,1.));\n"
                                        "#3=(TOOL('D8',#1,())DRILL(.ROUGH.)OWNED('Jo'));\n"
                                        "#4=NOTE('danger','sharp',(#2,#3));\n"
                                        "#5=NOTE('hint','oil it',(#2));\n"
                                        "#6=NOTE('tray','',(#3));\n"
                                        "#7=NOTE('tray','broken',(#2));\n"));
    model expected;
    expected.add(Tool{"saw", "top", {2.5, 1}, "sharp"});
    expected.add(Tray{{expected.add(Drill{"D8", "top", {}, "sharp", "Jo", false})}});
    CHECK(testing::same_content(expected, shop));
    CHECK(shop.unmapped_instances() == 2);
    CHECK(support::labels(shop.diagnostics()).empty());
}

TEST_CASE("the tree mark climbs any number of levels, and through a cycle; bars exclude subtypes") {
    const auto shop = to_arm<cellar_schema>(support::file_of(
        "#1=SHELF('cellar');#2=SHELF('rack');#3=SHELF('box');#4=SHELF('loop');#5=SHELF('pool');\n"
        "#6=SHELF_LINK(#2,#1);#7=SHELF_LINK(#3,#2);#8=SHELF_LINK(#4,#5);#9=SHELF_LINK(#5,#4);\n"
        "#10=TOOL('a',#3,(1.,2.,3.));#11=TOOL('b',#1,(4.,5.));#12=TOOL('c',#4,(6.,7.));\n"
        "#13=DRILL('','d',#1,(8.,9.),.FINE.);\n"));
    std::vector<double> sizes;
    for (const Stored_tool& stored : shop.all<Stored_tool>())
        sizes.push_back(stored.second_size);
    CHECK(sizes == std::vector<double>{2, 5});
}

TEST_CASE("a subtype is read and written as its supertype, under the supertype's names") {
    model shop;
    const arm::ref<Tool> tool = shop.add(Drill{"D8", "top", {1}, {}, "Jo", true});
    CHECK(shop.read(tool).name == "D8");
    shop.write(tool, Tool{"D9", "low"});
    const Drill& drill = shop[shop.as<Drill>(tool)];
    CHECK(drill.model == "D9");
    CHECK(drill.sizes.empty());
    CHECK(drill.owner == "Jo");
    CHECK(support::labels(support::refusal([&] { (void)shop[tool]; })) == "wrong-object-type");
    CHECK(shop.visit(tool, [](const auto& object) { return std::string(object.entity_name); }) ==
          "Drill");
    const tray_item item = tool;
    static_assert(std::is_same_v<decltype(shop.variant(item)), arm::select<Tool>>);
    static_assert(std::is_same_v<model::variant_of<tray_item>, arm::select<Tool>>);
    CHECK(arm::held(shop.variant(item)) == tool);
}

TEST_CASE("the laws hold for a module of one's own") {
    CHECK(testing::obeys_laws<schema>({.rounds = 10, .entities = {"Tool", "Drill", "Tray"}}));
}

TEST_CASE("the laws find a mapping whose two directions disagree") {
    // Stored_tool writes its size as the first of the list, and reads the second.
    CHECK_FALSE(testing::obeys_laws<cellar_schema>({.entities = {"Stored_tool"}}));
}

} // namespace workshop
