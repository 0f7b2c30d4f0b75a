#pragma once

#include <stepmap/arm/detail/references.hpp>
#include <stepmap/jobs/detail/compared_entity.hpp>
#include <stepmap/jobs/detail/fingerprint.hpp>
#include <stepmap/modules/assembly_structure/queries.hpp>
#include <stepmap/modules/property_assignment/arm.hpp>

#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// One side of a comparison. Each object gets a *colour*, which stands for it in those that refer
/// to it: the fingerprint of its content, or that of its twin in the older revision.
class revision {
public:
    /// A subject, or one item of an assignment.
    struct record {
        object_key key = 0;
        object_key item = 0;
        std::size_t first = 0; ///< Where the fingerprints of its attributes begin.
        fingerprint content = 0;
    };

    explicit revision(const arm::objects& given)
        : model(given), table(arm::detail::table_of(given)), structure(given),
          colours_(table.last_key() + std::size_t{1}), is_coloured_(colours_.size()) {
        for (table_index type = 0; type < table.types().size(); ++type)
            entities.emplace_back(table.types(), type);
        for (const auto link : model.refs<arm::Property_representation>())
            links.add(model.read(link).property.key(), link.key());
        links.sort();
        for (object_key key = 1; key <= table.last_key(); ++key)
            if (table.alive(key))
                arm::detail::for_each_target(table, key, [&](std::size_t, object_key target) {
                    references.push_back({key, target});
                });
        is_used_.resize(colours_.size());
        for (const auto [user, target] : references)
            is_used_[target] = true;
    }

    [[nodiscard]] const compared_entity& entity_of(object_key key) const {
        return entities[table.type(key)];
    }

    /// The records of exactly that entity. `attributes` then has their fingerprints.
    std::vector<record> records_of(table_index type, const number_set& values_in_use) {
        std::vector<record> found;
        attributes.clear();
        for (const object_key key : table.keys(type)) {
            if (!table.alive(key) || entities[type].is == compared_entity::role::unseen ||
                (entities[type].is == compared_entity::role::value &&
                 (is_used_[key] || values_in_use.contains(colour_of(key)))))
                continue;
            const int items = entities[type].items;
            if (items == arm::detail::no_member)
                found.push_back(record_of(key, 0));
            else
                for (const arm::detail::scalar& item :
                     table.attribute(key, static_cast<std::size_t>(items)).all())
                    found.push_back(record_of(key, item.key));
        }
        return found;
    }

    void add_values_in_use(table_index type, number_set& colours) {
        for (const object_key key : table.keys(type))
            if (entities[type].is == compared_entity::role::value && is_used_[key])
                colours.push_back(colour_of(key));
    }

    void set_colour(object_key key, fingerprint colour) {
        colours_[key] = colour;
        is_coloured_[key] = true;
    }

    const arm::objects& model;
    const arm::detail::object_table& table;
    assemblies structure;
    std::vector<compared_entity> entities;
    std::vector<relation::pair> references; ///< From user to target.
    relation links;                         ///< From each property to the links to its values.
    std::vector<fingerprint> attributes;

private:
    record record_of(object_key key, object_key item) {
        const compared_entity& entity = entity_of(key);
        record made{key, item, attributes.size()};
        const auto colour = [&](object_key target) { return colour_of(target); };
        for (std::size_t member = 0; member < table.info(key).attributes.size; ++member)
            attributes.push_back(static_cast<int>(member) == entity.items ? colour(item)
                                 : !is_followed(key, member)
                                     ? 0
                                     : fingerprint_of(table.attribute(key, member), colour));
        fingerprint extra = 0;
        if (entity.has == compared_entity::extra::placement)
            extra = fingerprint_of_place(structure.placement_of(assemblies::usage(key)));
        for (auto [next, last] = entity.has == compared_entity::extra::value ? links.run_of(key)
                                                                             : relation::run{};
             next != last; ++next)
            extra += colour_of(links[next].to);
        attributes.push_back(extra);
        made.content = table.info(key).hash;
        for (std::size_t at = made.first; at < attributes.size(); ++at)
            made.content = followed_by(made.content, attributes[at]);
        return made;
    }

    /// To a ten-millionth, so that another spelling of a position is no move.
    static fingerprint fingerprint_of_place(const std::optional<placement>& where) {
        constexpr double steps = 1e7;
        fingerprint made = 0;
        if (where)
            for (const double number : where->matrix())
                made =
                    followed_by(made, std::bit_cast<fingerprint>(std::round(number * steps) + 0.0));
        return made;
    }

    [[nodiscard]] bool is_followed(object_key key, std::size_t member) const {
        const compared_entity& entity = entity_of(key);
        if (static_cast<int>(member) == entity.context && !takes_unit_from_context(key))
            return false;
        return static_cast<int>(member) != entity.items && (entity.ignored >> member & 1U) == 0;
    }

    /// Values often stand in the context of the geometry, which says nothing of most of them.
    [[nodiscard]] bool takes_unit_from_context(object_key key) const {
        bool does = false;
        arm::detail::for_each_target(table, key, [&](std::size_t, object_key item) {
            does = does || entity_of(item).lacks_unit;
        });
        return does;
    }

    /// What has not been matched, or never is, has the colour of its content.
    fingerprint colour_of(object_key first) {
        if (!table.alive(first))
            return 0;
        if (!is_coloured_[first])
            stack_.push_back({first, false});
        while (!stack_.empty()) {
            const auto [key, is_open] = stack_.back();
            stack_.pop_back();
            if (is_open) {
                colours_[key] = content_of(key);
            } else if (!is_coloured_[key]) {
                is_coloured_[key] = true; // Its colour is 0 for now, which ends a cycle.
                stack_.emplace_back(key, true);
                arm::detail::for_each_target(
                    table, key, [&](std::size_t member, object_key target) {
                        if (!is_coloured_[target] && is_followed(key, member))
                            stack_.emplace_back(target, false);
                    });
            }
        }
        return colours_[first];
    }

    [[nodiscard]] fingerprint content_of(object_key key) const {
        fingerprint made = table.info(key).hash;
        for (std::size_t member = 0; member < table.info(key).attributes.size; ++member)
            if (is_followed(key, member))
                made = followed_by(
                    made, fingerprint_of(table.attribute(key, member), [&](object_key target) {
                        return table.alive(target) ? colours_[target] : 0;
                    }));
        return made;
    }

    std::vector<fingerprint> colours_;
    std::vector<bool> is_coloured_;
    std::vector<bool> is_used_;
    std::vector<std::pair<object_key, bool>> stack_;
};

} // namespace stepmap::detail
