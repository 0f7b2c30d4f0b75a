#pragma once

#include <stepmap/arm/detail/repeats.hpp>
#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/hot.hpp>
#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/mapping/detail/read/reading.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace stepmap::detail {

/// Last stage of reading: makes the live candidates into objects, keyed in the order of the file,
/// and reports what was repaired, guessed or left out.
class builder {
public:
    builder(reading& state, object_table& model)
        : read_(state), index_(state.index), model_(model) {}

    void run() {
        buffer<std::uint32_t> order;
        for (const slot at : index_.instances()) {
            const classifier::range all = read_.classes.decided(at);
            for (std::uint32_t next = all.first; next < all.last; ++next)
                if (read_.candidates[next].live)
                    order.push_back(next);
        }
        model_.reserve(order.size());
        for (const std::uint32_t number : order)
            create(read_.candidates[number]);
        seen_.resize(order.size() + 1);
        for (std::size_t next = 0; next < order.size(); ++next) {
            if (const std::size_t later = next + mim::detail::index::look_ahead;
                later < order.size())
                index_.prefetch(read_.candidates[order[later]].instance);
            object_ = &read_.candidates[order[next]];
            set_attributes();
            if (next != 0)
                warn_if_twin(read_.candidates[order[next - 1]]);
            if (read_.schema.entities[object_->type].has_partial_set &&
                read_.unread_member(*object_) != no_slot)
                model_.read.partly_read.push_back(index_.file().id(object_->instance));
        }
        model_.read.partly_read.sort();
        model_.read.with_lost_value.sort();
        for (const std::uint32_t number : order)
            compare_copies(read_.candidates[number]);
    }

private:
    void create(candidate& object) {
        object.key = model_.add(object.type);
        arm::origin from{index_.file().id(object.instance)};
        if (object.item != no_slot)
            from.item = index_.file().id(object.item);
        model_.set_origin(object.key, from);
    }

    [[nodiscard]] diagnostic finding(severity level, const char* code, int member,
                                     const std::string& message) const {
        const std::string name =
            member == no_member
                ? read_.schema.arm[object_->type].name
                : read_.schema.arm.name_of(object_->type, static_cast<std::size_t>(member));
        diagnostic made = index_.finding(level, code, object_->instance, name + ": " + message);
        made.object = object_->key;
        made.attribute = name;
        return made;
    }

    STEPMAP_DETAIL_HOT void remark_on(const route& along, int member) {
        if (*along.data->remark != '\0')
            report_remark(along, member);
    }

    void report_remark(const route& along, int member) {
        if (along.data->level == severity::note)
            read_.log.sum(finding(severity::note, "inferred", member, along.data->remark));
        else
            read_.log.add(finding(along.data->level, "tolerated", member, along.data->remark));
    }

    void set_attributes() {
        remark_on(read_.element_of(*object_), no_member);
        std::uint32_t first = object_->first_value;
        const std::size_t members = read_.schema.arm[object_->type].attributes.size;
        for (std::size_t member = 0; member < members; ++member) {
            const bool any = first < object_->last_value && read_.values[first].member == member;
            const std::uint32_t last = any ? read_.end_of_attribute(*object_, first) : first;
            set_attribute(member, {read_.values.data() + first, last - first});
            first = last;
        }
    }

