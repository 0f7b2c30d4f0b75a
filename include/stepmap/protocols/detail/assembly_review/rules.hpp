#pragma once

#include <stepmap/arm/try_read.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/jobs/detail/wording.hpp>
#include <stepmap/modules/assembly_structure/queries.hpp>
#include <stepmap/protocols/detail/assembly_review/geometry_guard.hpp>
#include <stepmap/protocols/detail/assembly_review/module.hpp>

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace stepmap::detail {

/// Compares the assemblies of a file before and after an update. Their objects have different keys,
/// so they are told by their instances.
template <>
struct rules_of<protocols::detail::assembly_review> {
    rules_of(const arm::objects& before, const arm::objects& after, report& log)
        : before_(before), after_(after), log_(log), old_(survey(before)), new_(survey(after)) {}

    void run() {
        geometry_guard(before_, after_, log_).run();
        for (const auto& [id, was] : old_)
            compare(id, &was, new_.contains(id) ? &new_[id] : nullptr);
        for (const auto& [id, now] : new_)
            if (!old_.contains(id))
                compare(id, nullptr, &now);
        if (changes_.empty())
            return;
        spread_upwards();
        warn_of_stale_values();
        warn_of_stale_properties();
        warn_of_lost_placements();
        warn_of_new_roots();
    }

private:
    /// A move leaves volume and area as they were.
    enum class change : std::uint8_t { none, moved, content };

    struct use {
        instance_id assembly;
        instance_id component;
        double quantity;
        std::optional<placement> where;
    };

    static instance_id id_of(const arm::objects& model, arm::any_ref object) {
        return model.contains(object) ? model.origin(object)->instance : 0;
    }

    static std::map<instance_id, use> survey(const arm::objects& model) {
        std::map<instance_id, use> found;
        const assemblies structure(model);
        for (const auto view : model.refs<arm::Product_view_definition>())
            for (const assemblies::component& next : structure.components(view))
                found[id_of(model, next.through)] = {id_of(model, view), id_of(model, next.of),
                                                     next.quantity,
                                                     structure.placement_of(next.through)};
        return found;
    }

    void compare(instance_id usage, const use* was, const use* now) {
        const bool is_same = was != nullptr && now != nullptr && was->assembly == now->assembly &&
                             was->component == now->component && was->quantity == now->quantity;
        if (is_same && (was->where && now->where ? was->where->is_near(*now->where, 1e-9)
                                                 : was->where == now->where))
            return;
        raise(usage, is_same ? change::moved : change::content);
        for (const use* side : {was, now})
            if (side != nullptr)
                raise(side->assembly, is_same ? change::moved : change::content);
        if (was == nullptr || now == nullptr || was->assembly != now->assembly)
            for (const use* side : {was, now})
                if (side != nullptr)
                    recounted_.insert(side->assembly);
        if (was != nullptr && !is_same)
            let_go_.insert(was->component);
    }

    void raise(instance_id object, change level) {
        if (change& known = changes_[object]; known < level) {
            known = level;
            raised_.push_back(object);
        }
    }

    void spread_upwards() {
        std::map<instance_id, std::vector<instance_id>> usages_of;
        for (const auto& [id, now] : new_) {
            usages_of[now.component].push_back(id);
            let_go_.erase(now.component);
        }
        while (!raised_.empty()) {
            const instance_id view = raised_.back();
            raised_.pop_back();
            for (const instance_id usage : usages_of[view]) {
                raise(usage, changes_[view]);
                raise(new_[usage].assembly, changes_[view]);
            }
        }
    }

    /// The numbers of a value; none for a text.
    static std::vector<double> numbers_of(const arm::objects& model, arm::any_ref item) {
        if (const auto point = arm::try_read<arm::Cartesian_point>(model, item))
            return point->coordinates;
        const auto own = arm::try_read<arm::Value_with_unit>(model, item);
        const auto global = arm::try_read<arm::Numerical_item_with_global_unit>(model, item);
        const arm::measure_value value =
            own ? own->value_component
                : global.value_or(arm::Numerical_item_with_global_unit{}).value_component;
        return value.value.index() == 0 ? std::vector{boost::variant2::get<0>(value.value)}
                                        : std::vector<double>();
    }

    /// Whether the caller has left the value as the file had it.
    bool is_untouched(arm::any_ref item) {
        if (old_items_.empty())
            for (const arm::any_ref old : before_.refs<arm::Representation_item>())
                old_items_[id_of(before_, old)] = old;
        const auto found = old_items_.find(id_of(after_, item));
        return found != old_items_.end() &&
               numbers_of(before_, found->second) == numbers_of(after_, item);
    }

    void warn_of_stale_values() {
        for (const auto object : after_.refs<arm::Geometric_validation_property>()) {
            const arm::Geometric_validation_property stated = after_.read(object);
            const auto shape =
                arm::try_read<arm::Item_shape>(after_, held(stated.described_element));
            const arm::any_ref value = held(stated.property_value);
            if (!shape || !after_.contains(value))
                continue;
            const change level = changes_[id_of(after_, held(shape->described_element))];
            if (level >=
                    (after_.as<arm::Cartesian_point>(value) ? change::moved : change::content) &&
                is_untouched(value))
                warn(object, "stale-property",
                     "its '" + after_.read(after_.as<arm::Representation_item>(value)).name +
                         "' of " + name_of(held(shape->described_element)) + " is no longer true");
        }
    }

    void warn_of_stale_properties() {
        for (const auto object : after_.refs<arm::Property_representation>()) {
            const arm::Property_representation link = after_.read(object);
            const auto property = arm::try_read<arm::Assigned_property>(after_, link.property);
            const auto values = arm::try_read<arm::Representation>(after_, link.rep);
            if (!property || !values ||
                !after_.as<arm::Product_view_definition>(property->described_element))
                continue;
            const instance_id view = id_of(after_, property->described_element);
            for (const auto item : values->items) {
                const std::string name = after_.contains(item) ? after_.read(item).name : "";
                const bool counts = is_named(values->name, "number of children") ||
                                    is_named(name, "number of children");
                if ((counts ? recounted_.contains(view)
                            : states_mass(property->name, name) &&
                                  changes_[view] == change::content) &&
                    is_untouched(item))
                    warn(link.property, "stale-property",
                         std::string(counts ? "its 'number of children'" : "its mass") + " of " +
                             name_of(property->described_element) + " is no longer true");
            }
        }
    }

    void warn_of_lost_placements() {
        for (const arm::any_ref usage : after_.refs<arm::Next_assembly_usage>())
            if (const instance_id id = id_of(after_, usage);
                old_.contains(id) && old_[id].where && new_.contains(id) && !new_[id].where)
                warn(usage, "bad-placement", name_of(usage) + " has lost its position");
    }

    void warn_of_new_roots() {
        for (const arm::any_ref view : after_.refs<arm::Product_view_definition>())
            if (let_go_.contains(id_of(after_, view)))
                warn(
                    view, "new-root",
                    name_of(view) +
                        " has lost its last usage; it stays in the file, and is drawn beside the assembly");
    }

    [[nodiscard]] std::string name_of(arm::any_ref object) const {
        const auto usage = arm::try_read<arm::View_definition_usage>(after_, object);
        const auto view = arm::try_read<arm::Product_view_definition>(
            after_, usage ? arm::any_ref(usage->related_view) : object);
        const auto version =
            view ? arm::try_read<arm::Product_version>(after_, view->defined_version)
                 : std::nullopt;
        const auto product =
            version ? arm::try_read<arm::Product>(after_, version->of_product) : std::nullopt;
        return (usage ? "a usage of '" : "'") + (product ? product->id : "") + "'";
    }

    /// The key is that of a reading which the caller never sees, so only the instance is given.
    void warn(arm::any_ref object, const char* code, const std::string& message) {
        log_.add({.severity = severity::warning,
                  .code = code,
                  .message = '#' + std::to_string(id_of(after_, object)) + ' ' +
                             std::string(after_.type_name(object)) + ": " + message,
                  .instance = id_of(after_, object)});
    }

    const arm::objects& before_;
    const arm::objects& after_;
    report& log_;
    std::map<instance_id, use> old_;
    std::map<instance_id, use> new_;
    std::map<instance_id, change> changes_; ///< Of views and usages.
    std::vector<instance_id> raised_;
    std::set<instance_id> recounted_; ///< The assemblies that have gained or lost a usage.
    std::set<instance_id> let_go_;    ///< The components that have lost one.
    std::map<instance_id, arm::any_ref> old_items_;
};

} // namespace stepmap::detail
