#pragma once

#include <stepmap/arm/detail/eraser.hpp>
#include <stepmap/jobs/detail/model_items.hpp>
#include <stepmap/modules/contextual_shape_positioning/detail/placement_finder.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

namespace stepmap::detail {

/// What has no reference to a shape or placement that goes, and yet must go with it. A leftover
/// relationship or item would still be drawn, and a leftover target moves its model's own geometry.
class shape_leftovers {
public:
    explicit shape_leftovers(arm::objects& model) : model_(model) {}

    /// The further objects to erase.
    number_set of(const number_set& doomed) {
        number_set more;
        std::optional<arm::usage_index> index;
        std::optional<shape_finder> shapes;
        for (const std::uint64_t key : doomed) {
            const arm::any_ref object(static_cast<object_key>(key));
            const auto tie = model_.as<arm::Contextual_shape_representation>(object);
            const auto link = model_.as<arm::Shape_description_association>(object);
            if ((tie || link) && !shapes)
                shapes.emplace(index.emplace(model_), ignored_);
            if (tie)
                after(tie, *shapes, doomed, more);
            else if (link)
                after(link, *shapes, doomed, more);
        }
        return more;
    }

    /// Takes the targets that no transformation uses any more out of their assemblies' models.
    void drop_targets(arm::detail::eraser& erasing) {
        if (targets_.empty())
            return;
        const arm::usage_index index(model_);
        for (auto& [key, targets] : targets_) {
            targets.sort();
            if (const model_ref assembly(key); model_.contains(assembly))
                edit(model_, assembly, [&, &gone = targets](arm::Geometric_model& values) {
                    // A model without geometry keeps one, since its set may not be empty.
                    std::size_t spare =
                        values.items.size() - (model_.has_unread_members(assembly) ? 0 : 1);
                    std::erase_if(values.items, [&](const arm::geometric_model_item& item) {
                        if (spare == 0 || !gone.contains(held(item).key()) ||
                            is_in_use(index, held(item)))
                            return false;
                        --spare;
                        erasing.note_loss(assembly.key(), held(item).key());
                        return true;
                    });
                });
        }
    }

private:
    template <class Users>
    static bool all_go(const Users& users, const number_set& doomed) {
        return std::ranges::all_of(users,
                                   [&](arm::any_ref user) { return doomed.contains(user.key()); });
    }

    void after(arm::ref<arm::Contextual_shape_representation> link, shape_finder& shapes,
               const number_set& doomed, number_set& more) {
        const usage_tie tie = placement_finder(shapes).by_relationship(link);
        if (!tie.link ||
            !all_go(shapes.in().users_of<arm::Contextual_shape_representation>(tie.mover), doomed))
            return;
        more.push_back(tie.mover.key());
        targets_[tie.assembly.key()].push_back(tie.target.key());
    }

    void after(arm::ref<arm::Shape_description_association> link, shape_finder& shapes,
               const number_set& doomed, number_set& more) {
        const arm::Shape_description_association ends = model_.read(link);
        if (!model_.contains(ends.representation) ||
            !all_go(shapes.in().users_of<arm::Shape_description_association>(ends.representation),
                    doomed))
            return;
        // Left in the file, its geometry would belong to nothing; `update` refuses to remove that.
        if (doomed.contains(held(ends.represented_characteristic).key()))
            more.push_back(ends.representation.key());
        const usage_tie tie = placement_finder(shapes).by_placed_item(link);
        if (tie.mover &&
            shapes.in().users_of<arm::Geometric_placement_model>(tie.mover).size() <= 1) {
            more.push_back(tie.mover.key());
            targets_[tie.assembly.key()].push_back(tie.target.key());
        }
    }

    arm::objects& model_;
    report ignored_{{.diagnostics = 0}};
    std::map<object_key, number_set> targets_; ///< By the assembly's model.
};

} // namespace stepmap::detail
