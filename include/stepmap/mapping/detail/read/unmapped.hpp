#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mapping/detail/read/reading.hpp>

#include <cstdint>
#include <string>

namespace stepmap::detail {

/// The instances that a finished reading has left aside, and what they have to do with its objects.
class unmapped_instances {
public:
    explicit unmapped_instances(const reading& state)
        : read_(state), index_(state.index), mapped_(state.index.file().slot_count()) {
        for (const candidate& object : state.candidates)
            if (object.live)
                mapped_[object.instance] = 1;
        for (const crossing& passed : state.crossings)
            if (state.candidates[passed.owner].live)
                mapped_[passed.to] = 1;
    }

    /// Whether the instance is no object, and lies on no path of one.
    [[nodiscard]] bool contains(slot at) const { return mapped_[at] == 0; }

    /// Notes those that look like product data, though no element takes them.
    void report_to(report& log) const {
        for (const slot at : index_.instances()) {
            if (!contains(at) || !read_.classes.options(at).empty())
                continue;
            if (read_.strict && is_tolerated(at))
                log.sum(index_.finding(severity::note, "not-mapped", at,
                                       "is not mapped in strict reading"));
            else if (const slot anchor = anchor_of(at); anchor != no_slot)
                log.sum(index_.finding(severity::note, "left-out", at,
                                       "is left out: no attribute of " + index_.describe(anchor) +
                                           " takes it"));
        }
    }

    /// For each instance, whether it is a unit or the like on which unmapped instances depend,
    /// directly or through others of its kind.
    [[nodiscard]] buffer<std::uint8_t> dependencies() const {
        const mim::detail::store& file = index_.file();
        buffer<std::uint8_t> needed(file.slot_count());
        buffer<slot> open;
        const auto follow = [&](slot from) {
            file.for_each_reference(from, [&](instance_id id) {
                const slot to = file.find(id);
                if (to == no_slot || contains(to) || needed[to] != 0 || !serves_users(to))
                    return;
                needed[to] = 1;
                open.push_back(to);
            });
        };
        for (slot at = 0; at < file.slot_count(); ++at)
            if (file.alive(at) && contains(at) && anchor_of(at) == no_slot)
                follow(at);
        for (std::size_t next = 0; next < open.size(); ++next)
            follow(open[next]);
        return needed;
    }

private:
    [[nodiscard]] bool is_tolerated(slot at) const {
        for (const entity_plan& entity : read_.schema.entities)
            for (const route& element : entity.elements)
                if (element.is(trait::spelling) && index_.is_a(at, element.start))
                    return true;
        return false;
    }

    /// The object of which the instance would be a satellite, if a path took it.
    [[nodiscard]] slot anchor_of(slot at) const {
        slot anchor = no_slot;
        if (index_.is_known(at) && !index_.is_waiting(at) && read_.classes.options(at).empty())
            index_.for_each_value(at, [&](table_index attribute, const cell& value) {
                if (read_.schema.leads_from_satellite[attribute] != 0 &&
                    value.kind == cell_kind::reference && value.link != no_slot &&
                    read_.is_object(value.link))
                    anchor = value.link;
            });
        return anchor;
    }

    [[nodiscard]] bool serves_users(slot at) const {
        const classifier::range all = read_.classes.decided(at);
        for (std::uint32_t next = all.first; next < all.last; ++next)
            if (const route& element = read_.element_of(read_.candidates[next]);
                !element.is_on_demand() || element.is(trait::per_use) ||
                element.is(trait::in_place))
                return false;
        return all.first != all.last;
    }

    const reading& read_;
    const mim::detail::index& index_;
    buffer<std::uint8_t> mapped_;
};

} // namespace stepmap::detail
