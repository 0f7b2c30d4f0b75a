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

/// The object as a value of `Entity`'s member, which is an extensible SELECT. Throws unless it can
/// stand there.
template <class Select, class Entity>
Select member_for(const arm::objects& model, arm::any_ref object, const char* member,
                  const char* what) {
    const arm::detail::object_table& table = arm::detail::table_of(model);
    table.require(object.key());
    const table_index type = table.types().find(Entity::entity_name);
    if (!table.types().admits(type, static_cast<std::size_t>(table.types()[type].find(member)),
                              table.type(object.key())))
        refuse_object(model, object, "wrong-object-type", std::string("it cannot have ") + what);
    return Select(object.key());
}

/// Takes back the objects that a job has added, unless it comes to its end.
class all_or_nothing {
public:
    explicit all_or_nothing(arm::objects& model)
        : table_(&arm::detail::table_of(model)), last_(table_->last_key()) {}
    all_or_nothing(const all_or_nothing&) = delete;
    all_or_nothing& operator=(const all_or_nothing&) = delete;
    ~all_or_nothing() {
        if (table_ != nullptr)
            table_->take_back(last_);
    }

    void keep() { table_ = nullptr; }

private:
    arm::detail::object_table* table_;
    object_key last_;
};

} // namespace stepmap::detail
