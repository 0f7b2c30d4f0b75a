#pragma once

#include <stepmap/arm/detail/cascade.hpp>
#include <stepmap/arm/detail/finding.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::arm::detail {

/// Erases objects of any schema, and keeps a list of what that came to.
class eraser {
public:
    explicit eraser(object_table& model) : model_(model) {}

    /// These, and all that cannot exist without them. They have left the sets that can do without
    /// them, and are for `erase`.
    stepmap::detail::number_set doom(stepmap::detail::number_set keys) {
        keys.sort();
        buffer<object_key> given;
        for (const std::uint64_t key : keys)
            given.push_back(static_cast<object_key>(key));
        const stepmap::detail::relation users = users_in(model_);
        for (const object_key key : dependents_of(model_, given))
            keys.push_back(key);
        keys.sort();
        for (const std::uint64_t key : keys)
            for (auto [next, last] = users.run_of(static_cast<object_key>(key)); next != last;
                 ++next)
                if (!keys.contains(users[next].to))
                    note_loss(users[next].to, static_cast<object_key>(key));
        return keys;
    }

    void erase(object_key key) {
        erased_.push_back(
            stepmap::detail::finding_at(model_, key, severity::note, "erased", "is erased"));
        for_each_target(model_, key,
                        [&](std::size_t, object_key target) { released_.push_back(target); });
        model_.erase(key);
    }

    /// For an object that `user` has let go of.
    void note_loss(object_key user, object_key member) {
        losses_.push_back(stepmap::detail::finding_at(model_, user, severity::note, "taken-out",
                                                      "loses " + model_.describe(member)));
        release(member);
    }

    /// The next `sweep` is to look at this object too.
    void release(object_key key) { released_.push_back(key); }

    /// Erases the dependent objects that have lost their last user.
    void sweep() {
        if (released_.empty())
            return;
        buffer<std::uint32_t> uses(model_.last_key() + std::size_t{1});
        for_each_reference(model_,
                           [&](object_key, std::size_t, object_key target) { ++uses[target]; });
        while (!released_.empty()) {
            const object_key key = released_.back();
            released_.pop_back();
            if (!model_.alive(key) || uses[key] != 0 ||
                !is_dependent(model_.types(), model_.type(key)))
                continue;
            for_each_target(model_, key, [&](std::size_t, object_key target) { --uses[target]; });
            erase(key);
        }
    }

    /// What went, and then what stayed and lost a member.
    std::vector<diagnostic> take_notes() {
        for (diagnostic& loss : losses_)
            if (model_.alive(loss.object))
                erased_.push_back(std::move(loss));
        return std::move(erased_);
    }

private:
    object_table& model_;
    buffer<object_key> released_;
    std::vector<diagnostic> erased_;
    std::vector<diagnostic> losses_;
};

} // namespace stepmap::arm::detail
