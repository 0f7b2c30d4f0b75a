#pragma once

#include <stepmap/arm/detail/assignments.hpp>
#include <stepmap/arm/detail/cascade.hpp>
#include <stepmap/jobs/detail/fingerprint.hpp>
#include <stepmap/jobs/printing.hpp>
#include <stepmap/modules/approval/arm.hpp>

#include <algorithm>
#include <cstddef>
#include <unordered_map>
#include <vector>

namespace stepmap::detail {

/// Finds the objects of one model by their content, for those of another.
class equal_objects {
public:
    equal_objects(const arm::objects& from, const arm::objects& to)
        : from_(arm::detail::table_of(from)), to_(arm::detail::table_of(to)),
          signers_there_(signers_in(from)), signers_here_(signers_in(to)) {
        const auto same = [&](object_key key) { return first_equal_value(key); };
        for (object_key key = to_.last_key(); key != 0; --key) {
            if (!to_.alive(key) || is_part_of_shape(to_.type(key)) || first_equal_value(key) != key)
                continue;
            const fingerprint own = content(to_, key, same) + signers_here_[key];
            if (const arm::detail::values items = items_of(to_, key); items.member == nullptr)
                known_[own].push_back(key);
            else
                for (std::size_t at = 0; at < items.size(); ++at)
                    known_[followed_by(own, items[at].key)].push_back(key);
        }
    }

    /// The twin of an object; 0 if there is none. `twin_of` gives those of what it refers to. Each
    /// is given once, so that two equal usages stay two; a mere value is given again and again.
    template <class Twin>
    object_key take(object_key key, Twin twin_of) {
        const auto found = known_.find(content(from_, key, twin_of) + signers_there_[key]);
        if (found == known_.end() || found->second.empty())
            return 0;
        const object_key twin = found->second.back();
        if (!arm::detail::is_dependent(to_.types(), to_.type(twin)))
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
    /// A model may hold one unit or context many times over. One of them stands for all.
    object_key first_equal_value(object_key key, int depth = 0) {
        constexpr int deepest = 16; // It ends a cycle, and bounds the recursion.
        if (!to_.alive(key) || depth == deepest ||
            !arm::detail::is_dependent(to_.types(), to_.type(key)) ||
            is_part_of_shape(to_.type(key)))
            return key;
        if (standing_for_.try_emplace(key, key).second) {
            const fingerprint own = content(
                to_, key, [&](object_key target) { return first_equal_value(target, depth + 1); });
            standing_for_[key] = values_.try_emplace(own, key).first->second;
        }
        return standing_for_[key];
    }

    /// Models that show no solids all look alike, and each needs a space of its own.
    [[nodiscard]] bool is_part_of_shape(table_index type) const {
        const auto is_a = [&](const char* entity) {
            return to_.types().is_a(type, to_.types().find(entity));
        };
        return is_a("Geometric_model") || is_a("Geometric_coordinate_space") ||
               is_a("Detailed_geometric_model_element");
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

    /// Approvals that others have signed are other approvals.
    static std::unordered_map<object_key, fingerprint> signers_in(const arm::objects& model) {
        std::unordered_map<object_key, fingerprint> found;
        labels names(model);
        for (const auto signer : model.refs<arm::Approving_person_organization>())
            found[model.read(signer).authorized_approval.key()] +=
                fingerprint_of(names.full(signer));
        return found;
    }

    const arm::detail::object_table& from_;
    const arm::detail::object_table& to_;
    std::unordered_map<object_key, fingerprint> signers_there_;
    std::unordered_map<object_key, fingerprint> signers_here_;
    std::unordered_map<fingerprint, std::vector<object_key>> known_;
    std::unordered_map<fingerprint, object_key> values_;
    std::unordered_map<object_key, object_key> standing_for_;
};

} // namespace stepmap::detail
