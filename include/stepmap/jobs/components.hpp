#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/express/diagnostic.hpp>
#include <stepmap/modules/assembly_structure/arm.hpp>
#include <stepmap/modules/elemental_geometric_shape/placement.hpp>

#include <string>
#include <vector>

namespace stepmap {

// Edits of an assembly that a CAD system draws. They need the shapes of `protocols::plm`. Each
// throws `error`, with the model unchanged, for a bad reference, a placement that scales or
// mirrors, or a component that would hold its own assembly. `update` then warns of stated volumes
// that are stale.

/// Adds one occurrence of `component` to `assembly`, with an unused id. A view without a shape
/// gets one, in the assembly's units.
STEPMAP_DETAIL_DECL arm::ref<arm::Next_assembly_usage>
add_component(arm::objects& model, arm::ref<arm::Product_view_definition> assembly,
              arm::ref<arm::Product_view_definition> component, const placement& where = {},
              const std::string& name = {});

/// Puts the component at `where` in its assembly, also if it had no position.
STEPMAP_DETAIL_DECL void move_component(arm::objects& model,
                                        arm::ref<arm::Next_assembly_usage> usage,
                                        const placement& where);

/// Puts another component in the same place. The usage keeps its id, and what is assigned to it.
STEPMAP_DETAIL_DECL void replace_component(arm::objects& model,
                                           arm::ref<arm::Next_assembly_usage> usage,
                                           arm::ref<arm::Product_view_definition> component);

/// As `erase_with_dependents`, but it throws where a `Component_upper_level_identification` passes
/// through the usage. The component itself stays.
STEPMAP_DETAIL_DECL std::vector<diagnostic>
remove_component(arm::objects& model, arm::ref<arm::Next_assembly_usage> usage);

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/jobs/detail/components.ipp>
#endif
