#pragma once

#include <stepmap/arm/detail/object_table.hpp>
#include <stepmap/interop/detail/json_source.hpp>
#include <stepmap/interop/detail/json_writer.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace stepmap::interop::detail {

/// Turns a document that was made from one reading of a file, and edited, into the same edits of
/// today's reading. Version 0.1 showed objects whose mandatory reference has no ARM form, and hid
/// some that are now shown. Each shifts the keys of all later objects.
class json_migration {
public:
    json_migration(const arm::detail::object_table& then, const arm::detail::object_table& now)
        : then_(then), now_(now), successors_(then.last_key() + std::size_t{1}),
          is_known_(now.last_key() + std::size_t{1}) {
        std::map<identity, object_key> today;
        for (object_key key = 1; key <= now.last_key(); ++key)
            if (now.alive(key) && now.origin_of(key))
                today[identity_of(now, key)] = key;
        for (object_key key = 1; key <= then.last_key(); ++key)
            if (const auto found = today.find(identity_of(then, key)); found != today.end()) {
                successors_[key] = found->second;
                is_known_[found->second] = true;
            }
    }

    /// Unset if the objects have today's keys. Their faults are left to `json_reader`.
    std::optional<json> run(const json& objects) {
        const std::size_t old_fit = fit(objects, then_);
        const std::size_t new_fit = fit(objects, now_);
        if (new_fit > old_fit && then_.size() != 0)
            return std::nullopt;

        json made = json::array();
        std::vector<bool> is_listed(successors_.size());
        for (const json& object : objects) {
            const object_key old = key_among(then_, object);
            is_listed[old] = true;
            if (old == 0)
                made.push_back(added(object));
            else if (successors_[old] != 0)
                made.push_back(carried_over(object, old));
            else if (attributes_of(object) != attributes_of(object_json(then_, old, ignored_)))
                refuse_edit(old);
        }
        // With no other sign of its age, a document that lacks such an object may be today's.
        for (object_key old = 1; old_fit > new_fit && old <= then_.last_key(); ++old)
            if (successors_[old] == 0 && !is_listed[old])
                refuse_edit(old);
        for (object_key key = 1; key <= now_.last_key(); ++key)
            if (now_.alive(key) && !is_known_[key])
                made.push_back(object_json(now_, key, ignored_));
        return json::object({{"objects", std::move(made)}});
    }

private:
    using identity =
        std::tuple<instance_id, std::optional<instance_id>, stepmap::detail::table_index>;

    static identity identity_of(const arm::detail::object_table& model, object_key key) {
        const arm::origin from = model.origin_of(key).value_or(arm::origin{});
        return {from.instance, from.item, model.type(key)};
    }

    /// The object of `model` that the entry stands for; 0 if none.
    static object_key key_among(const arm::detail::object_table& model, const json& object) {
        const auto stated = key_in(object);
        if (!stated || stated->negative || stated->bits > model.last_key())
            return 0;
        const auto key = static_cast<object_key>(stated->bits);
        const json* type = member_of(object, "type");
        const json* instance = member_of(object, "instance");
        const bool fits =
            model.alive(key) && type != nullptr && *type == model.info(key).name &&
            (instance == nullptr || *instance == std::get<0>(identity_of(model, key)));
        return fits ? key : 0;
    }

    static bool states_instance(const json& object) {
        return member_of(object, "instance") != nullptr;
    }

    /// How many entries stand for objects of `model`. Where some state their instance, the others
    /// may be new, and do not count.
    static std::size_t fit(const json& objects, const arm::detail::object_table& model) {
        const bool has_instances = std::ranges::any_of(objects, states_instance);
        return static_cast<std::size_t>(std::ranges::count_if(objects, [&](const json& object) {
            return states_instance(object) == has_instances && key_among(model, object) != 0;
        }));
    }

    /// Whatever their order.
    static nlohmann::json attributes_of(const json& object) {
        const json* found = member_of(object, "attributes");
        return found != nullptr ? nlohmann::json(*found) : nlohmann::json::object();
    }

    [[noreturn]] void refuse_edit(object_key old) const {
        refuse_source("the JSON is of version 0.1, and changes or removes " + then_.describe(old) +
                      ", which is no longer mapped");
    }

    json added(json object) {
        const auto key = key_in(object);
        if (key && states_instance(object) &&
            (then_.size() == 0 ||
             (is_old(*key) &&
              object["instance"] != then_.origin_of(static_cast<object_key>(key->bits))->instance)))
            refuse_source("the JSON has " + glimpse(object["key"]) +
                          " for an object that this file does not give under that key");
        rekey(object);
        if (member_of(object, "attributes") != nullptr)
            for (json& value : object["attributes"])
                rekey_value(value);
        return object;
    }

