// One small module, with one mistake at a time. The first lines of the error must name the
// offending word, and the line of the mapping that is marked with the case.
#include <stepmap/mapping.hpp>
#include <stepmap/resources/product_definition.hpp>

// CASE 1 expects: no attribute of this name
// CASE 1 expects: "nmae"
// CASE 2 expects: does not connect
// CASE 2 expects: "product_definition"
// CASE 3 expects: ARM attribute is left unmapped
// CASE 3 expects: "super_name"
// CASE 4 expects: mandatory MIM attribute is left unfilled
// CASE 4 expects: "sub_category"
// CASE 5 expects: not a member of this SELECT
// CASE 5 expects: Link
// CASE 6 expects: end of the path does not fit
// CASE 6 expects: "super_name"
// CASE 7 expects: no MIM entity or type of this name
// CASE 7 expects: "prodcut_category"
// CASE 8 expects: cannot stand here in a reference path
// CASE 9 expects: mandatory MIM attribute is left unfilled
// CASE 9 expects: "name"
// CASE 10 expects: this mapping<> is missing
// CASE 10 expects: mapping<.*Link
// CASE 11 expects: this mapping<> is missing
// CASE 11 expects: mapping<.*Link, .*links>
// CASE 12 expects: arm_selects must derive from arm::based_on
// CASE 13 expects: two different MIM entities
// CASE 13 expects: "product_category"

namespace {

using namespace stepmap;

using tagged_item = arm::extensible_select<"tagged_item">;

struct Link {
    std::optional<std::string> kind{};
    std::string super_name{};
    STEPMAP_ENTITY(Link, kind, super_name);
};

#if CASE != 5
struct tagged_link : arm::based_on<tagged_item, Link> {};
#endif

struct namesake : entity<"product_category", attribute<"rank", integer_type>> {};

struct links : application_module {
    static constexpr auto arm_entities = types<Link>;
#if CASE == 11
    static constexpr auto extends = types<Link>;
#elif CASE == 12
    static constexpr auto arm_selects = types<tagged_item>;
#endif
    static constexpr auto mim_declarations = types<mim::product_category_relationship,
#if CASE == 13
                                                   namesake,
#endif
                                                   mim::product_definition>;
};

constexpr const char* to_super_name =
#if CASE == 1
    "product_category_relationship.category -> product_category product_category.nmae";
#elif CASE == 2
    "product_category_relationship.category -> product_definition product_definition.id";
#elif CASE == 6
    "product_category_relationship.category -> product_category";
#elif CASE == 7
    "product_category_relationship.category -> prodcut_category product_category.name";
#elif CASE == 8
    "product_category_relationship.category -> product_category } product_category.name";
#else
    "product_category_relationship.category -> product_category product_category.name";
#endif

} // namespace

#if CASE != 10
template <>
struct stepmap::mapping<Link> {
    static constexpr auto clauses = clauses_of(
#if CASE == 9
        map<&Link::kind>("product_category_relationship.name"), // at fault in 9
#else
        map<&Link::kind>("product_category_relationship.name").empty_is_unset(), // at fault in 3 4
#endif
#if CASE != 3
        map<&Link::super_name>(to_super_name), // at fault in 1 2 6 7 8
#endif
#if CASE != 4
        fill("product_category_relationship.sub_category -> product_category "
             "product_category.name = 'narrow'"),
#endif
        element("product_category_relationship"));
};
#endif

int main() {
    const tagged_item item = arm::ref<Link>(1);
    return to_arm<schema<links>>(mim::model()).contains(item) ? 1 : 0;
}
