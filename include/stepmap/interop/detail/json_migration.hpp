#pragma once

#include <stepmap/arm/detail/object_table.hpp>
#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/interop/detail/json_source.hpp>
#include <stepmap/interop/detail/json_writer.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

namespace stepmap::interop::detail {

/// Brings a document of version 0.1 into step with today's reading of its file. That version showed
/// objects whose mandatory reference has no ARM form, hid a property's own source where another
/// was assigned, and knew few short names. Each shifts the keys of all later objects.
class json_migration {
public:
    json_migration(const json& document, const arm::detail::object_table& model)
        : document_(document), model_(model) {}

    /// Unset if the document needs none. Its faults are left to `json_reader`.
    std::optional<json> run() {
        const json* objects = member_of(document_, "objects");
        if (member_of(document_, "source") != nullptr || objects == nullptr || !objects->is_array())
            return std::nullopt;
        const bool missed_names = saw_unknown_short_names() &&
                                  !reading_said("unknown-short-name") && model_.read.revision;
        if (!missed_names && !reading_said("not-mapped") && !reading_said("copy-differs"))
            return std::nullopt;

        for (const json& object : *objects)
            if (const auto key = key_in(object); key && !key->negative)
                entries_[key->bits] = &object;
        if (missed_names)
            keep_all();
        else {
            find_left_out();
            renumber();
        }
        if (left_out_.empty() && kept_.empty())
            return std::nullopt;
        return rewritten(*objects);
    }

private:
    [[nodiscard]] bool reading_said(std::string_view code) const {
        return std::ranges::count(model_.read.diagnostics, code, &diagnostic::code) != 0;
    }

    [[nodiscard]] bool saw_unknown_short_names() const {
        const json* findings = member_of(document_, "diagnostics");
        return findings != nullptr && std::ranges::any_of(*findings, [](const json& finding) {
                   const json* code = member_of(finding, "code");
                   return code != nullptr && *code == "unknown-short-name";
               });
    }

    static std::optional<instance_id> instance_of(const json& object) {
        const json* stated = member_of(object, "instance");
        const auto number = stated != nullptr ? integer_of(*stated) : std::nullopt;
        return number ? std::optional(number->bits) : std::nullopt;
    }

    /// The document saw none of the file's objects, so all of its own are new.
    void keep_all() {
        for (const auto& [key, object] : entries_) {
            if (instance_of(*object))
                refuse_source("the JSON was made without the short names that the file uses");
            new_keys_[key] = key + model_.last_key() + 1;
        }
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (model_.alive(key))
                kept_.push_back(key);
    }

    /// Those whose instance gives no object now: first for a reference that they lack, then as
    /// their users or their units.
    void find_left_out() {
        stepmap::detail::number_set shown;
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (const auto from = model_.origin_of(key))
                shown.push_back(from->instance);
        shown.sort();
        std::map<std::uint64_t, std::vector<std::uint64_t>> neighbours;
        std::vector<std::uint64_t> open;
        const auto is_gone = [&](std::uint64_t key) {
            const auto instance =
                entries_.contains(key) ? instance_of(*entries_[key]) : std::nullopt;
            return instance && !shown.contains(*instance);
        };
        for (const auto& [key, object] : entries_) {
            if (!is_gone(key))
                continue;
            if (lacks_reference(*object))
                open.push_back(key);
            for (const std::uint64_t target : targets_of(*object))
                if (is_gone(target)) {
                    neighbours[key].push_back(target);
                    neighbours[target].push_back(key);
                }
        }
        for (std::size_t at = 0; at < open.size(); ++at)
            if (const std::uint64_t key = open[at]; left_out_.insert(key).second)
                open.insert(open.end(), neighbours[key].begin(), neighbours[key].end());
    }

    [[nodiscard]] bool lacks_reference(const json& object) const {
        const json* name = member_of(object, "type");
        const json* given = member_of(object, "attributes");
        if (name == nullptr || !name->is_string() || given == nullptr)
            return false;
        const auto type = model_.types().find(name->get_ref<const std::string&>());
        return type != stepmap::detail::no_index &&
               std::ranges::any_of(model_.types()[type].attributes, [&](const auto& attribute) {
                   const json* value = member_of(*given, attribute.name);
                   return attribute.type->refers() && !attribute.type->may_be_empty() &&
                          (value == nullptr || value->empty());
               });
    }

    static std::vector<std::uint64_t> targets_of(const json& object) {
        std::vector<std::uint64_t> found;
        if (const json* attributes = member_of(object, "attributes"))
            for (const json& value : *attributes)
                for (const json& element : value.is_array() ? value : json::array({value}))
                    if (const auto key = key_in(element))
                        found.push_back(key->bits);
        return found;
    }

    /// Keys follow the order of the file, so each moves by what has come or gone before it.
    void renumber() {
        std::set<instance_id> named;
        for (const auto& [key, object] : entries_)
            named.insert(instance_of(*object).value_or(0));
        const bool hid_sources = reading_said("copy-differs");
        std::uint64_t shift = 0; // It may wrap, to stand for a negative number.
        std::uint64_t passed = 0;
        for (const auto& [key, object] : entries_) {
            if (left_out_.contains(key)) {
                --shift;
                continue;
            }
            const auto instance = instance_of(*object);
            while (hid_sources && instance && passed < key + shift && passed < model_.last_key() &&
                   !is_from(key + shift, *instance))
                if (const auto next = static_cast<object_key>(++passed);
                    model_.alive(next) &&
                    model_.info(next).name == std::string_view("External_source") &&
                    !named.contains(model_.origin_of(next).value_or(arm::origin{}).instance)) {
                    kept_.push_back(next);
                    ++shift;
                }
            passed = new_keys_[key] = key + shift;
        }
    }

    [[nodiscard]] bool is_from(std::uint64_t key, instance_id instance) const {
        const auto from = key <= model_.last_key() ? model_.origin_of(static_cast<object_key>(key))
                                                   : std::nullopt;
        return from && from->instance == instance;
    }

    /// False if it names what is left out.
    bool rekey(json& holder) const {
        const auto key = key_in(holder);
        if (!key || key->negative)
            return true;
        if (const auto found = new_keys_.find(key->bits); found != new_keys_.end())
            holder["key"] = found->second;
        else if (!left_out_.contains(key->bits))
            holder["key"] = -key->as_signed(); // It dangled, and must not come to name another.
        return !left_out_.contains(key->bits);
    }

    void rekey_attributes(json& attributes) const {
        for (json& value : attributes) {
            if (!value.is_array() && !rekey(value))
                value = nullptr;
            for (std::size_t at = value.is_array() ? value.size() : 0; at-- != 0;)
                if (!rekey(value[at]))
                    value.erase(at);
        }
    }

    [[nodiscard]] json rewritten(const json& objects) const {
        json made = json::array();
        for (json object : objects) {
            if (!rekey(object))
                continue;
            if (member_of(object, "attributes") != nullptr)
                rekey_attributes(object["attributes"]);
            made.push_back(std::move(object));
        }
        stepmap::detail::report ignored;
        for (const object_key key : kept_)
            made.push_back(object_json(model_, key, ignored));
        return json::object({{"objects", std::move(made)}});
    }

    const json& document_;
    const arm::detail::object_table& model_;
    std::map<std::uint64_t, const json*> entries_;
    std::set<std::uint64_t> left_out_;
    std::map<std::uint64_t, std::uint64_t> new_keys_;
    std::vector<object_key> kept_; ///< Objects of the model that the document could not know.
};

} // namespace stepmap::interop::detail
