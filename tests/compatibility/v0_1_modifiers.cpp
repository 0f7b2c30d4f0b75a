// The modifiers of version 0.1 that v0_1_module.cpp does not call. Do not edit: see README.md.
#include <stepmap/mapping.hpp>
#include <stepmap/p21.hpp>

#include <iostream>
#include <string>

namespace shop {

using namespace stepmap;

struct shelf : entity<"shelf", attribute<"name", string_type>> {};
struct scale : entity<"scale", attribute<"name", string_type>> {};
struct item
    : entity<"item", attribute<"name", string_type>, optional_attribute<"nick", string_type>,
             optional_attribute<"old_nick", string_type>,
             optional_attribute<"best_nick", string_type>, attribute<"place", shelf>,
             attribute<"aisle", string_type>, optional_attribute<"care", string_type>> {};
struct tag : entity<"tag", attribute<"text", string_type>, attribute<"on", item>> {};

struct Shelf {
    std::string name{};
    STEPMAP_ENTITY(Shelf, name);
};
struct Scale {
    std::string name{};
    STEPMAP_ENTITY(Scale, name);
};
struct Item {
    std::string name{};
    std::optional<std::string> nick{};
    arm::ref<Shelf> place{};
    using express = arm::declared<arm::derived<"aisle", "place", "name">>;
    STEPMAP_ENTITY(Item, name, nick, place);
};
struct Offer {
    std::string name{};
    STEPMAP_ENTITY(Offer, name);
};
struct Tag {
    std::string text{};
    arm::ref<Item> on{};
    STEPMAP_ENTITY(Tag, text, on);
};

struct module : application_module {
    static constexpr auto arm_entities = types<Shelf, Scale, Item, Offer, Tag>;
    static constexpr auto mim_declarations = types<tag, scale>;
};

struct short_nicks : application_module {
    static constexpr auto uses = types<module>;
    static constexpr auto extends = types<Item>;
};

} // namespace shop

template <>
struct stepmap::mapping<shop::Shelf> {
    static constexpr auto clauses =
        clauses_of(element("shelf").only_when_used("Shelf.WR1").written_per_use(),
                   map<&shop::Shelf::name>("shelf.name"));
};

template <>
struct stepmap::mapping<shop::Scale> {
    static constexpr auto clauses =
        clauses_of(element("scale").when_used_or_alone(), map<&shop::Scale::name>("scale.name"));
};

template <>
struct stepmap::mapping<shop::Item> {
    using object = shop::Item;
    static constexpr auto clauses = clauses_of(
        element("item").implied(),
        element("item {item.care = 'both'}").read_only().despite_precedence(),
        map<&object::name>("item.name"), map<&object::nick>("item.nick"),
        map<&object::nick>("item.old_nick").spelling().read_only().fallback(),
        map<&object::nick>("item.best_nick").preferred().read_only(),
        map<&object::place>("item.place -> shelf"), fill("item.aisle").with_derived("aisle"),
        fill("item.care = 'fragile'").when<&object::name>("vase"));
};

template <>
struct stepmap::mapping<shop::Item, shop::short_nicks> {
    static constexpr auto clauses = clauses_of(map<&shop::Item::nick>("item.old_nick").replaces());
};

template <>
struct stepmap::mapping<shop::Offer> {
    static constexpr auto clauses =
        clauses_of(element("item {<- tag.on tag.text = 'offer'}").uses_up(), precedes<shop::Item>(),
                   map<&shop::Offer::name>("item.name"),
                   fill("item.place -> shelf shelf.name = 'window'"), fill("item.aisle = ''"));
};

template <>
struct stepmap::mapping<shop::Tag> {
    static constexpr auto clauses = clauses_of(element("tag"), map<&shop::Tag::text>("tag.text"),
                                               map<&shop::Tag::on>("tag.on -> item"));
};

namespace {

template <class Module>
std::string read_as(bool strict) {
    using namespace stepmap;
    const mim::model file = p21::read_string(
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
        "FILE_SCHEMA(('SHOP'));ENDSEC;DATA;#1=SHELF('top');#2=SHELF('unused');#3=SCALE('alone');"
        "#4=ITEM('a','plain','old','best',#1,'',$);#5=ITEM('b',$,'old',$,#1,'',$);"
        "#6=ITEM('c',$,$,$,#1,'',$);#7=TAG('offer',#6);#8=ITEM('d',$,$,$,#1,'','both');"
        "#9=TAG('offer',#8);ENDSEC;END-ISO-10303-21;");
    const auto model = to_arm<schema<Module>>(file, {.strict = strict});
    std::string text;
    for (const arm::any_ref object : model.refs()) {
        text += model.type_name(object);
        if (const auto found = model.template as<shop::Item>(object))
            text += ':' + model[found].nick.value_or("");
        text += ' ';
    }
    std::cout << text << '\n';
    return text;
}

bool writes_fills() {
    using namespace stepmap;
    arm::model<schema<shop::module>> model;
    const auto top = model.add(shop::Shelf{"top"});
    model.add(shop::Item{"vase", "v", top});
    model.add(shop::Item{"pan", {}, top});
    const std::string text = p21::write_string(to_mim(model));
    std::cout << text;
    return text.find(
               "#1=ITEM('vase','v',$,$,#2,'top','fragile');\n#2=SHELF('top');\n#3=ITEM('pan',$,$,$,#2,'top',$);\n") !=
           std::string::npos;
}

} // namespace

int main() {
    const bool tolerant =
        read_as<shop::module>(false) == "Shelf Scale Item:best Item:old Offer Item: Offer ";
    const bool strict =
        read_as<shop::module>(true) == "Shelf Scale Item:best Item: Offer Item: Offer ";
    const bool replaced =
        read_as<shop::short_nicks>(false) == "Shelf Scale Item:old Item:old Offer Item: Offer ";
    return writes_fills() && tolerant && strict && replaced ? 0 : 1;
}
