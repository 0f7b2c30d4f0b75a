#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/representation.hpp>

// ISO 10303-43, representation_schema: how one representation stands in another.
namespace stepmap::mim {

struct item_defined_transformation
    : entity<"item_defined_transformation", short_name<"ITDFTR">, attribute<"name", label>,
             optional_attribute<"description", text>,
             attribute<"transform_item_1", representation_item>,
             attribute<"transform_item_2", representation_item>> {};
struct functionally_defined_transformation
    : entity<"functionally_defined_transformation", short_name<"FNDFTR">, attribute<"name", label>,
             optional_attribute<"description", text>> {};
struct transformation : select_type<"transformation", item_defined_transformation,
                                    functionally_defined_transformation> {};
struct representation_relationship
    : entity<"representation_relationship", short_name<"RPRRLT">, attribute<"name", label>,
             optional_attribute<"description", text>, attribute<"rep_1", representation>,
             attribute<"rep_2", representation>> {};
struct representation_relationship_with_transformation
    : entity<"representation_relationship_with_transformation", short_name<"RRWT">,
             subtype_of<representation_relationship>,
             attribute<"transformation_operator", transformation>> {};
struct representation_map : entity<"representation_map", short_name<"RPRMP">,
                                   attribute<"mapping_origin", representation_item>,
                                   attribute<"mapped_representation", representation>> {};
struct mapped_item : entity<"mapped_item", short_name<"MPPITM">, subtype_of<representation_item>,
                            attribute<"mapping_source", representation_map>,
                            attribute<"mapping_target", representation_item>> {};

} // namespace stepmap::mim
