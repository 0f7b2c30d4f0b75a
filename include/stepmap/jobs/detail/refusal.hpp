#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/arm/objects.hpp>
#include <stepmap/express/error.hpp>

#include <string>

namespace stepmap::detail {

/// Throws, with the object's name before the message.
[[noreturn]] inline void refuse_object(const arm::objects& model, arm::any_ref object,
                                       const char* code, const std::string& message) {
    throw error(
        finding_at(arm::detail::table_of(model), object.key(), severity::error, code, message));
}

/// As `Part 3 'A-100'`.
inline std::string describe(const arm::objects& model, arm::any_ref object) {
    return arm::detail::table_of(model).describe(object.key());
}

/// Throws unless the model's schema has each entity, so that a job can refuse before it begins.
template <class... Entities>
void require_entities(const arm::objects& model, const char* job) {
    for (const char* name : {Entities::entity_name...})
        if (arm::detail::table_of(model).types().find(name) == no_index)
            refuse("not-in-schema",
                   std::string(job) + " needs " + name +
                       ", which is in no module of this schema; protocols::plm has it");
}

} // namespace stepmap::detail
