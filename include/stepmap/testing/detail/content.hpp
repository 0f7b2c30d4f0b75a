#pragma once

#include <stepmap/arm/detail/references.hpp>
#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/mim/detail/text/encode.hpp>
#include <stepmap/testing/verdict.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::testing::detail {

using namespace stepmap::detail; // NOLINT(google-build-using-namespace): the kit builds on them
                                 // all.

/// Compares two models by content. Objects are coloured by their own values, then again and again
/// with the colours of what they refer to, so keys, order and cycles do not matter. The round in
/// which the counts first differ names the objects at fault, and not all that refer to those.
class content_comparison {
public:
    /// With a plan, what a file cannot tell apart is taken as equal.
    content_comparison(const object_table& expected, const object_table& actual, const plan* schema)
        : sides_{{&expected}, {&actual}}, plan_(schema) {}

    verdict run() {
        for (side& each : sides_)
            each.colours.resize(each.model->last_key() + std::size_t{1});
        std::size_t classes = 0;
        bool is_stable = false;
        do {
            const std::size_t refined = refine(false);
            is_stable = std::exchange(classes, refined) == refined;
        } while (!is_stable && std::ranges::equal(sides_[0].counts, sides_[1].counts));

        verdict result;
        if (std::ranges::equal(sides_[0].counts, sides_[1].counts))
            return result;
        const side differing[] = {sides_[0], sides_[1]};
        rate_suspects(classes);
        list_surplus(differing[0], differing[1], sides_[0].suspicion, "missing: ", result);
        list_surplus(differing[1], differing[0], sides_[1].suspicion, "extra: ", result);
        return result;
    }

private:
    struct side {
        const object_table* model;
        buffer<std::uint64_t> colours{};
        buffer<std::size_t> counts{};
        buffer<std::uint8_t>
            suspicion{}; ///< For each key, how badly it lacks a twin on the other side.
    };

    static constexpr std::uint8_t most_suspicion = 3;

    /// Tells look-alikes apart: first by all that they refer to, and then by their users too.
    void rate_suspects(std::size_t classes) {
        for (std::size_t before = 0; before != classes;)
            before = std::exchange(classes, refine(false));
        suspect_surplus(2);
        refine(true);
        suspect_surplus(1);
    }

    void suspect_surplus(std::uint8_t weight) {
        for (std::size_t at = 0; at < 2; ++at) {
            side& own = sides_[at];
            own.suspicion.resize(own.colours.size());
            for (object_key key = 1; key < own.colours.size(); ++key)
                if (own.counts[own.colours[key]] > sides_[1 - at].counts[own.colours[key]])
                    own.suspicion[key] |= weight;
        }
    }

    static std::string users_text(const side& of, const relation& users, object_key key) {
        number_set colours;
        for (auto [next, last] = users.run_of(key); next != last; ++next)
            colours.push_back(of.colours[users[next].to]);
        colours.sort();
        std::string text;
        for (const std::uint64_t colour : colours)
            text += ' ' + std::to_string(colour);
        return text;
    }

    std::size_t refine(bool by_users) {
        std::map<std::string, std::size_t> palette;
        for (side& each : sides_) {
            buffer<std::uint64_t> next(each.colours.size());
            const relation users = by_users ? arm::detail::users_in(*each.model) : relation();
            for (object_key key = 1; key < next.size(); ++key)
                if (each.model->alive(key))
                    next[key] =
                        palette
                            .emplace(text_of(each, key, false) + users_text(each, users, key),
                                     palette.size() + 1)
                            .first->second;
            each.colours = std::move(next);
        }
        for (side& each : sides_) {
            each.counts.assign(palette.size() + 1, 0);
            for (object_key key = 1; key < each.colours.size(); ++key)
                if (std::size_t& count = each.counts[each.colours[key]]; each.model->alive(key))
                    count = is_per_use(*each.model, key) ? 1 : count + 1;
        }
        return palette.size();
    }

    void list_surplus(const side& own, const side& other, const buffer<std::uint8_t>& suspicion,
                      const char* label, verdict& result) const {
        buffer<std::size_t> left = own.counts;
        for (int level = most_suspicion; level >= 0; --level)
            for (object_key key = 1; key < own.colours.size(); ++key)
                if (std::size_t& count = left[own.colours[key]];
                    suspicion[key] == level && count > other.counts[own.colours[key]]) {
                    --count;
                    result.problems.push_back(label + text_of(own, key, true));
                }
    }

    [[nodiscard]] bool is_per_use(const object_table& model, object_key key) const {
        return plan_ != nullptr && plan_->entities[model.type(key)].is_written_per_use();
    }

    [[nodiscard]] bool counts_as_unset(table_index type, std::size_t member,
                                       const scalar& value) const {
        const route& route = plan_->entities[type].attributes[member][0];
        return value.text.empty() ||
               (route.is(trait::numbered) && value.text.starts_with(route.data->argument));
    }

    [[nodiscard]] std::string text_of(const side& of, object_key key, bool for_people) const {
        const object_table& model = *of.model;
        const table_index type = model.type(key);
        const bool is_exact = plan_ == nullptr || for_people;
        std::string text = model.types()[is_exact ? type : plan_->marked_type(type)].name;
        text += for_people ? ' ' + std::to_string(key) + " {" : " {";
        for (std::size_t member = 0; member < model.info(key).attributes.size; ++member) {
            const arm::detail::values values = model.attribute(key, member);
            std::vector<std::string> shown;
            for (std::size_t at = 0; at < values.size(); ++at)
                if (is_exact || values.type->aggregate ||
                    values.type->element.kind != value_kind::string ||
                    !counts_as_unset(type, member, values[at]))
                    shown.push_back(
                        value_text(of, values.type->element.kind, values[at], for_people));
            if (!values.type->ordered)
                std::sort(shown.begin(), shown.end());
            for (std::size_t at = 0; at < shown.size(); ++at)
                text += (at != 0 ? ", "
                                 : std::string(" .") + model.info(key).attributes[member].name +
                                       " = ") +
                        shown[at];
        }
        return text + " }";
    }

    static std::string value_text(const side& of, value_kind kind, const scalar& value,
                                  bool for_people) {
        if (kind == value_kind::reference && !of.model->alive(value.key))
            return value.key == 0 ? "null" : "erased";
        if (kind == value_kind::reference)
            return for_people ? of.model->describe(value.key)
                              : std::to_string(of.colours[value.key]);
        if (kind == value_kind::integer)
            return std::to_string(value.integer);
        std::string text = value.type.empty() ? "" : std::string(value.type) + ' ';
        if (kind == value_kind::real || (kind == value_kind::typed && !value.is_text))
            // The sum makes a negative zero the zero that it equals.
            return mim::detail::encode_real(value.real + 0.0, text) ? text : "not finite";
        return mim::detail::encode_string(value.text, text)
                   ? text
                   : "not UTF-8: " + std::string(value.text);
    }

    side sides_[2];
    const plan* plan_;
};

} // namespace stepmap::testing::detail
