#pragma once

#include <stepmap/arm/detail/assignments.hpp>
#include <stepmap/jobs/detail/fingerprint.hpp>
#include <stepmap/jobs/printing.hpp>
#include <stepmap/modules/approval/arm.hpp>
#include <stepmap/modules/document_definition/arm.hpp>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <unordered_map>
#include <vector>

namespace stepmap::detail {

/// Finds the objects of one model by their content, for those of another.
class equal_objects {
public:
    equal_objects(const arm::objects& from, const arm::objects& to)
        : from_(arm::detail::table_of(from)), to_(arm::detail::table_of(to)),
          marks_there_(marks_in(from)), marks_here_(marks_in(to)) {
        const auto same = [&](object_key key) { return first_equal_value(key); };
        for (object_key key = to_.last_key(); key != 0; --key) {
            if (!to_.alive(key) || is_part_of_shape(to_.type(key)) || first_equal_value(key) != key)
                continue;
            const fingerprint own = content(to_, key, same) + marks_here_[key];
            if (const arm::detail::values items = items_of(to_, key); items.member == nullptr)
                known_[own].push_back(key);
            else
                for (std::size_t at = 0; at < items.size(); ++at)
                    known_[followed_by(own, same(items[at].key))].push_back(key);
        }
    }

    /// The twin of an object; 0 if there is none. `twin_of` gives those of what it refers to. What
    /// is counted is given once, and all else again and again.
    template <class Twin>
    object_key take(object_key key, Twin twin_of) {
        const auto found = known_.find(content(from_, key, twin_of) + marks_there_[key]);
        if (found == known_.end() || found->second.empty())
            return 0;
        const object_key twin = found->second.back();
        if (is_counted(twin))
            found->second.pop_back();
        return twin;
    }

    /// An equal assignment that lists `item` already; 0 if there is none.
    template <class Twin>
    object_key listing(object_key key, object_key item, Twin twin_of) const {
        const auto found = known_.find(followed_by(content(from_, key, twin_of), item));
        return found != known_.end() ? found->second.back() : 0;
    }

private:
    /// A model may hold one unit, person or approval many times over. One of them stands for all.
    object_key first_equal_value(object_key key, int depth = 0) {
        constexpr int deepest = 16; // It ends a cycle, and bounds the recursion.
        if (!to_.alive(key) || depth == deepest || is_counted(key) ||
            items_of(to_, key).member != nullptr || is_part_of_shape(to_.type(key)))
            return key;
        if (standing_for_.try_emplace(key, key).second) {
            const fingerprint own =
                content(to_, key,
                        [&](object_key target) { return first_equal_value(target, depth + 1); }) +
                marks_here_[key];
            standing_for_[key] = values_.try_emplace(own, key).first->second;
        }
        return standing_for_[key];
    }

    /// Two equal usages stay two, and so do two parts that only differ in what refers to them.
    [[nodiscard]] bool is_counted(object_key key) const {
        return is_any(to_.type(key), {"Product", "Product_version", "Product_view_definition",
                                      "View_definition_relationship"});
    }

    [[nodiscard]] bool is_any(table_index type, std::initializer_list<const char*> entities) const {
        return std::ranges::any_of(entities, [&](const char* entity) {
            return to_.types().is_a(type, to_.types().find(entity));
        });
    }

    /// Models that show no solids all look alike, and each needs a space of its own.
    [[nodiscard]] bool is_part_of_shape(table_index type) const {
        return is_any(type, {"Geometric_model", "Geometric_coordinate_space",
                             "Detailed_geometric_model_element"});
    }

    static arm::detail::values items_of(const arm::detail::object_table& model, object_key key) {
        const int member = arm::detail::listed_member(model.info(key));
        const arm::detail::values items =
            member != arm::detail::no_member
                ? model.attribute(key, static_cast<std::size_t>(member))
                : arm::detail::values{};
        return items.member != nullptr && items.type->aggregate ? items : arm::detail::values{};
    }

    template <class Twin>
    static fingerprint content(const arm::detail::object_table& model, object_key key,
                               Twin twin_of) {
        const void* items = items_of(model, key).member;
        fingerprint made = fingerprint_of(model.info(key).name);
        for (std::size_t member = 0; member < model.info(key).attributes.size; ++member)
            if (const arm::detail::values next = model.attribute(key, member); next.member != items)
                made = followed_by(made, fingerprint_of(next, twin_of));
        return made;
    }

    /// An approval that others have signed is another, and so is a file in another place or
    /// document.
    static std::unordered_map<object_key, fingerprint> marks_in(const arm::objects& model) {
        std::unordered_map<object_key, fingerprint> found;
        labels names(model);
        for (const auto signer : model.refs<arm::Approving_person_organization>())
            found[model.read(signer).authorized_approval.key()] +=
                fingerprint_of(names.full(signer));
        for (const auto place : model.refs<arm::External_source_identification>())
            found[model.read(place).item.key()] +=
                model.as<arm::File>(model.read(place).item) ? fingerprint_of(names.full(place)) : 0;
        for (const auto form : model.refs<arm::Digital_document_definition>())
            for (const arm::any_ref file : model.read(form).files)
                found[file.key()] += fingerprint_of(names.full(form));
        return found;
    }

    const arm::detail::object_table& from_;
    const arm::detail::object_table& to_;
    std::unordered_map<object_key, fingerprint> marks_there_;
    std::unordered_map<object_key, fingerprint> marks_here_;
    std::unordered_map<fingerprint, std::vector<object_key>> known_;
    std::unordered_map<fingerprint, object_key> values_;
    std::unordered_map<object_key, object_key> standing_for_;
};

} // namespace stepmap::detail
