#pragma once

#include <stepmap/jobs/detail/revision.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Which products each object is about. That tells look-alikes apart, and names the part in a row.
class concerns {
public:
    explicit concerns(const revision& of) : all_(of.table.last_key() + std::size_t{1}) {
        for (object_key key = 1; key < all_.size(); ++key)
            if (of.table.alive(key) && of.entity_of(key).is_product)
                all_[key] = {followed_by(0, fingerprint_of(of.table.attribute(key, 0)[0].text)),
                             key};
        // An approval's signer is about its approval, which is about its items, and so on.
        constexpr int turns = 3;
        for (int turn = 0; turn < turns; ++turn) {
            spread(of, &relation::pair::to, &relation::pair::from);
            spread(of, &relation::pair::from, &relation::pair::to);
        }
    }

    /// Of the numbers of those products; 0 if there are none.
    [[nodiscard]] fingerprint numbers(object_key key) const {
        return key < all_.size() ? all_[key].numbers : 0;
    }

    /// One of those products; 0 if there is none.
    [[nodiscard]] object_key product(object_key key) const { return all_[key].product; }

private:
    struct concern {
        fingerprint numbers = 0;
        object_key product = 0;
    };

    /// Each round takes only what was known before it, so the order of the objects does not matter.
    void spread(const revision& of, std::uint32_t relation::pair::* giver,
                std::uint32_t relation::pair::* taker) {
        constexpr int rounds = 5; // From a product to the assignment of a usage's property.
        std::vector<std::pair<object_key, concern>> given;
        for (int round = 0; round < rounds && (round == 0 || !given.empty()); ++round) {
            given.clear();
            for (const relation::pair& next : of.references)
                if (all_[next.*taker].product == 0 && all_[next.*giver].product != 0 &&
                    (giver == &relation::pair::from ||
                     (of.entity_of(next.*giver).is == compared_entity::role::subject &&
                      !of.entity_of(next.*giver).is_party) ||
                     of.table.info(next.*giver).find("described_element") !=
                         arm::detail::no_member))
                    given.emplace_back(next.*taker, all_[next.*giver]);
            for (const auto& [key, gift] : given) {
                concern& own = all_[key];
                own.numbers += gift.numbers;
                if (own.product == 0 || all_[gift.product].numbers < all_[own.product].numbers)
                    own.product = gift.product;
            }
        }
    }

    std::vector<concern> all_;
};

} // namespace stepmap::detail
