#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/activity/arm.hpp>
#include <stepmap/modules/work_request/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// The authority to do work. Its items, status and method belong to its `Directed_activity`.
struct Work_order {
    std::string name{}; ///< Its number.
    std::optional<std::string> description{};
    set<ref<Work_request>, 1> in_response_to{};
    STEPMAP_ENTITY(Work_order, name, description, in_response_to);
};

/// An activity that an order governs.
struct Directed_activity {
    std::string id{}; ///< May be empty.
    std::string name{};
    std::optional<std::string> description{};
    ref<Activity_method> chosen_method{};
    ref<Work_order> directive{};
    using express = declared<subtype_of<Activity>>;
    STEPMAP_ENTITY(Directed_activity, id, name, description, chosen_method, directive);
};

} // namespace stepmap::arm
