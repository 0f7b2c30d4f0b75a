// Prints what the headers declare as tab-separated rows, for the scripts that check or publish it.
//
//   mim        kind, name, supertypes or members, attributes, derived attribute, base select
//   arm        kind, name, supertypes, attributes
//   protocols  name, FILE_SCHEMA, lacks, mandatory, selects
//   paths      part, clause, ARM entity or attribute, path, use
#include "support/plm.hpp"

#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/modules/class_of_person.hpp>
#include <stepmap/modules/date_time_assignment.hpp>
#include <stepmap/modules/document_definition.hpp>
#include <stepmap/modules/envelope.hpp>
#include <stepmap/modules/external_properties.hpp>

#include <boost/hana/for_each.hpp>

#include <cstdio>
#include <initializer_list>
#include <string>
#include <string_view>

namespace {

using namespace stepmap;
using detail::declaration;
using detail::trait;
using detail::type_kind;

void print_row(std::initializer_list<std::string_view> cells) {
    std::string row;
    for (const std::string_view cell : cells)
        row.append(cell).append("\t");
    row.back() = '\n';
    std::fputs(row.c_str(), stdout);
}

template <class Range, class Show>
std::string joined(const Range& range, const char* between, Show show) {
    std::string text;
    for (const auto& element : range)
        text += (text.empty() ? "" : between) + std::string(show(element));
    return text;
}

std::string aggregate_of(bool ordered, std::size_t lower, const std::string& upper) {
    return (ordered ? "list[" : "set[") + std::to_string(lower) + ':' + upper + "] of ";
}

std::string mim_attribute(const detail::attribute_declaration& attribute) {
    std::string text = attribute.name + std::string(attribute.optional ? "=optional " : "=");
    if (attribute.shape != detail::aggregation::none)
        text += aggregate_of(
            attribute.shape == detail::aggregation::list, attribute.lower,
            attribute.upper == detail::unbounded ? "?" : std::to_string(attribute.upper));
    return text + attribute.type->name;
}

void print_declaration(const declaration& type) {
    const auto name = [](const declaration* of) { return of->name; };
    constexpr const char* simple[] = {"string", "integer", "real", "number", "boolean", "logical"};
    const std::string above = joined(type.supertypes, ",", name);
    if (type.kind == type_kind::entity)
        print_row({type.open ? "abstract" : "entity", type.name, above,
                   joined(type.attributes, ";", mim_attribute), type.derives, ""});
    else if (type.kind == type_kind::select)
        print_row({type.open ? "extensible" : "select", type.name, joined(type.members, ",", name),
                   "", "", above});
    else if (type.kind == type_kind::enumeration)
        print_row({"enumeration", type.name, type.words, "", "", ""});
    else
        print_row({"type", type.name, simple[static_cast<int>(type.kind)], "", "", ""});
}

std::string arm_attribute(const arm::detail::attribute_info& attribute) {
    constexpr const char* kinds[] = {"string",  "integer",     "real",
                                     "boolean", "enumeration", "typed"};
    const arm::detail::member_type& type = *attribute.type;
    std::string text = attribute.name + std::string(type.optional ? "=optional " : "=");
    if (type.aggregate)
        text += aggregate_of(type.ordered, type.lower, "?");
    if (!type.refers())
        return text + kinds[static_cast<int>(type.element.kind)];
    if (type.element.targets.size == 0)
        return text + type.element.words;
    return text + joined(type.element.targets, "|", [](const char* name) { return name; });
}

void print_arm_entity(const arm::detail::entity_info& entity) {
    print_row({entity.is_abstract ? "abstract" : "entity", entity.name,
               joined(entity.supertypes, ",", [](const char* name) { return name; }),
               joined(entity.attributes, ";", arm_attribute)});
}

std::string use_of(const detail::clause_data& clause) {
    if (clause.kind == detail::clause_kind::precedes)
        return std::string("wins over ") + clause.entity;
    if (clause.kind == detail::clause_kind::fill && *clause.attribute == '\0')
        return "written";
    if (clause.kind == detail::clause_kind::fill)
        return std::string("written, from ") + clause.attribute +
               (*clause.then != '\0' ? std::string(".") + clause.then + " of a " + clause.entity
                                     : "");
    if (clause.is(trait::read_only))
        return clause.is(trait::spelling) ? "tolerant reading" : "read";
    return "both ways";
}

template <class Entity, class Mapping>
void print_mapping(int part) {
    boost::hana::for_each(Mapping::clauses, [&](const auto& stated) {
        const detail::clause_data& clause = data_of(stated);
        std::string subject = Entity::entity_name;
        if (clause.kind == detail::clause_kind::attribute)
            subject.append(".").append(clause.attribute);
        print_row(
            {std::to_string(part), clause.number, subject, to_string(clause.text), use_of(clause)});
    });
}

template <class Module>
void print_paths() {
    boost::hana::for_each(Module::arm_entities, [](auto type) {
        using entity = typename decltype(type)::type;
        print_mapping<entity, mapping<entity>>(Module::part);
    });
    boost::hana::for_each(Module::extends, [](auto type) {
        using entity = typename decltype(type)::type;
        print_mapping<entity, mapping<entity, Module>>(Module::part);
    });
}

} // namespace

int main(int count, char** arguments) {
    const std::string_view table = count == 2 ? arguments[1] : "";
    const detail::plan& plan = compiled_schema<support::plm>::plan();
    if (table == "mim") {
        for (detail::table_index type = 0; type < plan.mim.size(); ++type)
            print_declaration(plan.mim[type]);
    } else if (table == "arm") {
        for (detail::table_index type = 0; type < plan.arm.size(); ++type)
            print_arm_entity(plan.arm[type]);
    } else if (table == "protocols") {
        for (const protocol& next :
             {protocols::ap203, protocols::ap214, protocols::ap239, protocols::ap242})
            print_row({next.name, next.file_schema, next.lacks, next.mandatory, next.selects});
    } else if (table == "paths") {
        print_paths<modules::date_time_assignment>();
        print_paths<modules::document_definition>();
        print_paths<modules::external_properties>();
        print_paths<modules::class_of_person>();
        print_paths<modules::envelope>();
    } else {
        std::fputs("usage: tool_schema_tables mim|arm|protocols|paths\n", stderr);
        return 2;
    }
    return 0;
}
