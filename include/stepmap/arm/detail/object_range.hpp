#pragma once

#include <stepmap/arm/detail/object_table.hpp>
#include <stepmap/express/detail/number_set.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>

namespace stepmap::arm::detail {

/// The living objects of exactly one type. It counts by position, so adding objects while
/// iterating is safe; the new ones are not visited.
template <class Entity>
class object_range {
public:
    class iterator {
    public:
        using iterator_category = std::forward_iterator_tag;
        using value_type = std::remove_const_t<Entity>;
        using difference_type = std::ptrdiff_t;
        using pointer = Entity*;
        using reference = Entity&;

        iterator() = default;
        iterator(const object_table* table, table_index type, std::size_t at, std::size_t end)
            : table_(table), type_(type), at_(at), end_(end) {
            skip_erased();
        }

        Entity& operator*() const { return *operator->(); }
        Entity* operator->() const { return static_cast<Entity*>(table_->object(key())); }
        iterator& operator++() {
            ++at_;
            skip_erased();
            return *this;
        }
        iterator operator++(int) {
            const iterator before = *this;
            ++*this;
            return before;
        }
        bool operator==(const iterator& other) const { return at_ == other.at_; }

    private:
        [[nodiscard]] object_key key() const { return table_->keys(type_)[at_]; }
        void skip_erased() {
            while (at_ < end_ && !table_->alive(key()))
                ++at_;
        }

        const object_table* table_ = nullptr;
        table_index type_ = 0;
        std::size_t at_ = 0;
        std::size_t end_ = 0;
    };

    object_range(const object_table& table, table_index type)
        : table_(&table), type_(type), end_(table.keys(type).size()) {}

    [[nodiscard]] iterator begin() const { return {table_, type_, 0, end_}; }
    [[nodiscard]] iterator end() const { return {table_, type_, end_, end_}; }

private:
    const object_table* table_;
    table_index type_;
    std::size_t end_;
};

/// The living objects of `ancestor` and its subtypes, in the order of their keys.
inline stepmap::detail::number_set keys_of_kind(const object_table& table, table_index ancestor) {
    stepmap::detail::number_set found;
    for (table_index type = 0; type < table.types().size(); ++type) {
        if (table.keys(type).empty() || !table.types().is_a(type, ancestor))
            continue;

        for (const object_key key : table.keys(type))
            if (table.alive(key))
                found.push_back(key);
    }
    found.sort();
    return found;
}

/// References of one type made from a list of keys, without a vector for each entity.
template <class Ref>
class ref_range {
public:
    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using iterator_concept = std::forward_iterator_tag;
        using value_type = Ref;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = Ref;

        const std::uint64_t* at = nullptr;

        Ref operator*() const { return Ref(static_cast<object_key>(*at)); }
        iterator& operator++() {
            ++at;
            return *this;
        }
        iterator operator++(int) { return {at++}; }
        bool operator==(const iterator& other) const { return at == other.at; }
    };

    explicit ref_range(stepmap::detail::number_set keys) : keys_(std::move(keys)) {}

    [[nodiscard]] iterator begin() const { return {keys_.data()}; }
    [[nodiscard]] iterator end() const { return {keys_.data() + keys_.size()}; }
    [[nodiscard]] std::size_t size() const { return keys_.size(); }
    [[nodiscard]] bool empty() const { return keys_.empty(); }
    /// Null past the end.
    Ref operator[](std::size_t at) const {
        return Ref(at < size() ? static_cast<object_key>(keys_[at]) : 0);
    }

private:
    stepmap::detail::number_set keys_;
};

} // namespace stepmap::arm::detail
