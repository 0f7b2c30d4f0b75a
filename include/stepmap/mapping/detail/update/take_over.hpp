#pragma once

#include <stepmap/mapping/detail/update/pairing.hpp>

#include <cstddef>
#include <utility>

namespace stepmap::detail {

/// Makes the caller's model what a reading of the updated file gave, under its own keys. It is all
/// or nothing: whatever needs memory comes first, and can be undone.
class take_over {
public:
    /// `pairs` are of the model that was written, which may be a reshaped copy with more keys.
    take_over(object_table& model, object_table& fresh, const pairing& pairs)
        : model_(model), fresh_(fresh), pairs_(pairs), own_keys_(model.last_key()),
          keys_(fresh.last_key() + std::size_t{1}) {}

    void run() {
        try {
            prepare();
        } catch (...) {
            model_.take_back(own_keys_);
            throw;
        }
        commit();
    }

private:
    struct change {
        values own;
        values read;
    };

    void prepare() {
        for (object_key key = 1; key <= fresh_.last_key(); ++key) {
            const object_key own = pairs_.in_model(key);
            keys_[key] = own == 0 || own > own_keys_ ? model_.add(fresh_.type(key)) : own;
        }
        for (object_key key = 1; key <= fresh_.last_key(); ++key)
            for (std::size_t member = 0; member < fresh_.info(key).attributes.size; ++member)
                prepare({model_.attribute(keys_[key], member), fresh_.attribute(key, member)});
    }

    /// An attribute that is equal stays untouched, so that pointers into it stay valid.
    void prepare(const change& next) {
        bool equal = next.own.size() == next.read.size();
        for (std::size_t at = 0; equal && at < next.read.size(); ++at)
            equal = same_scalar(next.own[at], next.read[at]) &&
                    next.own[at].key == keys_[next.read[at].key];
        if (equal)
            return;
        buffer<scalar> translated = next.read.all();
        for (scalar& value : translated)
            value.key = keys_[value.key];
        next.read.assign(translated);
        changes_.push_back(next);
    }

    void commit() noexcept {
        for (const change& next : changes_)
            next.own.type->take(next.own.member, next.read.member);
        for (object_key key = 1; key <= own_keys_; ++key)
            if (const candidate* back = pairs_.in_file(key);
                model_.alive(key) && (back == nullptr || keys_[back->key] != key))
                model_.erase(key);
        for (object_key key = 1; key <= fresh_.last_key(); ++key)
            model_.set_origin(keys_[key], fresh_.origin_of(key));
        model_.read = std::move(fresh_.read);
    }

    object_table& model_;
    object_table& fresh_;
    const pairing& pairs_;
    object_key own_keys_;
    buffer<object_key> keys_; ///< The model's key for each of the reading.
    buffer<change> changes_;
};

} // namespace stepmap::detail
