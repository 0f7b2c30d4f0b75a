#pragma once

#include <stepmap/arm/objects.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace stepmap::arm {

/// Who refers to whom in a model: built in one pass, and as the model was then. It borrows the
/// model.
class usage_index {
public:
    /// An object that refers to another, and through which attribute.
    struct usage {
        any_ref user{};
        std::string_view attribute{};
    };

    explicit usage_index(const objects& model) : model_(&model) {
        const detail::object_table& table = detail::table_of(model);
        first_.resize(table.last_key() + std::size_t{3});
        for_each_reference(
            table, [&](object_key, std::size_t, object_key target) { ++first_[target + 2]; });
        for (std::size_t at = 1; at < first_.size(); ++at)
            first_[at] += first_[at - 1];
        usages_.resize(first_.back());
        for_each_reference(table, [&](object_key user, std::size_t member, object_key target) {
            usages_[first_[target + 1]++] = {any_ref(user),
                                             table.info(user).attributes[member].name};
        });
    }
    explicit usage_index(const objects&& model) = delete;

    /// Every reference to `object`, in the order of the users' keys.
    [[nodiscard]] std::vector<usage> usages_of(any_ref object) const {
        if (object.key() + std::size_t{2} >= first_.size())
            return {};
        return {usages_.data() + first_[object.key()], usages_.data() + first_[object.key() + 1]};
    }

    /// The objects of `Entity` and its subtypes that refer to `object`, each once. With
    /// `attribute`, only those that do so through that one.
    template <class Entity>
    [[nodiscard]] std::vector<ref<Entity>> users_of(any_ref object,
                                                    std::string_view attribute = {}) const {
        std::vector<ref<Entity>> found;
        for (const usage& next : usages_of(object))
            if (const auto user = model_->as<Entity>(next.user);
                user && (attribute.empty() || attribute == next.attribute) &&
                (found.empty() || found.back() != user))
                found.push_back(user);
        return found;
    }

    /// What is assigned to `object`: all that hold it in an extensible SELECT of items, such as
    /// its approvals, dates, people, classes, identifiers, documents and properties.
    [[nodiscard]] std::vector<any_ref> assigned_to(any_ref object) const {
        std::vector<any_ref> found;
        for (const usage& next : usages_of(object))
            for (const std::string_view name :
                 {"items", "item", "assigned_to", "is_assigned_to", "described_element"})
                if (next.attribute == name && is_extensible(next))
                    found.push_back(next.user);
        return found;
    }

private:
    [[nodiscard]] bool is_extensible(const usage& of) const {
        const detail::entity_info& user = detail::table_of(*model_).info(of.user.key());
        for (const detail::attribute_info& attribute : user.attributes)
            if (attribute.name == of.attribute)
                return attribute.type->element.targets.size == 0;
        return false;
    }

    template <class Visit>
    static void for_each_reference(const detail::object_table& table, Visit visit) {
        for (object_key key = 1; key <= table.last_key(); ++key)
            for (std::size_t member = 0;
                 table.alive(key) && member < table.info(key).attributes.size; ++member) {
                const detail::values targets = table.attribute(key, member);
                for (std::size_t at = 0; targets.type->refers() && at < targets.size(); ++at)
                    if (table.alive(targets[at].key))
                        visit(key, member, targets[at].key);
            }
    }

    const objects* model_;
    std::vector<std::size_t> first_;
    std::vector<usage> usages_;
};

} // namespace stepmap::arm
