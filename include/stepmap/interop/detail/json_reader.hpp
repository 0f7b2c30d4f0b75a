#pragma once

#include <stepmap/arm/detail/object_table.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/interop/detail/json_values.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::interop::detail {

/// Makes a model hold what an ARM JSON document says. It goes through the attributes twice: to
/// find every fault, and then, if there is none, to set them.
class json_reader {
public:
    /// With `spared`, the objects that the document lacks stay, and are listed there.
    json_reader(arm::detail::object_table& model, const limits& bounds,
                std::vector<arm::any_ref>* spared = nullptr)
        : model_(model), types_(model.types()), log_(bounds), spared_(spared) {}

    void run(const json& document) {
        const json* objects = member_of(document, "objects");
        if (objects == nullptr || !objects->is_array())
            stepmap::detail::refuse("json-structure",
                                    R"(ARM JSON is an object whose member "objects" is an array)");
        entries_.reserve(objects->size());
        for (const json& object : *objects)
            entries_.push_back(entry_of(object));
        index_keys();
        for (const entry& object : entries_)
            if (object.type != no_index) {
                check_names(object);
                take_attributes(object, pass::check);
            }
        log_.stop_on_errors();
        add_and_remove();
        for (const entry& object : entries_)
            take_attributes(object, pass::set);
    }

private:
    using table_index = stepmap::detail::table_index;
    using scalar = arm::detail::scalar;
    static constexpr table_index no_index = stepmap::detail::no_index;

    enum class pass : std::uint8_t { check, set };

    struct entry {
        std::size_t place = 0;
        std::optional<json_integer> key{};
        table_index type = no_index;
        object_key own = 0; ///< Its key in the model; 0 until a new object has been added.
        const json* attributes = nullptr;
    };

    [[nodiscard]] std::string name_of(const entry& object) const {
        if (!object.key)
            return "objects[" + std::to_string(object.place) + ']';
        return (object.type != no_index ? types_[object.type].name : "object") +
               (' ' + object.key->text());
    }

    void fault(const entry& object, const char* code, const std::string& message,
               const std::string& attribute = {}) {
        log_.add({.code = code,
                  .message = name_of(object) + ": " + (attribute.empty() ? "" : attribute + ": ") +
                             message,
                  .object = object.own,
                  .attribute = attribute});
    }

    entry entry_of(const json& object) {
        entry made{.place = entries_.size(),
                   .key = key_in(object),
                   .attributes = member_of(object, "attributes")};
        if (!object.is_object()) {
            fault(made, "json-structure", "expected an object, found " + glimpse(object));
            return made;
        }
        if (!made.key)
            fault(made, "json-structure", R"("key" must be an integer of at most 64 bits)");
        made.type = type_of(made, member_of(object, "type"));
        for (const auto& [name, value] : object.get_ref<const json::object_t&>())
            if (name != "key" && name != "type" && name != "instance" && name != "attributes")
                fault(made, "json-structure",
                      in_quotes(name) + " is none of key, type, instance and attributes");
        if (made.attributes != nullptr && !made.attributes->is_object())
            fault(made, "json-structure", R"("attributes" must be an object)");
        if (made.key && !made.key->negative && made.key->bits <= model_.last_key())
            if (const auto known = static_cast<object_key>(made.key->bits);
                model_.alive(known) && model_.type(known) == made.type)
                made.own = known;
        return made;
    }

    table_index type_of(const entry& object, const json* given) {
        if (given == nullptr || !given->is_string()) {
            fault(object, "json-structure", R"("type" must be the name of an ARM entity)");
            return no_index;
        }
        const auto& name = given->get_ref<const std::string&>();
        if (const table_index type = types_.find(name);
            type != no_index && name == types_[type].name) {
            if (types_[type].is_abstract)
                fault(object, "abstract-entity", name + " is abstract; use one of its subtypes");
            return type;
        }
        std::string message = "the schema has no entity " + in_quotes(name);
        for (table_index type = 0; type < types_.size(); ++type)
            if (stepmap::detail::same_but_for_case(name, types_[type].name))
                message += std::string("; it has ") + types_[type].name;
        fault(object, "unknown-entity", message);
        return no_index;
    }

    // Sorted rather than hashed, so that no choice of keys is slow.
    void index_keys() {
        for (const entry& object : entries_)
            if (object.key)
                by_key_.emplace_back(*object.key, object.place);
        std::sort(by_key_.begin(), by_key_.end());
        for (std::size_t at = 1; at < by_key_.size(); ++at)
            if (by_key_[at].first == by_key_[at - 1].first)
                fault(entries_[by_key_[at].second], "duplicate-key",
                      "objects[" + std::to_string(by_key_[at - 1].second) + "] and objects[" +
                          std::to_string(by_key_[at].second) + "] both have this key");
    }

    [[nodiscard]] const entry* find(json_integer key) const {
        const auto at =
            std::lower_bound(by_key_.begin(), by_key_.end(), std::pair(key, std::size_t{0}));
        return at != by_key_.end() && at->first == key ? &entries_[at->second] : nullptr;
    }

