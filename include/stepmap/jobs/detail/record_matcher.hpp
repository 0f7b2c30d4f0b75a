#pragma once

#include <stepmap/jobs/detail/concerns.hpp>
#include <stepmap/jobs/detail/revision.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Pairs the records of one entity in two revisions: first those that are equal, then those that
/// differ in one attribute, and last those that only have their identity in common.
class record_matcher {
public:
    using record = revision::record;

    struct side {
        const revision* of;
        const concerns* about;
        std::vector<record> left; ///< What is not paired yet.
    };

    record_matcher(side before, side after, const compared_entity& entity, std::size_t attributes)
        : sides{std::move(before), std::move(after)}, entity_(entity), attributes_(attributes) {}

    void run() {
        const auto unchanged = [&](const record& was, const record& now) {
            if (entity_.is_known_by_concern)
                pairs.emplace_back(was, now);
        };
        pair([](const side& in,
                const record& next) { return followed_by(next.content, numbers_of(in, next)); },
             unchanged);
        pair([](const side&, const record& next) { return next.content; }, unchanged);
        // An object of one attribute, or without identity, is known only by what it is about.
        for (const bool asks_concern : {true, false}) {
            for (std::size_t varying = attributes_; varying-- != 0;)
                if ((entity_.identity >> varying & 1U) == 0)
                    pair_by(~(std::uint64_t{1} << varying), asks_concern);
            if (entity_.identity_suffices() || (entity_.is_known_by_concern && asks_concern))
                pair_by(entity_.identity, asks_concern);
            if (entity_.identity == 0)
                break;
        }
    }

    std::array<side, 2> sides;
    std::vector<std::pair<record, record>> pairs; ///< Those whose colours may differ.

private:
    static fingerprint numbers_of(const side& in, const record& of) {
        return in.about->numbers(of.item != 0 ? of.item : of.key);
    }

    /// Pairs those that agree in the attributes whose bits are set.
    void pair_by(std::uint64_t members, bool asks_concern) {
        pair(
            [&](const side& in, const record& next) {
                fingerprint made = asks_concern ? numbers_of(in, next) : 0;
                for (std::size_t member = 0; member < attributes_; ++member)
                    if ((members >> member & 1U) != 0)
                        made = followed_by(made, in.of->attributes[next.first + member]);
                return made;
            },
            [&](const record& was, const record& now) { pairs.emplace_back(was, now); });
    }

    struct keyed {
        fingerprint key;
        fingerprint content;
        std::size_t place;

        friend auto operator<=>(const keyed&, const keyed&) = default;
    };

    template <class Key, class Found>
    void pair(Key key_of, Found found) {
        if (sides[0].left.empty() || sides[1].left.empty())
            return;
        std::array<std::vector<keyed>, 2> sorted;
        for (std::size_t at = 0; at < 2; ++at) {
            for (const record& next : sides[at].left)
                sorted[at].push_back({key_of(sides[at], next), next.content, sorted[at].size()});
            std::sort(sorted[at].begin(), sorted[at].end());
        }
        for (auto was = sorted[0].begin(), now = sorted[1].begin();
             was != sorted[0].end() && now != sorted[1].end();) {
            if (was->key != now->key) {
                ++(was->key < now->key ? was : now);
                continue;
            }
            record& older = sides[0].left[(was++)->place];
            record& newer = sides[1].left[(now++)->place];
            found(older, newer);
            older.key = newer.key = 0;
        }
        for (side& each : sides)
            std::erase_if(each.left, [](const record& next) { return next.key == 0; });
    }

    const compared_entity& entity_;
    std::size_t attributes_;
};

} // namespace stepmap::detail
