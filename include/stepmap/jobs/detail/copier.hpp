#pragma once

#include <stepmap/jobs/copies.hpp>
#include <stepmap/jobs/detail/copy_selection.hpp>
#include <stepmap/jobs/detail/equal_objects.hpp>
#include <stepmap/jobs/detail/property_reader.hpp>
#include <stepmap/jobs/detail/refusal.hpp>
#include <stepmap/modules/assembly_structure/queries.hpp>
#include <stepmap/modules/product_view_definition/arm.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// One call of `copy`. It first settles what becomes of each object, and only then adds any.
class copier {
public:
    copier(const arm::objects& from, arm::objects& to, const copy_options& options)
        : source_(from), target_(to), from_(arm::detail::table_of(from)),
          to_(arm::detail::table_of(to)),
          selection_(from, options, to_.types().find("Item_shape") != no_index),
          fates_(from_.last_key() + std::size_t{1}) {
        if (options.reuse_equal)
            equals_.emplace(from, to);
    }

    copies run(const std::vector<arm::any_ref>& objects) {
        for (const arm::any_ref object : objects) {
            from_.require(object.key());
            gather(object.key());
        }
        for (std::size_t next = 0; next < settled_.size(); ++next) // It grows meanwhile.
            for (const arm::usage_index::usage& follower :
                 selection_.followers_of(settled_[next], fates_[settled_[next]].is_new()))
                gather(follower.user.key(), selection_.comes_for_item(follower));
        for (const object_key key : settled_)
            if (equals_ && selection_.is_listing(key) && !copied_items(key).empty())
                fates_[key].twin = items_left(key).empty() ? first_listing(key) : 0;
        return write();
    }

private:
    struct fate {
        bool is_met = false;
        bool is_opened = false;
        bool keeps_some_items = false;
        object_key twin = 0; ///< In the target, before the copy.
        object_key made = 0;

        [[nodiscard]] bool is_new() const { return twin == 0; }
    };

    [[nodiscard]] bool is_items(object_key key, std::size_t member) const {
        return fates_[key].keeps_some_items &&
               static_cast<int>(member) == arm::detail::listed_member(from_.info(key));
    }

    /// Settles the object after all that it refers to.
    void gather(object_key first, bool keeps_some_items = false) {
        if (fates_[first].is_opened)
            return;
        fates_[first].keeps_some_items = keeps_some_items;
        for (std::vector<object_key> stack{first}; !stack.empty();) {
            const object_key key = stack.back();
            if (!std::exchange(fates_[key].is_opened, true)) {
                open(key, stack);
                continue;
            }
            stack.pop_back();
            if (std::exchange(fates_[key].is_met, true))
                continue;
            settled_.push_back(key);
            if (equals_ && !selection_.is_listing(key))
                fates_[key].twin =
                    equals_->take(key, [&](object_key target) { return fates_[target].twin; });
        }
    }

    void open(object_key key, std::vector<object_key>& stack) const {
        (void)type_there(key);
        for (std::size_t member = 0; member < from_.info(key).attributes.size; ++member) {
            const arm::detail::values targets = from_.attribute(key, member);
            for (std::size_t at = targets.type->refers() && !is_items(key, member) ? targets.size()
                                                                                   : 0;
                 at-- != 0;) {
                if (!from_.alive(targets[at].key))
                    refuse_object(source_, arm::any_ref(key), "dangling-reference",
                                  std::string("it cannot be copied, because its ") +
                                      from_.info(key).attributes[member].name +
                                      " is null or erased");
                if (!fates_[targets[at].key].is_opened)
                    stack.push_back(targets[at].key);
            }
        }
    }

    [[nodiscard]] table_index type_there(object_key key) const {
        const table_index type = to_.types().find(from_.info(key).hash, *from_.info(key).tag);
        if (type == no_index)
            refuse_object(source_, arm::any_ref(key), "not-in-schema",
                          "its entity is in no module of the target's schema");
        return type;
    }

    [[nodiscard]] object_key listing_of(object_key key, object_key item) const {
        return equals_ ? equals_->listing(key, fates_[item].twin,
                                          [&](object_key target) { return fates_[target].twin; })
                       : 0;
    }

