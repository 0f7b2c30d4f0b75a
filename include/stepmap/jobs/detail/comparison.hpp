#pragma once

#include <stepmap/jobs/detail/difference_writer.hpp>
#include <stepmap/jobs/detail/record_matcher.hpp>
#include <stepmap/jobs/difference.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <set>
#include <string_view>
#include <tuple>
#include <vector>

namespace stepmap::detail {

/// Compares entity by entity, each after those that its objects refer to. So when an object's turn
/// comes, what it refers to has the colour of its twin, and a change is seen only where it is.
class comparison {
public:
    comparison(const arm::objects& before, const arm::objects& after) : old_(before), new_(after) {}

    std::vector<difference> run() {
        note_entities(old_.of);
        note_entities(new_.of);
        for (const auto& [name, targets] : refers_to_)
            compare_after_targets(name);
        return std::move(rows_);
    }

private:
    struct side {
        explicit side(const arm::objects& model) : of(model), about(of), words(of, about) {}

        [[nodiscard]] fingerprint colour_of(const revision::record& subject) const {
            return subject.content +
                   (of.entity_of(subject.key).is_known_by_concern ? about.numbers(subject.key) : 0);
        }

        revision of;
        concerns about;
        difference_writer words;
    };

    void note_entities(const revision& of) {
        const arm::detail::arm_schema& types = of.table.types();
        std::vector<bool> refers(std::size_t{types.size()} * types.size());
        for (const auto [user, target] : of.references)
            refers[(std::size_t{of.table.type(user)} * types.size()) + of.table.type(target)] =
                true;
        for (table_index type = 0; type < types.size(); ++type)
            for (table_index target = 0; target < types.size() && !of.table.keys(type).empty();
                 ++target)
                if (std::set<std::string_view>& targets = refers_to_[types[type].name];
                    refers[(std::size_t{type} * types.size()) + target])
                    targets.insert(types[target].name);
    }

    /// It recurses over the entities of a schema, and not over the data.
    void compare_after_targets(std::string_view entity) {
        if (!done_.insert(entity).second)
            return;
        for (const std::string_view target : refers_to_.at(entity))
            compare_after_targets(target);
        compare(entity);
    }

    void compare(std::string_view entity) {
        const table_index was = old_.of.table.types().find(entity);
        const table_index now = new_.of.table.types().find(entity);
        const revision& known = now != no_index ? new_.of : old_.of;
        const table_index type = now != no_index ? now : was;
        const compared_entity& rules = known.entities[type];
        const std::size_t attributes = known.table.types()[type].attributes.size + 1;

        // A value that has only lost or gained its last user is no row.
        number_set in_use;
        old_.of.add_values_in_use(was, in_use);
        new_.of.add_values_in_use(now, in_use);
        in_use.sort();
        record_matcher matcher({&old_.of, &old_.about, old_.of.records_of(was, in_use)},
                               {&new_.of, &new_.about, new_.of.records_of(now, in_use)}, rules,
                               attributes);
        if (rules.items == arm::detail::no_member)
            for (std::size_t at = 0; at < 2; ++at)
                for (const revision::record& next : matcher.sides[at].left)
                    (at == 0 ? old_ : new_)
                        .of.set_colour(next.key, (at == 0 ? old_ : new_).colour_of(next));
        matcher.run();

        const std::size_t first = rows_.size();
        for (const auto& [older, newer] : matcher.pairs) {
            if (rules.items == arm::detail::no_member)
                new_.of.set_colour(newer.key, old_.colour_of(older));
            for (std::size_t member = 0; member < attributes; ++member)
                if (old_.of.attributes[older.first + member] !=
                    new_.of.attributes[newer.first + member])
                    add_change(entity, older, newer, member);
        }
        for (const revision::record& gone : matcher.sides[0].left)
            rows_.push_back({.change = difference::kind::removed,
                             .type = std::string(entity),
                             .object = old_.words.with_value(gone),
                             .before = arm::any_ref(gone.key)});
        for (const revision::record& come : matcher.sides[1].left)
            rows_.push_back({.change = difference::kind::added,
                             .type = std::string(entity),
                             .object = new_.words.with_value(come),
                             .after = arm::any_ref(come.key)});
        std::ranges::sort(rows_.begin() + static_cast<std::ptrdiff_t>(first), rows_.end(), {},
                          [](const difference& row) {
                              return std::tie(row.object, row.change, row.attribute, row.old_value,
                                              row.new_value);
                          });
    }

    void add_change(std::string_view entity, const revision::record& older,
                    const revision::record& newer, std::size_t member) {
        constexpr int deepest = 5;
        difference row{.type = std::string(entity),
                       .object = new_.words.object(newer),
                       .attribute = new_.words.attribute(newer.key, member),
                       .before = arm::any_ref(older.key),
                       .after = arm::any_ref(newer.key)};
        // Labels leave things out, so it says more until the two values differ.
        for (int depth = 0; depth <= deepest && row.old_value == row.new_value; ++depth) {
            row.old_value = old_.words.value(older.key, member, depth);
            row.new_value = new_.words.value(newer.key, member, depth);
        }
        rows_.push_back(std::move(row));
    }

    side old_;
    side new_;
    std::map<std::string_view, std::set<std::string_view>> refers_to_;
    std::set<std::string_view> done_;
    std::vector<difference> rows_;
};

} // namespace stepmap::detail
