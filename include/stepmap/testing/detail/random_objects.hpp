#pragma once

#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/mapping/detail/check/check_objects.hpp>
#include <stepmap/mapping/detail/write/route_choice.hpp>
#include <stepmap/testing/detail/dice.hpp>
#include <stepmap/testing/detail/identifications.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::testing::detail {

/// Makes random objects from reflection alone. It knows no rule: it draws again until none breaks.
class random_objects {
public:
    random_objects(const plan& schema, dice& numbers, arm::objects& model)
        : plan_(schema), dice_(numbers), objects_(model), model_(arm::detail::table_of(model)),
          tolerated_(count_faults()) {}

    /// Adds an object and what it needs; 0 if no draw gave a valid one.
    object_key add(table_index type, int depth = 0) {
        const std::size_t members = plan_.arm[type].attributes.size;
        object_table scratch(plan_.arm);
        const object_key drawn = scratch.add(type);
        for (int attempt = 0; attempt < (depth == 0 ? draws_at_top : draws_below) && budget_ > 0;
             ++attempt, --budget_) {
            // What it refers to is made first, and is itself valid.
            for (std::size_t member = 0; member < members; ++member)
                if (attempt == 0 || dice_.one_in(2))
                    draw(type, member, scratch.attribute(drawn, member),
                         depth + (attempt == 0 ? 0 : 1));
            const object_key key = model_.add(type, scratch.object(drawn));
            if (is_sound(key))
                return key;
            model_.erase(key);
        }
        return 0;
    }

    /// Adds an object of `type`. Some cannot stand alone, so this may add a user for it.
    bool add_wanted(table_index type, bool may_need_user) {
        index_list users;
        for (table_index user = 0; user < plan_.arm.size(); ++user)
            for (std::size_t member = 0; member < plan_.arm[user].attributes.size; ++member)
                if (!plan_.arm[user].is_abstract && plan_.arm.admits(user, member, type))
                    users.push_back(user);
        if (!users.empty() &&
            (may_need_user || plan_.entities[type].elements[0].is(trait::only_when_used)))
            wanted_ = std::exchange(type, users[dice_.below(users.size())]);
        return add(type) != 0;
    }

    /// Gives one attribute another value, or a set one member more or less.
    bool change(object_key key) {
        const table_index type = model_.type(key);
        const std::size_t member = dice_.below(model_.info(key).attributes.size);
        object_table scratch(plan_.arm);
        const arm::detail::values drawn = scratch.attribute(scratch.add(type), member);
        draw(type, member, drawn, 0);
        const arm::detail::values own = model_.attribute(key, member);
        buffer<scalar> all = drawn.all();
        for (std::size_t at = 0; own.type->aggregate && at < own.size(); ++at)
            if (!dice_.one_in(3))
                all.push_back(own[at]);
        own.assign(all);
        return is_sound(key);
    }

    /// Erases the object, and takes it out of the sets and optional references that hold it.
    bool erase(object_key gone) {
        model_.erase(gone);
        for (object_key key = 1; key <= model_.last_key(); ++key)
            for (std::size_t member = 0;
                 model_.alive(key) && member < model_.info(key).attributes.size; ++member)
                if (const auto own = model_.attribute(key, member);
                    own.type->refers() && (own.type->aggregate || own.type->optional))
                    take_out(own, gone);
        return count_faults() <= tolerated_;
    }

    /// Any object that may be edited; 0 if there is none.
    object_key any_object() {
        buffer<object_key> all;
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (is_free(key))
                all.push_back(key);
        return all.empty() ? 0 : all[dice_.below(all.size())];
    }

private:
    /// A category that gives products their type is left alone: to edit it would contradict them.
    [[nodiscard]] bool is_free(object_key key) const {
        if (!model_.alive(key))
            return false;
        if (const int host = plan_.entities[model_.type(key)].identical; host != no_member)
            return is_free(model_.attribute(key, static_cast<std::size_t>(host))[0].key);
        if (model_.type(key) != plan_.arm.find("Product_category"))
            return true;
        for (table_index type = 0; type < plan_.arm.size(); ++type)
            if (implies_listing(plan_, type,
                                model_.attribute(key, model_.type(key), "name")[0].text))
                return false;
        return true;
    }

    static void append(const arm::detail::values& to, const scalar& value) {
        buffer<scalar> all = to.type->aggregate ? to.all() : buffer<scalar>();
        all.push_back(value);
        to.assign(all);
    }

    static void take_out(const arm::detail::values& own, object_key gone) {
        buffer<scalar> kept;
        for (std::size_t at = 0; at < own.size(); ++at)
            if (own[at].key != gone)
                kept.push_back(own[at]);
        own.assign(kept);
    }

    /// Those of an object that waits for its user do not count yet.
    [[nodiscard]] std::size_t count_faults() const {
        report log({.diagnostics = ~std::size_t{0}});
        check_objects(plan_, objects_, log);
        const relation users = arm::detail::users_in(model_);
        std::size_t count = 0;
        for (const diagnostic& finding : log.take())
            if (finding.severity == severity::error &&
                (!users.run_of(finding.object).empty() || !waits_for_user(finding)))
                count += finding.count;
        return count;
    }

