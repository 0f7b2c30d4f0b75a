#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/activity_method/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using affected_item_select = extensible_select<"affected_item_select">;

/// A call for work, such as a change request.
struct Work_request {
    std::string request_id{};
    std::string version_id{};
    std::optional<std::string> description{};
    std::string purpose{}; ///< Why, as 'cost reduction'.
    STEPMAP_ENTITY(Work_request, request_id, version_id, description, purpose);
};

/// Where a request stands.
struct Work_request_status {
    std::string status{}; ///< Such as 'issued' or 'rejected'.
    ref<Work_request> work_request{};
    STEPMAP_ENTITY(Work_request_status, status, work_request);
};

/// What a request is about.
struct Affected_items_assignment {
    ref<Work_request> assigned_work_request{};
    set<affected_item_select, 1> items{};
    STEPMAP_ENTITY(Affected_items_assignment, assigned_work_request, items);
};

/// A possible answer to a request.
struct Activity_method_assignment {
    std::string relation_type{}; ///< Such as 'recommended method'. AP203 has only ''.
    ref<Activity_method> assigned_method{};
    ref<Work_request> associated_request{};
    STEPMAP_ENTITY(Activity_method_assignment, relation_type, assigned_method, associated_request);
};

/// A link between two requests.
struct Work_request_relationship {
    std::string relation_type{};
    std::optional<std::string> description{};
    ref<Work_request> relating{};
    ref<Work_request> related{}; ///< The dependent one.
    STEPMAP_ENTITY(Work_request_relationship, relation_type, description, relating, related);
};

} // namespace stepmap::arm
