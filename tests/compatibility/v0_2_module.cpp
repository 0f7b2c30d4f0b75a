// What version 0.2 adds for the author of a module. Do not edit: see README.md.
#include <stepmap/interop/hana.hpp>
#include <stepmap/jobs/erasing.hpp>
#include <stepmap/mapping.hpp>
#include <stepmap/mapping/host_copies.hpp>
#include <stepmap/p21.hpp>

#include <boost/hana/at.hpp>

#include <iostream>
#include <string>

namespace farm {

using namespace stepmap;

struct post : entity<"post", decoded_on_demand, attribute<"height", real_type>> {};
struct field : entity<"field", attribute<"name", string_type>, attribute<"posts", set_of<post>>> {};
struct meadow : entity<"meadow", subtype_of<field>, may_derive<"name">> {};
struct barn : entity<"barn", attribute<"name", string_type>> {};
struct visit : entity<"visit", attribute<"place", barn>> {};
struct stay : entity<"stay", subtype_of<visit>, redeclares<"place", barn>> {};
struct stall : entity<"stall", attribute<"within", barn>> {};
struct cow : entity<"cow", attribute<"home", stall>> {};
struct season : entity<"season", attribute<"first", integer_type>, attribute<"last", integer_type>,
                       reversed_in<"OLD_FARM">> {};
struct lease : entity<"lease", subtype_of<season>, attribute<"tenant", string_type>> {};
struct harvest : entity<"harvest", attribute<"during", season>> {};

struct Post {
    double height{};
    using express = arm::declared<arm::dependent>;
    STEPMAP_ENTITY(Post, height);
};
struct Field {
    std::string use{};
    arm::partial_set<arm::ref<Post>> posts{};
    STEPMAP_ENTITY(Field, use, posts);
};
struct Barn {
    std::string name{};
    STEPMAP_ENTITY(Barn, name);
};
struct Stay {
    arm::ref<Barn> place{};
    STEPMAP_ENTITY(Stay, place);
};
struct Stall {
    arm::ref<Barn> within{};
    STEPMAP_ENTITY(Stall, within);
};
struct Cow {
    arm::ref<Barn> home{};
    STEPMAP_ENTITY(Cow, home);
};
struct Season {
    int first{};
    int last{};
    STEPMAP_ENTITY(Season, first, last);
};
struct Lease {
    arm::ref<Season> term{};
    std::string tenant{};
    STEPMAP_ENTITY(Lease, term, tenant);
};
struct Harvest {
    arm::ref<Season> during{};
    STEPMAP_ENTITY(Harvest, during);
};

inline constexpr hook names_barns{.needs_reshaping =
                                      [](const arm::objects& model) {
                                          for (const Barn& next : model.all<Barn>())
                                              if (next.name.empty())
                                                  return true;
                                          return false;
                                      },
                                  .reshape =
                                      [](arm::objects& model) {
                                          for (Barn& next : model.all<Barn>())
                                              if (next.name.empty())
                                                  next.name = "unnamed";
                                      },
                                  .spares_faults = true};

inline constexpr protocol dairy{.name = "dairy", .file_schema = "DAIRY", .marks = "DAIRY"};
inline constexpr protocol orchard{.name = "orchard", .file_schema = "ORCHARD", .marks = "ORCHARD"};

struct module : application_module {
    static constexpr auto arm_entities =
        types<Post, Field, Barn, Stay, Stall, Cow, Season, Lease, Harvest>;
    static constexpr auto mim_declarations = types<meadow, stay, cow, lease, harvest>;
    static constexpr auto protocols = types<protocol_constant<dairy>>;
    static constexpr const char* found_in = "dairy";
};

} // namespace farm

template <>
struct stepmap::mapping<farm::Post> {
    static constexpr auto clauses = clauses_of(element("post {post.height = 1.5}").only_when_used(),
                                               map<&farm::Post::height>("post.height"));
};

template <>
struct stepmap::mapping<farm::Field> {
    using object = farm::Field;
    static constexpr auto clauses =
        clauses_of(element("field"), map<&object::use>("field => meadow").means("grass").at("5.1"),
                   map<&object::use>("field !{=> meadow}").means("crops"),
                   map<&object::posts>("field.posts[i] -> post"), fill("field.name = 'north'"));
};

template <>
struct stepmap::mapping<farm::Barn> {
    static constexpr auto clauses =
        clauses_of(element("barn").hooked(farm::names_barns), map<&farm::Barn::name>("barn.name"));
};

template <>
struct stepmap::mapping<farm::Stay> {
    static constexpr auto clauses =
        clauses_of(element("stay"), map<&farm::Stay::place>("stay.place -> barn"));
};

template <>
struct stepmap::mapping<farm::Stall> {
    static constexpr auto clauses =
        clauses_of(element("stall"), map<&farm::Stall::within>("stall.within -> barn"));
};

