#pragma once

#include <stepmap/jobs.hpp>
#include <stepmap/modules/document_properties/module.hpp>
#include <stepmap/modules/generic_material_aspects/module.hpp>
#include <stepmap/modules/part_definition_relationship/module.hpp>
#include <stepmap/protocols/detail/assembly_review/module.hpp>
#include <stepmap/protocols/detail/life_cycle/module.hpp>
#include <stepmap/protocols/model_file_references/module.hpp>
#include <stepmap/protocols/pdm.hpp>

namespace stepmap::protocols {

/// `pdm`, and beyond it the shapes, placements, materials and masses of assemblies, and their
/// changes, projects, variants and effectivities.
struct plm : schema<pdm, detail::assembly_review, modules::document_properties,
                    modules::generic_material_aspects, modules::part_definition_relationship,
                    model_file_references, detail::life_cycle> {};

} // namespace stepmap::protocols

#if STEPMAP_DETAIL_LINKS_PROTOCOLS
extern template struct stepmap::detail::schema_tables<stepmap::protocols::plm>;
extern template struct stepmap::compiled_schema<stepmap::protocols::plm>;
#else
#include <stepmap/modules/contextual_shape_positioning.hpp>
#include <stepmap/modules/document_properties.hpp>
#include <stepmap/modules/generic_material_aspects.hpp>
#include <stepmap/modules/geometric_validation_property_representation.hpp>
#include <stepmap/modules/part_definition_relationship.hpp>
#include <stepmap/protocols/detail/assembly_review/rules.hpp>
#include <stepmap/protocols/detail/life_cycle.hpp>
#include <stepmap/protocols/model_file_references.hpp>
#endif
