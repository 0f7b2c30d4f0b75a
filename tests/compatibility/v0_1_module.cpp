// What the author of a module writes in version 0.1. Do not edit: see README.md.
#include <stepmap/mapping.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/testing.hpp>

#include <iostream>

namespace yard {

using namespace stepmap;

struct code : defined_type<"code", string_type> {};
struct colour : enumeration_type<"colour", "red green"> {};
struct mark : select_type<"mark", code> {};
struct lane : entity<"lane", attribute<"name", code>, attribute<"width", real_type>> {};
struct thing
    : entity<"thing", abstract, attribute<"mark", mark>, optional_attribute<"paint", colour>> {};
struct crate : entity<"crate", short_name<"CRT">, subtype_of<thing>, attribute<"serial", code>,
                      attribute<"alias", code>, attribute<"place", lane>,
                      attribute<"tags", list_of<code>>, attribute<"sealed", boolean_type>> {};
struct cargo : extensible_select_type<"cargo"> {};
struct crate_cargo : select_extension<"crate_cargo", cargo, crate> {};
struct load : entity<"load", attribute<"note", code>, attribute<"items", set_of<cargo, 1>>> {};

enum class paint_colour { red, green };
constexpr const char* enumerators(paint_colour /*type*/) {
    return "red green";
}
using cargo_item = arm::extensible_select<"cargo_item">;

struct Thing {
    std::string id{};
    using express = arm::declared<abstract>;
    STEPMAP_ENTITY(Thing, id);
};
struct Crate {
    std::string number{};
    std::optional<paint_colour> paint{};
    arm::optional_list<std::string> tags{};
    bool sealed{};
    using express = arm::declared<subtype_of<Thing>, arm::renamed<"id", "number">>;
    STEPMAP_ENTITY(Crate, number, paint, tags, sealed);
};
struct Loading {
    cargo_item item{};
    std::optional<std::string> note{};
    STEPMAP_ENTITY(Loading, item, note);
};
struct crate_items : arm::based_on<cargo_item, Crate> {};

inline constexpr hook lane_width{.number = [](const arm::objects&, arm::any_ref) { return 2.5; }};
inline constexpr protocol harbour{.name = "harbour",
                                  .file_schema = "HARBOUR",
                                  .marks = "HARBOUR",
                                  .application = "docks",
                                  .status = "draft",
                                  .model_name = "harbour",
                                  .year = 2026,
                                  .lacks = "load"};

struct module : application_module {
    static constexpr const char* name = "Yard";
    static constexpr int part = 0;
    static constexpr auto arm_entities = types<Thing, Crate, Loading>;
    static constexpr auto arm_selects = types<crate_items>;
    static constexpr auto mim_declarations = types<crate_cargo, load>;
    static constexpr auto protocols = types<protocol_constant<harbour>>;

    static void check_mim(const mim::view& file, rule_report& rules) {
        for (const mim::instance& found : file.all<lane>())
            if (found.get<lane, "width">().real() < 1)
                rules.broken(found, "lane.WR1", "too narrow", severity::warning);
    }
};

struct old_files : application_module {
    static constexpr auto uses = types<module>;
    static constexpr auto extends = types<Crate>;
};

} // namespace yard

template <>
struct stepmap::mapping<yard::Thing> {
    static constexpr auto clauses =
        clauses_of(element("/SUBTYPE(Crate)/"),
                   map<&yard::Thing::id>(path{"thing.mark -> mark", "mark = code"}).at("5.1"));
};

template <>
struct stepmap::mapping<yard::Crate> {
    using object = yard::Crate;
    static constexpr auto clauses = clauses_of(
        element("crate <= thing"), map<&object::paint>("thing.paint"),
        map<&object::tags>("crate.tags[i]"), map<&object::sealed>("crate.sealed"),
        fill("crate.serial").numbered("S"),
        fill("crate.alias").with<&object::number>().reported("the alias differs"),
        fill("crate.place -> lane").as_in_file(), fill("lane.name = 'dock'").only_in("harbour"),
        fill("lane.name = 'main'").adjustable(), fill("lane.width").hooked(yard::lane_width),
        unshared("lane"));
};

template <>
struct stepmap::mapping<yard::Crate, yard::old_files> {
    static constexpr auto clauses =
        clauses_of(map<&yard::Crate::paint>("crate.alias = 'old'")
                       .means("red")
                       .tolerated("old crates are red", severity::note));
};

template <>
struct stepmap::mapping<yard::Loading> {
    using object = yard::Loading;
    static constexpr auto clauses = clauses_of(
        element("load"), precedes<yard::Crate>(),
        map<&object::item>("load.items[i] -> cargo").one_object_per_item().often_foreign(),
        map<&object::note>("load.note").empty_is_unset());
};

using yard_schema = stepmap::schema<yard::old_files>;
extern template struct stepmap::compiled_schema<yard_schema>;
template struct stepmap::compiled_schema<yard_schema>;

int main() {
    using namespace stepmap;
    arm::model<yard_schema> model;
    model.add(yard::Loading{model.add(yard::Crate{"C1", yard::paint_colour::green, {"a"}, true})});
    mim::model file = to_mim(model, {.defaults = {{"lane.name", "east"}}});
    const bool is_written = file.text(1) == "CRATE(CODE('C1'),.GREEN.,'S1','C1',#2,('a'),.T.)" &&
                            file.text(2) == "LANE('east',2.5)" && file.text(3) == "LOAD('',(#1))";

    model = to_arm<yard_schema>(file);
    testing::generator<yard_schema> random(1);
    const bool is_edited = random.add(model, "Loading") && random.edit(model) &&
                           testing::survives_update(file, model) && random.model(3).size() != 0;
    const testing::verdict laws =
        testing::obeys_laws<yard_schema>({.seed = 2, .rounds = 3, .edits = 1});
    std::cout << is_written << is_edited << ' ' << to_string(laws) << '\n';
    return is_written && is_edited && laws && !testing::is_valid(model, {.protocol = yard::harbour})
               ? 0
               : 1;
}