    void set_attribute(std::size_t member, slice<traced_value> ends) {
        const arm::detail::values attribute = model_.attribute(object_->key, member);
        if (ends.size == 0 && attribute.type->may_be_empty())
            return;
        const traced_value* taken = nullptr;
        bool broken = false;
        ++round_;
        for (const traced_value& value : ends) {
            broken = broken || value.state == outcome::broken;
            if (!read_.is_shown(value) || is_repeated(value))
                continue;
            if (taken != nullptr && !attribute.type->aggregate) {
                warn_of_rival(*taken, value);
                continue;
            }
            taken = &value;
            remark_on(read_.route_of(*object_, value), value.member);
            put(attribute, value);
        }
        if (!members_.empty())
            attribute.assign(members_);
        if (members_.size() > 1 && !attribute.type->refers() && has_repeats(attribute))
            read_.log.add(finding(severity::error, "duplicate-member", static_cast<int>(member),
                                  "a member stands twice in the set"));
        if (!members_.empty() && members_.size() < attribute.type->lower)
            read_.log.add(finding(severity::error, "aggregate-size", static_cast<int>(member),
                                  "has too few members that the ARM can hold"));
        members_.clear();
        const bool missed = (taken == nullptr || attribute.type->aggregate) &&
                            !attribute.type->is_partial() && warn_of_misses(ends);
        if (taken == nullptr && (broken || missed) && attribute.type->refers() &&
            attribute.type->optional && !attribute.type->aggregate)
            model_.read.with_lost_value.push_back(index_.file().id(object_->instance));
        const route& along = read_.schema.entities[object_->type].attributes[member][0];
        if (taken == nullptr && !broken &&
            (!missed || attribute.type->element.kind == value_kind::typed) &&
            !attribute.type->may_be_empty() && !along.is(trait::empty_is_unset))
            read_.log.add(finding(attribute.type->element.kind == value_kind::string &&
                                          !attribute.type->aggregate
                                      ? severity::warning
                                      : severity::error,
                                  "no-value", static_cast<int>(member),
                                  "is mandatory, but the file gives no value; it is left empty"));
    }

    /// A set holds an object once, by however many routes it is found.
    bool is_repeated(const traced_value& value) {
        return value.state == outcome::object &&
               std::exchange(seen_[read_.candidates[value.target].key], round_) == round_;
    }

    void warn_of_rival(const traced_value& taken, const traced_value& rival) {
        if (taken.value != rival.value || taken.target != rival.target)
            read_.log.add(finding(severity::warning, "several-values", taken.member,
                                  "holds one value: " + index_.describe(read_.instance_of(taken)) +
                                      " is taken, and " +
                                      index_.describe(read_.instance_of(rival)) + " is left out"));
    }

    bool warn_of_misses(slice<traced_value> ends) {
        number_set lost;
        bool expected = false;
        for (const traced_value& value : ends)
            if ((value.state == outcome::miss ||
                 (value.state == outcome::object && !read_.is_shown(value))) &&
                !was_found(read_.instance_of(value))) {
                lost.push_back(read_.instance_of(value));
                expected = expected || read_.route_of(*object_, value).is(trait::often_foreign);
            }
        lost.sort();
        for (const std::uint64_t at : lost)
            read_.tell_of_loss(
                finding(severity::warning, "left-out", ends[0].member,
                        index_.describe(static_cast<slot>(at)) +
                            " is left out: it gives no ARM value that can stand here"),
                expected || !index_.is_known(static_cast<slot>(at)));
        return !lost.empty();
    }

    /// Whether another path of the attribute did find an object at this instance.
    [[nodiscard]] bool was_found(slot at) const {
        const classifier::range all = read_.classes.decided(at);
        for (std::uint32_t next = all.first; next < all.last; ++next)
            if (seen_[read_.candidates[next].key] == round_)
                return true;
        return false;
    }

    void put(const arm::detail::values& attribute, const traced_value& value) {
        const route& along = read_.route_of(*object_, value);
        scalar made;
        if (value.state == outcome::object)
            made =
                model_.reference(object_->type, value.member, read_.candidates[value.target].key);
        else if (value.state == outcome::constant)
            made.text = along.data->argument;
        else if (!convert(*value.value, value, attribute.type->element, made))
            return;
        if (along.is(trait::empty_is_unset) && made.text.empty())
            return;
        if (!attribute.type->aggregate)
            return attribute.assign(made);
        if (value.state == outcome::value) { // The next value overwrites what these borrow from.
            made.text = member_texts_.keep(made.text);
            made.type = member_texts_.keep(made.type);
        }
        members_.push_back(made);
    }

