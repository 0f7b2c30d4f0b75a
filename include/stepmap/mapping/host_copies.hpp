#pragma once

#include <stepmap/arm/detail/assignments.hpp>
#include <stepmap/arm/detail/references.hpp>
#include <stepmap/mapping/hook.hpp>
#include <stepmap/mapping/traits.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

namespace stepmap {

namespace detail {

/// Gives each guest a host of its own, by copying those that are shared.
class host_copier {
public:
    struct link {
        const char* entity;
        const char* attribute;
    };

    host_copier(const arm::objects& model, link guests, link strangers) {
        const arm::detail::object_table& table = arm::detail::table_of(model);
        for (const link& kind : {guests, strangers})
            for (const std::uint64_t key :
                 arm::detail::keys_of_kind(table, table.types().find(kind.entity))) {
                const user next{static_cast<object_key>(key), kind};
                if (const object_key host = attribute_of(table, next)[0].key; table.alive(host))
                    (kind.entity == guests.entity ? hosts_[host].guests : hosts_[host].strangers)
                        .push_back(next);
            }
        std::erase_if(hosts_, [](const auto& host) {
            return host.second.guests.size() + (host.second.strangers.empty() ? 0 : 1) < 2;
        });
    }

    [[nodiscard]] bool is_needed() const { return !hosts_.empty(); }

    void run(arm::detail::object_table& model) const {
        const relation users = arm::detail::users_in(model);
        std::map<object_key, buffer<object_key>> new_items;
        for (const auto& [host, sharers] : hosts_) {
            if (model.has_lost_value(host))
                refuse(
                    "contradiction",
                    model.describe(host) +
                        " cannot be shared: its copy would lack a value of the file that the ARM cannot hold");
            const object_key keeper = keeper_of(model, host, sharers);
            buffer<object_key> copies;
            const auto copy_for = [&, original = host](const std::vector<user>& movers) {
                copies.push_back(model.add(model.type(original), model.object(original)));
                for (const user& next : movers)
                    attribute_of(model, next).assign(arm::detail::scalar{.key = copies.back()});
            };
            for (const user& guest : sharers.guests)
                if (guest.key != keeper)
                    copy_for({guest});
            if (keeper != 0 && !sharers.strangers.empty())
                copy_for(sharers.strangers);
            for (auto [next, last] = users.run_of(host); next != last; ++next)
                if (const object_key assignment = users[next].to;
                    is_assigned(model, assignment, host))
                    new_items[assignment].append(copies.begin(), copies.end());
        }
        for (const auto& [assignment, copies] : new_items)
            assign_to(model, assignment, copies);
    }

private:
    struct user {
        object_key key;
        link through;
    };

    struct users_of_host {
        std::vector<user> guests;
        std::vector<user> strangers;
    };

    static arm::detail::values attribute_of(const arm::detail::object_table& model,
                                            const user& of) {
        return model.attribute(of.key, model.types().find(of.through.entity), of.through.attribute);
    }

    /// The guest that has the host's instance already. Else the strangers keep it, if there are
    /// any.
    static object_key keeper_of(const arm::detail::object_table& model, object_key host,
                                const users_of_host& sharers) {
        const std::optional<arm::origin> home = model.origin_of(host);
        for (const user& guest : sharers.guests)
            if (const auto from = model.origin_of(guest.key);
                from && home && from->instance == home->instance)
                return guest.key;
        return sharers.strangers.empty() ? sharers.guests[0].key : 0;
    }

    /// `assignment` refers to `host`. Its items may be many, so only its other attributes are
    /// searched.
    static bool is_assigned(const arm::detail::object_table& model, object_key assignment,
                            object_key host) {
        const int items = arm::detail::item_member(model.info(assignment));
        for (std::size_t member = 0; member < model.info(assignment).attributes.size; ++member)
            if (const arm::detail::values other = model.attribute(assignment, member);
                static_cast<int>(member) != items && other.size() == 1 && other[0].key == host)
                return false;
        return items != arm::detail::no_member;
    }

    static void assign_to(arm::detail::object_table& model, object_key assignment,
                          const buffer<object_key>& copies) {
        const auto member =
            static_cast<std::size_t>(arm::detail::item_member(model.info(assignment)));
        const arm::detail::values items = model.attribute(assignment, member);
        buffer<arm::detail::scalar> all = items.all();
        for (const object_key copy : copies)
            if (items.type->aggregate)
                all.push_back({.key = copy});
            else
                model.attribute(model.add(model.type(assignment), model.object(assignment)), member)
                    .assign(arm::detail::scalar{.key = copy});
        items.assign(all);
    }

    std::map<object_key, users_of_host> hosts_;
};

template <auto Guest, auto Stranger>
host_copier copier_for(const arm::objects& model) {
    return {model,
            {owner_type<Guest>::entity_name, member_name<Guest>},
            {owner_type<Stranger>::entity_name, member_name<Stranger>}};
}

} // namespace detail

/// A hook for the element of an entity whose member `Guest` is an IDENTICAL MAPPING, and of which
/// an instance can hold only one. An object that several refer to is written once for each, and
/// once more for those whose member `Stranger` refers to it. What is assigned to it goes to each
/// copy.
template <auto Guest, auto Stranger>
inline constexpr hook host_copies{
    .needs_reshaping =
        [](const arm::objects& model) {
            return detail::copier_for<Guest, Stranger>(model).is_needed();
        },
    .reshape =
        [](arm::objects& model) {
            detail::copier_for<Guest, Stranger>(model).run(arm::detail::table_of(model));
        },
    .spares_faults = true};

} // namespace stepmap