    /// What was not edited takes today's value.
    json carried_over(json object, object_key old) {
        json made = object_json(now_, successors_[old], ignored_);
        const nlohmann::json was = attributes_of(object_json(then_, old, ignored_));
        const nlohmann::json given = attributes_of(object);
        if (!given.is_object()) {
            rekey(object);
            return object;
        }
        for (const auto& [name, value] : was.items())
            if (!given.contains(name))
                made["attributes"].erase(name);
        for (const auto& [name, value] : given.items())
            if (!was.contains(name) || was[name] != value)
                rekey_value(made["attributes"][name] = value);
        return made;
    }

    void rekey_value(json& value) const {
        if (!value.is_array())
            return rekey(value);
        json kept = json::array();
        for (json& member : value)
            if (const auto key = key_in(member);
                !key || !is_old(*key) || successors_[key->bits] != 0) {
                rekey(member);
                kept.push_back(std::move(member));
            }
        value = std::move(kept);
    }

    [[nodiscard]] bool is_old(json_integer key) const {
        return !key.negative && key.bits != 0 && key.bits <= then_.last_key();
    }

    /// A key that is new, or has no successor, moves beyond today's.
    void rekey(json& holder) const {
        if (const auto key = key_in(holder); key && !key->negative)
            holder["key"] = is_old(*key) && successors_[key->bits] != 0
                                ? successors_[key->bits]
                                : key->bits + now_.last_key() + 1;
    }

    const arm::detail::object_table& then_;
    const arm::detail::object_table& now_;
    std::vector<object_key> successors_; ///< For each old key, today's; 0 if it has none.
    std::vector<bool> is_known_;         ///< For each of today's keys, whether it is a successor.
    stepmap::detail::report ignored_;
};

/// Whether the document was made without the short names that the model was read with.
inline bool missed_short_names(const json& document, const arm::detail::object_table& model) {
    const json* findings = member_of(document, "diagnostics");
    return findings != nullptr && model.read.revision &&
           std::ranges::count(model.read.diagnostics, "unknown-short-name", &diagnostic::code) ==
               0 &&
           std::ranges::any_of(*findings, [](const json& finding) {
               const json* code = member_of(finding, "code");
               return code != nullptr && *code == "unknown-short-name";
           });
}

/// Version 0.1 kept `\N\` and `\F\` in a text. Gives `value` the text that it stands for today, if
/// that is `today`.
inline bool drop_directives(json& value, const json& today) {
    if (!value.is_string() || value == today)
        return false;
    std::string text = value.get<std::string>();
    for (const char* directive : {"\\N\\", "\\F\\"})
        for (std::size_t at = 0; (at = text.find(directive, at)) != std::string::npos;)
            text.erase(at, 3);
    if (today == text)
        value = today;
    return value == today;
}

inline bool has_backslash(const json& value) {
    return value.is_string() && value.get_ref<const std::string&>().find('\\') != std::string::npos;
}

/// The document as today's version would have made it; unset if that is as it stands.
inline std::optional<json> migrated(const json& document, const arm::detail::object_table& model) {
    const json* objects = member_of(document, "objects");
    if (member_of(document, "source") != nullptr || objects == nullptr || !objects->is_array())
        return std::nullopt;
    std::optional<json> made;
    if (missed_short_names(document, model))
        made = json_migration(arm::detail::object_table(model.types()), model).run(*objects);
    else if (const auto* then = model.read.objects_of_0_1.get())
        made = json_migration(*then, model).run(*objects);

    stepmap::detail::report ignored;
    for (std::size_t at = 0; at < (made ? std::as_const(*made)["objects"] : *objects).size();
         ++at) {
        const json& object = (made ? std::as_const(*made)["objects"] : *objects)[at];
        const auto key = key_in(object);
        const json* given = member_of(object, "attributes");
        if (!key || key->negative || key->bits > model.last_key() ||
            !model.alive(static_cast<object_key>(key->bits)) || given == nullptr ||
            !given->is_object() || std::ranges::none_of(*given, has_backslash))
            continue;
        json attributes = *given;
        json today = object_json(model, static_cast<object_key>(key->bits), ignored);
        bool is_changed = false;
        for (const auto& [name, value] : attributes.items())
            is_changed = drop_directives(value, today["attributes"][name]) || is_changed;
        if (is_changed)
            (made ? *made : made.emplace(document))["objects"][at]["attributes"] =
                std::move(attributes);
    }
    return made;
}

} // namespace stepmap::interop::detail
