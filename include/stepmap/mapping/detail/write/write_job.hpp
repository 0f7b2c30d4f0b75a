#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/detail/check/protocol_limits.hpp>
#include <stepmap/mapping/detail/read/reading.hpp>
#include <stepmap/mapping/detail/write/route_choice.hpp>

#include <map>
#include <string>
#include <utility>

namespace stepmap::detail {

inline constexpr const char* application_attribute = "application_context.application";

/// What one writing of a model is given. No stage changes it.
struct write_job {
    write_job(const plan& linked, const arm::objects& written, const protocol_limits& protocol,
              const std::map<std::string, std::string>* callers_defaults, const reading* read)
        : schema(linked), objects(written), model(arm::detail::table_of(written)), limits(protocol),
          choice(linked, model, protocol), defaults(callers_defaults), before(read) {}

    /// What the caller, or else the protocol, wants in place of an adjustable fill's literal.
    [[nodiscard]] std::optional<std::string> default_for(const std::string& attribute) const {
        if (defaults != nullptr)
            if (const auto found = defaults->find(attribute); found != defaults->end())
                return found->second;
        if (limits.chosen() != nullptr && attribute == application_attribute)
            return std::string(limits.chosen()->application);
        return std::nullopt;
    }

    [[nodiscard]] const entity_plan& plan_of(object_key key) const {
        return schema.entities[model.type(key)];
    }

    /// The object whose instance this one shares by an IDENTICAL MAPPING; itself if none.
    [[nodiscard]] object_key host_of(object_key key) const {
        const int member = plan_of(key).identical;
        const object_key host =
            member == no_member ? 0 : model.attribute(key, static_cast<std::size_t>(member))[0].key;
        return model.alive(host) ? host : key;
    }

    const plan& schema;
    const arm::objects& objects;
    const object_table& model; ///< The same objects.
    const protocol_limits& limits;
    route_choice choice;
    const std::map<std::string, std::string>* defaults; ///< Null for none.
    const reading* before; ///< Of the file that is being updated; null for a new file.
};

} // namespace stepmap::detail
