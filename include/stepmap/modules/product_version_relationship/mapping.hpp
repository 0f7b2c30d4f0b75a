#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/product_version_relationship/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Product_version_relationship> {
    using object = arm::Product_version_relationship;
    static constexpr auto clauses = clauses_of(
        element("product_definition_formation_relationship"),
        map<&object::relation_type>("product_definition_formation_relationship.name"),
        map<&object::description>("product_definition_formation_relationship.description"),
        map<&object::relating_version>(
            ""
            "product_definition_formation_relationship.relating_product_definition_formation "
            "-> product_definition_formation"),
        map<&object::related_version>(
            ""
            "product_definition_formation_relationship.related_product_definition_formation "
            "-> product_definition_formation"),
        fill("product_definition_formation_relationship.id = ''"));
};

// AP203 links the views of the two versions.
template <>
struct mapping<arm::Supplied_part_relationship> {
    using object = arm::Supplied_part_relationship;
    static constexpr auto clauses = clauses_of(
        element("product_definition_formation_relationship "
                "{(product_definition_formation_relationship.name = 'supplied item') "
                "(product_definition_formation_relationship.name = 'supplied document')}")
            .implied(),
        element("supplied_part_relationship").spelling(),
        precedes<arm::View_definition_relationship>(),
        map<&object::relation_type>("product_definition_formation_relationship.name"),
        map<&object::description>("product_definition_formation_relationship.description"),
        map<&object::relating_version>(
            ""
            "product_definition_formation_relationship.relating_product_definition_formation "
            "-> product_definition_formation"),
        map<&object::related_version>(
            ""
            "product_definition_formation_relationship.related_product_definition_formation "
            "-> product_definition_formation"),
        map<&object::relation_type>("supplied_part_relationship").means("supplied item").spelling(),
        map<&object::description>("supplied_part_relationship.description").spelling(),
        map<&object::relating_version>(
            "supplied_part_relationship.relating_product_definition -> product_definition "
            "product_definition.formation -> product_definition_formation")
            .uses_up(false)
            .spelling(),
        map<&object::related_version>(
            "supplied_part_relationship.related_product_definition -> product_definition "
            "product_definition.formation -> product_definition_formation")
            .uses_up(false)
            .spelling(),
        fill("product_definition_relationship.id = ''"),
        fill("product_definition_relationship.name = 'supplied item'"));
};

} // namespace stepmap