template <>
struct stepmap::mapping<farm::Cow> {
    static constexpr auto clauses =
        clauses_of(element("cow"),
                   map<&farm::Cow::home>("cow.home -> stall stall.within -> barn").uses_up(false));
};

template <>
struct stepmap::mapping<farm::Season> {
    static constexpr auto clauses =
        clauses_of(element("season"), map<&farm::Season::first>("season.first"),
                   map<&farm::Season::last>("season.last"));
};

template <>
struct stepmap::mapping<farm::Lease> {
    using object = farm::Lease;
    static constexpr auto clauses =
        clauses_of(element("lease").hooked(host_copies<&object::term, &farm::Harvest::during>),
                   map<&object::term>("IDENTICAL MAPPING"), map<&object::tenant>("lease.tenant"));
};

template <>
struct stepmap::mapping<farm::Harvest> {
    static constexpr auto clauses =
        clauses_of(element("harvest"), map<&farm::Harvest::during>("harvest.during -> season"));
};

namespace farm {
namespace {

using farm_schema = schema<farm::module>;

int failures = 0;

#define EXPECT(...)                                                                                \
    ((__VA_ARGS__) ? void() : void(std::cerr << ++failures << ": " #__VA_ARGS__ "\n"))

template <class Action>
std::string refusal_of(const Action& action) {
    try {
        (void)action();
    } catch (const error& refusal) {
        return refusal.diagnostics().at(0).code;
    }
    return "";
}

mim::model file_of(const std::string& name, const std::string& data) {
    return p21::read_string("ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');"
                            "FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('" +
                            name + "'));ENDSEC;DATA;" + data + "ENDSEC;END-ISO-10303-21;");
}

void fields() {
    mim::model file = file_of(
        "DAIRY",
        "#1=POST(1.5);#2=POST(9.);#3=MEADOW(*,(#1,#2,#5));#4=FIELD('south',(#1));#5=POST(8.);#6=POST(1.5);");
    auto model = to_arm<farm_schema>(file);
    const auto grass = model.refs<Field>()[0];
    const auto crops = model.refs<Field>()[1];
    EXPECT(model[grass].use == "grass" && model[crops].use == "crops" &&
           model.protocol() == "dairy");
    EXPECT(model[grass].posts.size() == 1 && model.refs<Post>().size() == 1);
    EXPECT(model.has_unread_members(grass) && !model.has_unread_members(crops));
    EXPECT(!has_errors(validate<farm_schema>(file)));
    model[grass].posts.clear();
    update(file, model);
    EXPECT(file.text(3) == "MEADOW(*,(#2,#5))");
    erase_with_dependents(model, crops);
    EXPECT(model.refs<Post>().empty());

    arm::model<farm_schema> fresh;
    fresh.add(Field{"grass", {fresh.add(Post{1.5})}});
    EXPECT(p21::write_string(to_mim(fresh, {.protocol = dairy})).find("=MEADOW('north',(#") !=
           std::string::npos);
    EXPECT(refusal_of([&] { return to_mim(fresh, {.protocol = orchard}); }) == "not-in-protocol");
    const interop::clause_facts second = boost::hana::at_c<1>(interop::mapping_clauses<Field>);
    EXPECT(second.attribute == "use" && second.section == "5.1");
}

void barns() {
    mim::model file =
        file_of("DAIRY", "#1=BARN('');#2=STALL(#1);#3=COW(#2);#4=HAY_BARN('loft',7);#5=STAY(#4);");
    auto model = to_arm<farm_schema>(file);
    EXPECT(model[model[model.refs<Stay>()[0]].place].name == "loft");
    EXPECT(model.refs<Stall>().size() == 1);
    model.add(Cow{model[model.refs<Cow>()[0]].home});
    const changes made = update(file, model);
    EXPECT(made.added.size() == 1 && file.text(made.added.at(0)) == "COW(#2)");
    EXPECT(file.text(1) == "BARN('')" && to_mim(model).text(1) == "BARN('unnamed')");
}

void seasons() {
    for (const Season& read :
         to_arm<farm_schema>(file_of("OLD_FARM", "#1=SEASON(9,3);")).all<Season>())
        EXPECT(read.first == 3 && read.last == 9);
    arm::model<farm_schema> model;
    const auto summer = model.add(Season{6, 8});
    model.add(Lease{summer, "Doe"});
    model.add(Lease{summer, "Roe"});
    model.add(Harvest{summer});
    const mim::model file = to_mim(model);
    const std::string text = p21::write_string(file);
    for (const char* line : {"=LEASE(6,8,'Doe');", "=LEASE(6,8,'Roe');", "=SEASON(6,8);"})
        EXPECT(text.find(line) != std::string::npos);
    EXPECT(to_arm<farm_schema>(file).refs<Season>().size() == 3);
}

} // namespace
} // namespace farm

int main() {
    farm::fields();
    farm::barns();
    farm::seasons();
    return farm::failures;
}
