#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/mapping/detail/read/reading.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace stepmap::detail {

using arm::detail::values;

inline bool same_scalar(const scalar& left, const scalar& right) {
    return left.text == right.text && left.type == right.type && left.integer == right.integer &&
           left.real == right.real;
}

/// Pairs the objects of a model with those that a reading of the file gave.
class pairing {
public:
    pairing(const object_table& edited, const object_table& read)
        : partners_(edited.last_key() + std::size_t{1}), keys_(read.last_key() + std::size_t{1}) {}

    /// What the reading has for the model's object `key`; null if nothing.
    [[nodiscard]] const candidate* in_file(object_key key) const { return partners_[key]; }

    /// The model's key for the object that the reading calls `read`; 0 if it has none.
    [[nodiscard]] object_key in_model(object_key read) const { return keys_[read]; }

    /// From now on the object counts as new, though its old instance is not removed.
    void set_free(object_key key) { partners_[key] = nullptr; }

    void pair(object_key key, const candidate* match) {
        partners_[key] = match;
        if (match != nullptr && keys_[match->key] == 0)
            keys_[match->key] = key;
    }

    /// The key in the reading of what the model calls `key`; past all keys if it has none.
    [[nodiscard]] object_key translate(object_key key) const {
        if (key == 0)
            return 0;
        return key < partners_.size() && partners_[key] != nullptr ? partners_[key]->key
                                                                   : ~object_key{0};
    }

    /// Whether an attribute of the model has the value that was read. The order in a set does not
    /// count; with `blank_is_unset`, `''` equals no value.
    [[nodiscard]] bool same(const values& own, const values& read, bool blank_is_unset) const {
        const std::size_t size = own.size();
        if (size != read.size()) {
            const values& set = size != 0 ? own : read;
            return blank_is_unset && !set.type->aggregate &&
                   set.type->element.kind == value_kind::string && set[0].text.empty();
        }
        if (size == 0)
            return true;
        std::size_t at = 0;
        const bool refers = own.type->refers();
        while (at < size &&
               (refers ? translate(own[at].key) == read[at].key : same_scalar(own[at], read[at])))
            ++at;
        if (at == size || !refers || own.type->ordered)
            return at == size;
        number_set left;
        number_set right;
        for (; at < size; ++at) {
            left.push_back(translate(own[at].key));
            right.push_back(read[at].key);
        }
        left.sort();
        right.sort();
        return std::equal(left.begin(), left.end(), right.begin(), right.end());
    }

private:
    buffer<const candidate*> partners_;
    buffer<object_key> keys_;
};

} // namespace stepmap::detail
