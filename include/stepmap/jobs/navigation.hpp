#pragma once

#include <stepmap/arm/lookup.hpp>
#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/modules/configuration_item/arm.hpp>
#include <stepmap/modules/part_view_definition/arm.hpp>

#include <string_view>
#include <vector>

namespace stepmap {

/// A copy of an object's values that is also a reference to it: read `.id`, or pass it on. Changing
/// the copy does not change the model.
template <class Entity>
struct snapshot : Entity, arm::ref<Entity> {};

// Each of these three takes a product, a version, a view or a usage; a usage stands for its
// component. They throw `error` for anything else, for a broken reference on the way, and where a
// product has no or several versions to choose from, or a version views.

[[nodiscard]] STEPMAP_DETAIL_DECL const snapshot<arm::Product> product_of(const arm::objects& model,
                                                                          arm::any_ref object);
[[nodiscard]] STEPMAP_DETAIL_DECL const snapshot<arm::Product_version>
version_of(const arm::lookup& model, arm::any_ref object);

/// Of several views, it takes the only one for the stage 'design'.
[[nodiscard]] STEPMAP_DETAIL_DECL const snapshot<arm::Product_view_definition>
part_view_of(const arm::lookup& model, arm::any_ref object);

/// The parts of that number. Files do not keep numbers unique.
[[nodiscard]] STEPMAP_DETAIL_DECL std::vector<arm::ref<arm::Part>>
find_parts(const arm::objects& model, std::string_view number);

/// The one part of that number. Throws `error` if there is none, or several.
[[nodiscard]] STEPMAP_DETAIL_DECL arm::ref<arm::Part> find_part(const arm::objects& model,
                                                                std::string_view number);

/// The configuration of that id, or of "concept/id" where concepts share one. Throws `error`, which
/// lists those there are, if there is none or several.
[[nodiscard]] STEPMAP_DETAIL_DECL arm::ref<arm::Product_configuration>
find_configuration(const arm::objects& model, std::string_view id);

namespace detail {
STEPMAP_DETAIL_DECL std::vector<arm::any_ref> assigned_things(const arm::lookup& model,
                                                              arm::any_ref object);
} // namespace detail

/// What is assigned to `object`, as far as it is an `Entity`: ask for `Approval` to get its
/// approvals, or for `Approval_assignment` to get the links to them, which have the roles.
template <class Entity>
[[nodiscard]] std::vector<arm::ref<Entity>> assigned_to(const arm::lookup& model,
                                                        arm::any_ref object) {
    std::vector<arm::ref<Entity>> found;
    for (const arm::any_ref thing : detail::assigned_things(model, object))
        if (const arm::ref<Entity> typed = model.model().as<Entity>(thing))
            found.push_back(typed);
    return found;
}

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/jobs/detail/navigation.ipp>
#endif
