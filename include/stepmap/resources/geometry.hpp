#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/measure.hpp>
#include <stepmap/resources/representation_structure.hpp>

// ISO 10303-42, geometry_schema: as much as places one shape in another.
namespace stepmap::mim {

struct dimension_count : defined_type<"dimension_count", integer_type> {};
struct geometric_representation_context
    : entity<"geometric_representation_context", short_name<"GMRPCN">,
             subtype_of<representation_context>,
             attribute<"coordinate_space_dimension", dimension_count>> {};
struct geometric_representation_item : entity<"geometric_representation_item", short_name<"GMRPIT">,
                                              subtype_of<representation_item>, decoded_on_demand> {
};
struct point : entity<"point", short_name<"POINT">, subtype_of<geometric_representation_item>> {};
struct cartesian_point : entity<"cartesian_point", short_name<"CRTPNT">, subtype_of<point>,
                                attribute<"coordinates", list_of<length_measure, 1, 3>>> {};
struct direction
    : entity<"direction", short_name<"DRCTN">, subtype_of<geometric_representation_item>,
             attribute<"direction_ratios", list_of<real_type, 2, 3>>> {};
struct placement
    : entity<"placement", short_name<"PLCMNT">, subtype_of<geometric_representation_item>,
             attribute<"location", cartesian_point>> {};
struct axis2_placement_3d : entity<"axis2_placement_3d", short_name<"A2PL3D">,
                                   subtype_of<placement>, optional_attribute<"axis", direction>,
                                   optional_attribute<"ref_direction", direction>> {};
struct cartesian_transformation_operator
    : entity<"cartesian_transformation_operator", short_name<"CRTROP">,
             subtype_of<geometric_representation_item, functionally_defined_transformation>,
             optional_attribute<"axis1", direction>, optional_attribute<"axis2", direction>,
             attribute<"local_origin", cartesian_point>, optional_attribute<"scale", real_type>> {};
struct cartesian_transformation_operator_3d
    : entity<"cartesian_transformation_operator_3d", short_name<"CTO3">,
             subtype_of<cartesian_transformation_operator>,
             optional_attribute<"axis3", direction>> {};

} // namespace stepmap::mim
