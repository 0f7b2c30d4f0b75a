#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/relation.hpp>
#include <stepmap/mapping/detail/read/reading.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Second stage of reading: decides which candidates become objects. One is dropped when another
/// mapping has used it up, or when a mandatory reference leads, by valid data, to no object.
class pruner {
public:
    explicit pruner(reading& state) : read_(state), all_(state.candidates) {}

    void run() {
        for (std::uint32_t number = 0; number < all_.size(); ++number)
            if (all_[number].unsupported)
                drop(number);
        propagate();
        use_up();
        propagate();
        mark_live();
        for (const candidate& object : all_)
            if (object.dropped && object.wanted && !object.used_up && !object.carrier)
                report_dropped(object);
        for (diagnostic& note : notes_)
            read_.tell_of_loss(std::move(note), true);
    }

private:
    void drop(std::uint32_t number) {
        if (!all_[number].dropped)
            fallen_.push_back(number);
        all_[number].dropped = true;
    }

    /// A needed attribute, and how many of its values still keep the owner in the ARM.
    struct need {
        std::uint32_t owner;
        std::uint32_t support;
    };

    /// That a candidate is one of those values. Each candidate has a chain of these, counted
    /// from 1.
    struct service {
        std::uint32_t need;
        std::uint32_t next;
    };

    /// Drops, without recursion, all that depended on what has fallen.
    void propagate() {
        if (fallen_.empty())
            return;
        buffer<need> needs;
        buffer<service> services;
        buffer<std::uint32_t> first_service(all_.size());
        buffer<std::uint8_t> pending(all_.size());
        for (const std::uint32_t number : fallen_)
            pending[number] = 1;
        for (std::uint32_t number = 0; number < all_.size(); ++number) {
            const candidate& object = all_[number];
            int member = no_member;
            for (const traced_value& value : read_.values_of(object)) {
                const bool is_object = value.state == outcome::object;
                if (object.dropped || !read_.is_needed(object, value.member))
                    continue;
                if (std::exchange(member, value.member) != value.member)
                    needs.push_back({number, 0});
                if (!read_.supports(object, value) && !(is_object && pending[value.target] != 0))
                    continue;
                ++needs.back().support;
                if (is_object)
                    services.push_back(
                        {static_cast<std::uint32_t>(needs.size() - 1),
                         std::exchange(first_service[value.target],
                                       static_cast<std::uint32_t>(services.size() + 1))});
            }
        }
        while (!fallen_.empty()) {
            const std::uint32_t target = fallen_.back();
            fallen_.pop_back();
            for (std::uint32_t next = first_service[target]; next != 0;
                 next = services[next - 1].next)
                if (need& served = needs[services[next - 1].need]; --served.support == 0)
                    drop(served.owner);
        }
    }

    /// An instance found through a set is used up item by item, any other as a whole.
    void use_up() {
        relation used; // From an instance to each item of it that is used up.

        buffer<table_index> attribute_of(read_.index.numbers(), no_index);
        for (const crossing& passed : read_.crossings) {
            const classifier::range found = read_.classes.decided(passed.to);
            if (!passed.uses_up || found.first == found.last || all_[passed.owner].dropped)
                continue;
            if (passed.backwards) {
                used.add(passed.to, passed.from);
                attribute_of[read_.index.number(passed.to)] = passed.attribute;
            } else if (!all_[found.first].carrier) {
                for (std::uint32_t next = found.first; next < found.last; ++next)
                    all_[next].carrier = true;
            }
        }
        used.sort();
        for (std::size_t first = 0, last = 0; first < used.size(); first = last) {
            const slot instance = used[first].from;
            last = used.run_of(instance).last;
            const cell* items =
                read_.index.value(instance, attribute_of[read_.index.number(instance)]);
            const bool whole = items->kind != cell_kind::list || items->link == last - first;
            const classifier::range found = read_.classes.decided(instance);
            for (std::uint32_t next = found.first; next < found.last; ++next)
                use_up(next, whole, used);
        }
    }

    void use_up(std::uint32_t number, bool whole, const relation& used) {
        candidate& object = all_[number];
        const auto is_used_up = [&](slot item) { return used.contains(object.instance, item); };
        if (whole || is_used_up(object.item)) {
            object.used_up = true;
            return drop(number);
        }
        for (std::uint32_t next = object.first_value; next < object.last_value; ++next) {
            traced_value& value = read_.values[next];
            const slot item = read_.instance_of(value);
            if ((value.state == outcome::object || value.state == outcome::miss) &&
                read_.type_of(object, value.member).aggregate && is_used_up(item)) {
                value.state = outcome::used_up;
                value.target = item;
            }
        }
        if (object.traced && !read_.is_supported(object))
            drop(number);
    }

    void mark_live() {
        buffer<std::uint32_t> open;
        const auto reach = [&](std::uint32_t number) {
            if (!all_[number].live && !all_[number].dropped)
                open.push_back(number);
            all_[number].live = !all_[number].dropped;
        };
        for (std::uint32_t number = 0; number < all_.size(); ++number) {
            if (all_[number].wanted && !all_[number].carrier)
                reach(number);
            while (!open.empty()) {
                const candidate& object = all_[open.back()];
                open.pop_back();
                for (const traced_value& value : read_.values_of(object))
                    if (value.state == outcome::object)
                        reach(value.target);
            }
        }
    }

    void report_dropped(const candidate& object) {
        const auto member = static_cast<std::size_t>(read_.first_unsupported(object));
        slot target = no_slot;
        bool expected = false;
        for (const route& other : read_.schema.entities[object.type].attributes[member])
            expected = expected || other.is(trait::often_foreign);
        for (std::uint32_t next = object.last_value; next-- != object.first_value;)
            if (const traced_value& value = read_.values[next];
                value.member == member && value.state != outcome::used_up)
                target = read_.instance_of(value);
        // A SELECT or a set may hold geometry, but an entity's unknown subtype is product data.
        const route& first = read_.schema.entities[object.type].attributes[member][0];
        const bool may_be_anything = first.identical || read_.type_of(object, member).aggregate ||
                                     read_.schema.mim[first.end].kind == type_kind::select;
        expected =
            expected || (may_be_anything && target != no_slot && !read_.index.is_known(target));
        // There is one for each property of each shape, so only the first is put into words.
        std::size_t* place =
            expected ? &note_places_[read_.schema.arm.attribute_number(object.type, member)]
                     : nullptr;
        if (place != nullptr && *place != 0) {
            ++notes_[*place - 1].count;
            return;
        }
        const std::string attribute = read_.schema.arm.name_of(object.type, member);
        diagnostic finding = read_.index.finding(
            severity::warning, "not-mapped", object.instance,
            "is not mapped: " + attribute +
                (target == no_slot ? " has no value in this file"
                                   : " leads to " + read_.index.describe(target) +
                                         ", which gives no ARM object that can stand there"));
        finding.attribute = attribute;
        if (place == nullptr)
            return read_.tell_of_loss(std::move(finding), false);
        notes_.push_back(std::move(finding));
        *place = notes_.size();
    }

    reading& read_;
    buffer<candidate>& all_;
    buffer<std::uint32_t> fallen_;
    std::vector<diagnostic> notes_;
    std::map<std::size_t, std::size_t>
        note_places_; ///< For each attribute, its note, counted from 1.
};

} // namespace stepmap::detail
