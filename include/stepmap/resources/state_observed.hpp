#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-56, state_observed_schema: the declarations that the modules use.
namespace stepmap::mim {

struct state_observed
    : entity<"state_observed", attribute<"name", label>, optional_attribute<"description", text>> {
};
struct state_observed_role : entity<"state_observed_role", attribute<"name", label>,
                                    optional_attribute<"description", text>> {};
struct state_observed_assignment : entity<"state_observed_assignment", abstract,
                                          attribute<"assigned_state_observed", state_observed>,
                                          attribute<"role", state_observed_role>> {};

} // namespace stepmap::mim
