#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/arm/try_read.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/modules/contextual_shape_positioning/arm.hpp>
#include <stepmap/modules/value_with_unit/units.hpp>

#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>

namespace stepmap::detail {

/// Refuses an update after which solids would mean something else, or belong to no part.
class geometry_guard {
public:
    geometry_guard(const arm::objects& before, const arm::objects& after, report& log)
        : before_(before), after_(after), log_(log) {}

    void run() {
        std::map<instance_id, shape> now;
        for (const shape model : after_.refs<arm::Geometric_model>())
            now[after_.origin(model)->instance] = model;
        const std::set<instance_id> were_owned = owned_geometry(before_);
        const std::set<instance_id> are_owned = owned_geometry(after_);
        for (const shape model : before_.refs<arm::Geometric_model>()) {
            if (!before_.has_unread_members(model))
                continue;
            const instance_id id = before_.origin(model)->instance;
            if (were_owned.contains(id) && !are_owned.contains(id))
                refuse(model, "its geometry would be the shape of no part");
            else if (now.contains(id) && units_of(before_, model) != units_of(after_, now[id]))
                refuse(
                    model,
                    "its unit of length or angle would change, and so would the size of its geometry");
        }
    }

private:
    using shape = arm::ref<arm::Geometric_model>;

    static std::pair<std::optional<units::unit>, std::optional<units::unit>>
    units_of(const arm::objects& model, shape of) {
        std::pair<std::optional<units::unit>, std::optional<units::unit>> found;
        if (const auto space = arm::try_read<arm::Geometric_coordinate_space>(
                model, model.read(of).context_of_items))
            for (const auto listed : space->units) {
                const units::unit unit =
                    model.contains(listed) ? unit_of(model, listed) : units::unit();
                if (unit.converts_to(units::millimetre))
                    found.first = unit;
                else if (unit.converts_to(units::radian))
                    found.second = unit;
            }
        return found;
    }

    /// The models of whole shapes, and those that are related to one, as its solid is.
    static std::set<instance_id> owned_geometry(const arm::objects& model) {
        const auto id_of = [&](arm::any_ref object) {
            return model.contains(object) ? model.origin(object)->instance : 0;
        };
        std::set<instance_id> direct;
        for (const auto link : model.refs<arm::Shape_description_association>())
            if (const auto ends = model.read(link);
                model.as<arm::Item_shape>(held(ends.represented_characteristic)))
                direct.insert(id_of(ends.representation));
        std::set<instance_id> all = direct;
        for (const arm::Geometric_model_relationship& link :
             model.all<arm::Geometric_model_relationship>())
            if (direct.contains(id_of(link.rep_1)) || direct.contains(id_of(link.rep_2)))
                all.insert({id_of(link.rep_1), id_of(link.rep_2)});
        return all;
    }

    void refuse(shape model, const char* why) {
        diagnostic found = finding_at(arm::detail::table_of(before_), model.key(), severity::error,
                                      "holds-geometry", why);
        found.object = 0; // The key is that of a reading which the caller never sees.
        log_.add(std::move(found));
    }

    const arm::objects& before_;
    const arm::objects& after_;
    report& log_;
};

} // namespace stepmap::detail