    /// An INVERSE attribute is named like an attribute, and a WHERE or UNIQUE rule by its label.
    static bool waits_for_user(const diagnostic& finding) {
        return finding.code == "unused-object" ||
               (finding.code == "rule" && finding.rule.back() >= 'a' && finding.rule.back() <= 'z');
    }

    [[nodiscard]] bool is_sound(object_key key) const {
        const protocol_limits none(plan_, nullptr);
        const route_choice choice(plan_, model_, none);
        const entity_plan& entity = plan_.entities[model_.type(key)];
        const route* element = choice.element_for(key);
        // A hook may yet split what no one element can take.
        const bool is_writable = entity.elements[0].is(trait::hooked) ||
                                 (element != nullptr && choice.takes_all(key, {element->start}));
        return is_writable && count_faults() <= tolerated_;
    }

    void draw(table_index type, std::size_t member, const arm::detail::values& into, int depth) {
        into.assign(buffer<scalar>());
        // A rule may allow little else than the text that a member starts with.
        object_table blank(plan_.arm);
        if (const arm::detail::values initial = blank.attribute(blank.add(type), member);
            into.type->element.kind == value_kind::string && initial.size() == 1 &&
            !initial[0].text.empty() && !dice_.one_in(4))
            return into.assign(initial[0]);
        std::size_t count = into.type->optional && dice_.one_in(2) ? 0 : 1;
        if (into.type->aggregate)
            count = into.type->lower + dice_.below(3);
        number_set chosen;
        for (; count != 0; --count) {
            if (!into.type->refers()) {
                append(into, draw_value(into.type->element,
                                        plan_.mim[plan_.entities[type].attributes[member][0].end]));
                continue;
            }
            const object_key target = draw_target(type, member, depth);
            chosen.sort();
            if (target != 0 && !chosen.contains(target))
                append(into, model_.reference(type, member, target));
            chosen.push_back(target);
        }
    }

    object_key draw_target(table_index type, std::size_t member, int depth) {
        if (wanted_ != no_index && depth == 0 && plan_.arm.admits(type, member, wanted_))
            return add(wanted_, 1);
        buffer<object_key> existing;
        index_list possible;
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (is_free(key) && plan_.arm.admits(type, member, model_.type(key)))
                existing.push_back(key);
        for (table_index target = 0; target < plan_.arm.size(); ++target)
            if (!plan_.arm[target].is_abstract && plan_.arm.admits(type, member, target))
                possible.push_back(target);
        const bool makes_one = existing.empty() || dice_.one_in(depth == 0 ? 2 : 5);
        const object_key made = makes_one && !possible.empty() && depth < deepest
                                    ? add(possible[dice_.below(possible.size())], depth + 1)
                                    : 0;
        return made != 0 || existing.empty() ? made : existing[dice_.below(existing.size())];
    }

    std::string_view draw_word(std::string_view words) {
        std::size_t count = 0;
        for (std::string_view rest = words; !take_word(rest).empty();)
            ++count;
        return word_at(words, static_cast<std::int64_t>(dice_.below(count)));
    }

    /// Texts are made of what is hard to write: quotes, escapes, controls, and all planes.
    std::string_view draw_text() {
        static constexpr const char* pieces[] = {"a",
                                                 "Bolt",
                                                 "7",
                                                 "M8",
                                                 " ",
                                                 "'",
                                                 "\\",
                                                 "\\X2\\",
                                                 ";",
                                                 "#1",
                                                 "/*",
                                                 "\"",
                                                 "\n",
                                                 "\t",
                                                 "\xC3\xB6",
                                                 "\xD0\x92",
                                                 "\xE6\x97\xA5",
                                                 "\xF0\x9F\x98\x80"};
        text_.clear();
        for (std::size_t left = dice_.one_in(8) ? 0 : 1 + dice_.below(4); left != 0; --left)
            text_ += pieces[dice_.below(std::size(pieces))];
        return text_;
    }

    scalar draw_value(const arm::detail::element_type& type, const declaration& end) {
        static constexpr double reals[] = {0, 1, 2.5, 59.999, 1e-7, 0.1, -3, 12345678.9, 1e22};
        scalar value;
        switch (type.kind) {
        case value_kind::string:
            value.text = end.kind != type_kind::enumeration ? draw_text()
                         : dice_.one_in(4)                  ? ""
                                                            : draw_word(end.words);
            break;
        case value_kind::integer:
            value.integer = static_cast<std::int64_t>(dice_.below(dice_.one_in(4) ? 32 : 13));
            break;
        case value_kind::real: value.real = reals[dice_.below(std::size(reals))]; break;
        case value_kind::typed: {
            const declaration& member =
                *end.members[dice_.one_in(8) ? 0 : dice_.below(end.members.size)];
            value = draw_value(
                {.kind = member.kind == type_kind::string ? value_kind::string : value_kind::real},
                member);
            value.type = member.name;
            value.is_text = member.kind == type_kind::string;
            break;
        }
        default: value.text = draw_word(type.words);
        }
        return value;
    }

    static constexpr int deepest = 8;
    static constexpr int draws_at_top = 60;
    static constexpr int draws_below = 12;

    const plan& plan_;
    dice& dice_;
    arm::objects& objects_;
    object_table& model_;
    std::size_t tolerated_; ///< The faults that the model had before.
    int budget_ = 150;      ///< Failed draws, so that an impossible entity costs little.
    table_index wanted_ = no_index;
    std::string text_;
};

} // namespace stepmap::testing::detail
