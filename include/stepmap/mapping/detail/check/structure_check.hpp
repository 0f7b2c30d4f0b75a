#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/arm/detail/repeats.hpp>
#include <stepmap/express/detail/report.hpp>
#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/mim/detail/text/utf8.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <utility>

namespace stepmap::detail {

/// Holds ARM objects against their declarations: references, SELECTs, bounds and values.
class structure_check {
public:
    structure_check(const plan& schema, const object_table& model, report& log)
        : plan_(schema), model_(model), log_(log), last_seen_(model.last_key() + std::size_t{1}),
          is_anchored_(last_seen_.size()) {}

    void run() {
        for (key_ = 1; key_ <= model_.last_key(); ++key_) {
            if (!model_.alive(key_))
                continue;
            if (model_.info(key_).is_abstract)
                log_.add(finding_at(model_, key_, severity::error, "abstract-entity",
                                    "the entity is abstract; use one of its subtypes"));
            for (member_ = 0; member_ < model_.info(key_).attributes.size; ++member_)
                attribute(model_.attribute(key_, member_));
        }
        refuse_unused();
    }

private:
    void attribute(const arm::detail::values& values) {
        const std::size_t size = values.size();
        ++round_;
        if (size < values.type->lower && !values.type->is_partial())
            fault("aggregate-size", "has " + std::to_string(size) +
                                        " members, and needs at least " +
                                        std::to_string(values.type->lower));
        if (size > 1 && !values.type->refers() && has_repeats(values))
            fault("duplicate-member", "a member stands twice in the set");
        for (std::size_t at = 0; at < size; ++at) {
            const scalar value = values[at];
            const value_kind kind = values.type->element.kind;
            if (kind == value_kind::reference)
                reference(value.key, values.type->ordered);
            else if (!is_finite(value.real))
                fault("invalid-number", "is not a finite number");
            else if (kind == value_kind::enumeration && value.text.empty())
                fault("wrong-type", "is none of the enumeration's values");
            else if (!mim::detail::is_utf8(value.text))
                fault("invalid-text", "is not valid UTF-8");
        }
    }

    static bool is_finite(double number) {
        return number >= std::numeric_limits<double>::lowest() &&
               number <= (std::numeric_limits<double>::max)();
    }

    void reference(object_key target, bool may_repeat) {
        if (target == 0)
            return fault("missing-value", "the reference is null");
        if (!model_.alive(target))
            return fault("dangling-reference", "refers to object " + std::to_string(target) +
                                                   ", which is not in the model");
        if (!plan_.arm.admits(model_.type(key_), member_, model_.type(target)))
            fault("wrong-type", model_.describe(target) + " cannot stand here" +
                                    plan_.arm.why_not(model_.type(key_), member_));
        if (!is_dependent(key_))
            is_anchored_[target] = 1;
        if (std::exchange(last_seen_[target], round_) == round_ && !may_repeat)
            fault("duplicate-member", model_.describe(target) + " stands twice in the set");
    }

    /// Whether reading gives the object only through another that refers to it.
    [[nodiscard]] bool is_dependent(object_key key) const {
        const route_list& elements = plan_.entities[model_.type(key)].elements;
        return !elements.empty() && elements[0].is_on_demand();
    }

    /// An object that no reading would give back: nothing uses it, or only a ring of its own kind.
    void refuse_unused() {
        buffer<std::uint8_t> reached(last_seen_.size());
        buffer<object_key> open;
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (model_.alive(key) && is_dependent(key) &&
                (last_seen_[key] == 0 || is_anchored_[key] != 0))
                open.push_back(key);
        while (!open.empty()) {
            const object_key key = open.back();
            open.pop_back();
            if (!model_.alive(key) || !is_dependent(key) || std::exchange(reached[key], 1) != 0)
                continue;
            for (std::size_t member = 0; member < model_.info(key).attributes.size; ++member) {
                const arm::detail::values targets = model_.attribute(key, member);
                for (std::size_t at = 0; targets.type->refers() && at < targets.size(); ++at)
                    open.push_back(targets[at].key);
            }
        }
        for (object_key key = 1; key <= model_.last_key(); ++key) {
            if (!model_.alive(key) || !is_dependent(key))
                continue;
            const route& element = plan_.entities[model_.type(key)].elements[0];
            if (reached[key] == 0)
                refuse_object(key, "", "only objects that are defined through each other use it");
            else if (last_seen_[key] == 0 && element.is(trait::only_when_used))
                refuse_object(key, element.data->argument,
                              "no other object uses it, and it cannot stand alone");
        }
    }

    void refuse_object(object_key key, const std::string& rule, const char* message) {
        diagnostic found = finding_at(model_, key, severity::error, "unused-object",
                                      (rule.empty() ? "" : rule + ": ") + message);
        found.rule = rule;
        log_.add(std::move(found));
    }

    void fault(const char* code, const std::string& message) {
        const std::string name = plan_.arm.name_of(model_.type(key_), member_);
        diagnostic found = finding_at(model_, key_, severity::error, code, name + ": " + message);
        found.attribute = name;
        log_.add(std::move(found));
    }

    const plan& plan_;
    const object_table& model_;
    report& log_;
    buffer<std::uint32_t> last_seen_;  ///< For each key, the last attribute that referred to it.
    buffer<std::uint8_t> is_anchored_; ///< Whether an object that stands by itself does.
    std::uint32_t round_ = 0;
    object_key key_ = 0;
    std::size_t member_ = 0;
};

} // namespace stepmap::detail