    void check_names(const entry& object) {
        if (object.attributes == nullptr || !object.attributes->is_object())
            return;
        const arm::detail::entity_info& entity = types_[object.type];
        for (const auto& [name, value] : object.attributes->get_ref<const json::object_t&>())
            if (entity.find(name.c_str()) < 0 || name.find('\0') != std::string::npos)
                fault(object, "unknown-attribute", why_unknown(object.type, name),
                      entity.name + ('.' + printable(name)));
    }

    [[nodiscard]] std::string why_unknown(table_index type, const std::string& name) const {
        for (table_index ancestor = 0; ancestor < types_.size(); ++ancestor)
            for (const arm::detail::redeclaration& change : types_[ancestor].redeclared)
                if (!name.empty() && name == change.name && types_.is_a(type, ancestor))
                    return *change.attribute != '\0'
                               ? std::string("it is derived from ") + change.member +
                                     ", and cannot be set"
                               : std::string("it is renamed to ") + change.member;
        std::string known;
        for (const arm::detail::attribute_info& attribute : types_[type].attributes)
            known += (known.empty() ? "" : ", ") + std::string(attribute.name);
        return "there is no such attribute; the entity has " + known;
    }

    void take_attributes(const entry& object, pass now) {
        const auto& attributes = types_[object.type].attributes;
        for (std::size_t member = 0; member < attributes.size; ++member) {
            const arm::detail::member_type& type = *attributes[member].type;
            const json* given = object.attributes != nullptr
                                    ? member_of(*object.attributes, attributes[member].name)
                                    : nullptr;
            stepmap::detail::buffer<scalar> taken;
            const auto take = [&](const json& value) {
                if (const auto made = value_of(object, member, value); made && now == pass::set)
                    taken.push_back(*made);
            };

            if (given == nullptr) {
                if (!type.optional && !type.aggregate && !is_null_already(object, member))
                    fault(object, "missing-value", "it is mandatory",
                          types_.name_of(object.type, member));
            } else if (!type.aggregate) {
                take(*given);
            } else if (given->is_array()) {
                for (const json& element : *given)
                    take(element);
            } else {
                fault(object, "wrong-type", "expected an array, found " + glimpse(*given),
                      types_.name_of(object.type, member));
            }
            if (now == pass::set)
                model_.attribute(object.own, member).assign(taken);
        }
    }

    /// A fault that the file had must not block an update.
    [[nodiscard]] bool is_null_already(const entry& object, std::size_t member) const {
        if (object.own == 0)
            return false;
        const arm::detail::values held = model_.attribute(object.own, member);
        return held.type->refers() && held[0].key == 0;
    }

    std::optional<scalar> value_of(const entry& object, std::size_t member, const json& value) {
        const arm::detail::member_type& type = *types_[object.type].attributes[member].type;
        if (!type.refers()) {
            if (const auto made = scalar_of(type.element, value))
                return made;
        } else if (const auto key = key_in(value); key && value.size() == 1) {
            return reference_to(object, member, *key);
        }
        fault(object, "wrong-type",
              "expected " + expectation(type.element) + ", found " + glimpse(value),
              types_.name_of(object.type, member));
        return std::nullopt;
    }

    std::optional<scalar> reference_to(const entry& object, std::size_t member, json_integer key) {
        const entry* target = find(key);
        if (const auto own = static_cast<object_key>(key.bits);
            target == nullptr && spared_ != nullptr && !key.negative && key.bits <= last_own_key_ &&
            model_.alive(own) && types_.admits(object.type, member, model_.type(own)))
            return model_.reference(object.type, member, own);
        if (target == nullptr)
            fault(object, "dangling-reference", "no object has the key " + key.text(),
                  types_.name_of(object.type, member));
        if (target == nullptr || target->type == no_index)
            return std::nullopt;
        if (types_.admits(object.type, member, target->type))
            return model_.reference(object.type, member, target->own);
        fault(object, "wrong-type",
              name_of(*target) + " cannot stand here" + types_.why_not(object.type, member),
              types_.name_of(object.type, member));
        return std::nullopt;
    }

    void add_and_remove() {
        std::vector<std::uint8_t> is_kept(model_.last_key() + std::size_t{1});
        for (const entry& object : entries_)
            is_kept[object.own] = 1;
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (is_kept[key] == 0 && model_.alive(key) && spared_ != nullptr)
                spared_->emplace_back(key);
            else if (is_kept[key] == 0 && model_.alive(key))
                model_.erase(key);
        model_.shown_keys.clear();
        for (entry& object : entries_) {
            if (object.own == 0)
                object.own = model_.add(object.type);
            if (object.key != json_integer{false, object.own}) {
                model_.shown_keys.resize(model_.last_key() + std::size_t{1});
                model_.shown_keys[object.own] = object.key->text();
            }
        }
    }

    arm::detail::object_table& model_;
    const arm::detail::arm_schema& types_;
    stepmap::detail::report log_;
    std::vector<arm::any_ref>* spared_;
    object_key last_own_key_ = model_.last_key();
    std::vector<entry> entries_;
    std::vector<std::pair<json_integer, std::size_t>> by_key_;
};

} // namespace stepmap::interop::detail