    /// False for a value of the wrong type, which the type check has reported.
    bool convert(const cell& written, const traced_value& where,
                 const arm::detail::element_type& type, scalar& made) {
        const bool is_typed = written.kind == cell_kind::typed && written.link != 0;
        const cell& value = is_typed ? (&written)[1] : written;
        const bool is_number = value.kind == cell_kind::integer || value.kind == cell_kind::real;
        if (value.kind == cell_kind::string)
            made.text = index_.text(value, where.target, text_,
                                    read_.checks_everything ? ignored_ : read_.log);
        else if (value.kind == cell_kind::enumeration)
            made.text = text_ = lower_case(keyword_of(value));
        switch (type.kind) {
        case value_kind::string:
            return value.kind == cell_kind::string || value.kind == cell_kind::enumeration;
        case value_kind::real: return is_number && to_real(value, made.real);
        case value_kind::integer: return convert_integer(value, where, type, made.integer);
        case value_kind::boolean:
            made.text = made.text == "t" ? "true" : "false";
            return value.kind == cell_kind::enumeration;
        case value_kind::enumeration: return index_of_word(type.words, made.text) >= 0;
        default:
            made.type = type_name_ = is_typed ? lower_case(keyword_of(written)) : "";
            if (is_typed && read_.schema.mim.find(type_name_) == no_index)
                read_.log.add_or_sum(finding(severity::error, "wrong-type", where.member,
                                             "the schema has no type " + type_name_));
            made.is_text = value.kind == cell_kind::string;
            return value.kind == cell_kind::string || (is_number && to_real(value, made.real));
        }
    }

    bool convert_integer(const cell& value, const traced_value& where,
                         const arm::detail::element_type& type, std::int64_t& number) {
        const bool fits =
            whole_number(value, number) && number >= type.least && number <= type.most;
        if (!fits && (value.kind == cell_kind::integer || value.kind == cell_kind::real))
            read_.log.add(finding(
                severity::error, "number-out-of-range", where.member,
                std::string(value.text,
                            std::min<std::size_t>(value.link, mim::detail::longest_quoted)) +
                    " does not fit the attribute"));
        return fits;
    }

    /// Flat ARM entities cannot combine two subtypes, so such an instance gives two objects.
    void warn_if_twin(const candidate& before) {
        if (before.instance != object_->instance || before.item != object_->item)
            return;
        const arm::detail::arm_schema& arm = read_.schema.arm;
        for (table_index type = 0; type < arm.size(); ++type)
            if (arm.is_a(before.type, type) && arm.is_a(object_->type, type) &&
                !read_.element_of(before).is_on_demand() &&
                !read_.element_of(*object_).is_on_demand())
                return read_.log.add(finding(severity::warning, "several-types", no_member,
                                             std::string("the instance is also a ") +
                                                 arm[before.type].name +
                                                 ", and gives both objects"));
    }

    /// A fill that copies an attribute may ask to hear where the file has something else.
    void compare_copies(const candidate& object) {
        for (const route& fill : read_.schema.entities[object.type].fills) {
            if (*fill.data->remark == '\0')
                continue;
            object_ = &object;
            const auto copied = model_.attribute(object.key, fill.declarer, fill.data->attribute);
            const classifier::borrowed_walker walk(read_.classes);
            walk->walk(fill.steps, start_of(fill, object));
            for (const arrival& end : walk->arrivals)
                if (differs(end, copied))
                    read_.log.add(
                        finding(fill.data->level, "copy-differs", no_member, fill.data->remark));
        }
    }

    [[nodiscard]] bool differs(const arrival& end, const arm::detail::values& copied) {
        if (end.value == nullptr) // Another object stands where the copy should.
            return copied.size() == 1 && model_.alive(copied[0].key) && read_.is_object(end.at) &&
                   model_.origin_of(copied[0].key)->instance != index_.file().id(end.at);
        return end.value->kind == cell_kind::string &&
               index_.text(*end.value, end.at, text_, ignored_) !=
                   (copied.size() == 1 ? copied[0].text : "");
    }

    /// The object's instance, or the helper that holds one of its values.
    [[nodiscard]] slot start_of(const route& fill, const candidate& object) const {
        for (const traced_value& value : read_.values_of(object))
            if (value.state == outcome::value && index_.is_a(value.target, fill.start))
                return value.target;
        return object.instance;
    }

    reading& read_;
    const mim::detail::index& index_;
    object_table& model_;
    const candidate* object_ = nullptr;
    buffer<std::uint32_t> seen_; ///< For each key, the last round that found it.
    std::uint32_t round_ = 0;
    report ignored_{{.diagnostics = 0}};
    buffer<scalar> members_; ///< Of the aggregate at hand.
    mim::detail::text_arena member_texts_;
    std::string text_;
    std::string type_name_;
};

} // namespace stepmap::detail
