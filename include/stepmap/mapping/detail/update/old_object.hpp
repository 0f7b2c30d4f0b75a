#pragma once

#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/mapping/detail/read/reading.hpp>
#include <stepmap/mapping/detail/update/subtype_shedder.hpp>
#include <stepmap/path/detail/path_writer.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace stepmap::detail {

/// An old value, and the route and hops by which it was found.
struct old_value {
    const route* along;
    buffer<hop> taken;
    slot target;

    [[nodiscard]] slice<hop> hops() const { return {taken.data(), taken.size()}; }
};

/// An object as the file has it: where its values lie, and how to take them out of a draft.
class old_object {
public:
    old_object(reading& before, const candidate& read, draft& nodes)
        : before_(before), old_(&read), nodes_(nodes) {}

    [[nodiscard]] slice<traced_value> values_of(std::size_t member) const {
        std::uint32_t first = old_->first_value;
        while (first < old_->last_value && before_.values[first].member != member)
            ++first;
        return {before_.values.data() + first, before_.end_of_attribute(*old_, first) - first};
    }

    /// Walks again those paths that gave the attribute a value.
    [[nodiscard]] buffer<old_value> retrace(std::size_t member) const {
        buffer<old_value> found;
        const classifier::borrowed_walker walk(before_.classes);
        before_.focus(*walk, *old_);
        const route* walked = nullptr;
        std::size_t next = 0;
        for (const traced_value& value : values_of(member)) {
            const route& along = before_.route_of(*old_, value);
            if (!before_.is_shown(value) || along.identical)
                continue;
            if (std::exchange(walked, &along) != &along) {
                walk->walk(along.steps, old_->instance);
                next = 0;
            }
            const slot target = before_.instance_of(value);
            // Ends come in the order in which they were found, but for one that was preferred.
            for (std::size_t tried = 0; tried < walk->arrivals.size(); ++tried) {
                const arrival& end = walk->arrivals[next++ % walk->arrivals.size()];
                if (!end.missed && end.at == target && end.value == value.value) {
                    const slice<hop> hops = walk->hops_of(end);
                    found.push_back({&along, {hops.begin(), hops.end()}, target});
                    break;
                }
            }
        }
        return found;
    }

    /// Cuts the paths to all old values but those at the instances `kept`.
    void cut(std::size_t member, node& root, const number_set* kept) {
        struct loss {
            node* from;
            table_index attribute;
            number_set members;
        };
        buffer<loss> losses;
        for (const old_value& old : retrace(member)) {
            if (kept != nullptr && kept->contains(old.target))
                continue;
            if (old.along->data->is_constant())
                subtype_shedder{nodes_, root}.of_constant(*old.along);
            const hop* at = cut_point(old, member, kept != nullptr);
            node* from =
                at == nullptr ? nullptr : path_writer(nodes_).follow(root, old.hops(), at->by);
            if (from == nullptr)
                continue;
            if (at->by->code == op::inverse) {
                nodes_.add_satellite(*from, at->by->operand, at->to).removed = true;
            } else if (!at->by->aggregate || at->to == no_slot) {
                from->unset(at->by->operand);
            } else {
                if (losses.empty() || losses.back().from != from ||
                    losses.back().attribute != at->by->operand)
                    losses.push_back({from, at->by->operand, {}});
                losses.back().members.push_back(before_.index.file().id(at->to));
            }
        }
        for (loss& lost : losses) {
            lost.members.sort();
            lost.from->remove_if([&](const entry& next) {
                return next.attribute == lost.attribute && lost.members.contains(next.id);
            });
        }
    }

private:
    /// Whether the paths of other attributes begin with the same move.
    [[nodiscard]] bool serves_others(const step& move, std::size_t member) const {
        const buffer<route_list>& all = before_.schema.entities[old_->type].attributes;
        for (std::size_t other = 0;
             move.code == op::forward && !move.aggregate && other < all.size(); ++other)
            for (const route& along : all[other])
                if (other != member && along.first_move()->code == op::forward &&
                    along.first_move()->operand == move.operand && moves_on(&move + 1))
                    return true;
        return false;
    }

    /// The move at which a path is cut so that it leads to its value no longer.
    [[nodiscard]] const hop* cut_point(const old_value& old, std::size_t member,
                                       bool keeps_some) const {
        const member_type& type = before_.type_of(*old_, member);
        const hop* last = nullptr;
        const step* const fan_out = fan_out_of(old.along->steps);
        for (const hop& taken : old.taken) {
            if (taken.aside || !is_move(taken.by->code) || serves_others(*taken.by, member))
                continue;
            last = &taken;
            if (keeps_some ? taken.by == fan_out
                           : type.refers() || taken.by->code == op::inverse || taken.by->aggregate)
                return &taken;
        }
        return last;
    }

    reading& before_;
    const candidate* old_;
    draft& nodes_;
};

} // namespace stepmap::detail