    [[nodiscard]] buffer<arm::detail::scalar> copied_items(object_key key) const {
        buffer<arm::detail::scalar> found;
        for (const auto& item :
             from_
                 .attribute(key,
                            static_cast<std::size_t>(arm::detail::listed_member(from_.info(key))))
                 .all())
            if (item.key < fates_.size() && fates_[item.key].is_met)
                found.push_back(item);
        return found;
    }

    /// Those that the target does not have so assigned yet.
    [[nodiscard]] buffer<arm::detail::scalar> items_left(object_key key) const {
        buffer<arm::detail::scalar> left;
        for (const auto& item : copied_items(key))
            if (listing_of(key, item.key) == 0)
                left.push_back(item);
        return left;
    }

    [[nodiscard]] object_key first_listing(object_key key) const {
        return listing_of(key, copied_items(key)[0].key);
    }

    copies write() {
        all_or_nothing adding(target_);
        copies result;
        std::sort(settled_.begin(), settled_.end()); // The copies keep the order of the originals.
        for (const object_key key : settled_) {
            fate& next = fates_[key];
            next.made = next.is_new() ? to_.add(type_there(key), from_.object(key)) : next.twin;
            result.reused += next.is_new() ? 0U : 1U;
            result.pairs.emplace_hint(result.pairs.end(), arm::any_ref(key),
                                      arm::any_ref(next.made));
        }
        for (const object_key key : settled_)
            if (fates_[key].is_new())
                for (std::size_t member = 0; member < from_.info(key).attributes.size; ++member)
                    if (from_.info(key).attributes[member].type->refers())
                        redirect(key, member);
        note_geometry(result);
        if (result.reused != 0)
            note_conflicts(result);
        adding.keep();
        return result;
    }

    void redirect(object_key key, std::size_t member) {
        const object_key made = fates_[key].made;
        buffer<arm::detail::scalar> targets =
            selection_.is_listing(key) &&
                    static_cast<int>(member) == arm::detail::listed_member(from_.info(key))
                ? items_left(key)
                : from_.attribute(key, member).all();
        for (arm::detail::scalar& target : targets) {
            if (!to_.types().admits(to_.type(made), member, to_.type(fates_[target.key].made)))
                refuse_object(source_, arm::any_ref(key), "not-in-schema",
                              "in the target's schema, its " +
                                  std::string(from_.info(key).attributes[member].name) +
                                  " cannot hold " + from_.describe(target.key));
            target.key = fates_[target.key].made;
        }
        to_.attribute(made, member).assign(targets);
    }

    /// A property or usage that the target has already keeps its value or position.
    void note_conflicts(copies& result) const {
        const std::array<arm::usage_index, 2> users{arm::usage_index(source_),
                                                    arm::usage_index(target_)};
        const std::array<assemblies, 2> structures{assemblies(source_), assemblies(target_)};
        const auto state = [&](std::size_t side, object_key key) {
            std::vector<stated_property> values;
            if (const auto holder =
                    users[side].model().as<arm::Assigned_property>(arm::any_ref(key)))
                add_values(users[side], holder, values);
            const std::optional<placement> where =
                structures[side].placement_of(assemblies::usage(key));
            std::string text = where ? to_string(*where) : "";
            for (const stated_property& next : values)
                text = joined({text, to_string(next.value)}, ", ");
            return text;
        };
        for (const object_key key : settled_)
            if (const std::string theirs = fates_[key].is_new() ? "" : state(0, key);
                !theirs.empty() && theirs != state(1, fates_[key].twin))
                result.diagnostics.push_back(finding_at(from_, key, severity::warning, "left-out",
                                                        "the target has it already, and keeps '" +
                                                            state(1, fates_[key].twin) +
                                                            "' in place of '" + theirs + "'"));
    }

    void note_geometry(copies& result) const {
        for (const object_key key : settled_)
            if (source_.unmapped_instances() != 0 && fates_[key].is_new() && from_.origin_of(key) &&
                source_.as<arm::Product_view_definition>(arm::any_ref(key)))
                return result.diagnostics.push_back(finding_at(
                    from_, key, severity::note, "left-out",
                    "geometry does not come along: whatever solids the file has of this view, and of the others, stay there"));
    }

    const arm::objects& source_;
    arm::objects& target_;
    const arm::detail::object_table& from_;
    arm::detail::object_table& to_;
    copy_selection selection_;
    std::optional<equal_objects> equals_;
    std::vector<fate> fates_;
    std::vector<object_key> settled_;
};

} // namespace stepmap::detail
