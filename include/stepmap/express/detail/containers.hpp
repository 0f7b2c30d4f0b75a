#pragma once

#include <stepmap/express/detail/buffer.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <string>

// The internals keep to these few, since each further instantiation costs every user compile time.
namespace stepmap::detail {

/// Trees rather than hash tables: no choice of keys can make them slow.
using text_table = std::map<std::string, std::uint64_t>;
using number_table = std::map<std::uint64_t, std::uint64_t>;

/// Two 32-bit numbers as one, which sorts by the first.
constexpr std::uint64_t pair_of(std::uint64_t high, std::uint64_t low) noexcept {
    return high << 32U | low;
}
constexpr std::uint32_t high_of(std::uint64_t pair) noexcept {
    return static_cast<std::uint32_t>(pair >> 32U);
}
constexpr std::uint32_t low_of(std::uint64_t pair) noexcept {
    return static_cast<std::uint32_t>(pair);
}

/// Numbers that are gathered first, then sorted, and then looked up.
class number_set : public buffer<std::uint64_t> {
public:
    /// Also drops repeats.
    void sort() {
        std::size_t kept = 1;
        while (kept < size() && data()[kept - 1] < data()[kept])
            ++kept;
        if (kept >= size())
            return;
        std::sort(begin(), end());
        kept = 1;
        for (const std::uint64_t number : *this)
            if (number != data()[kept - 1])
                data()[kept++] = number;
        truncate(kept);
    }

    /// The first that is not less than `least`.
    [[nodiscard]] const std::uint64_t* from(std::uint64_t least) const {
        return std::lower_bound(begin(), end(), least);
    }

    [[nodiscard]] bool contains(std::uint64_t number) const {
        const std::uint64_t* found = from(number);
        return found != end() && *found == number;
    }
};

/// Owns an object whose address must not change.
template <class T>
class boxed {
public:
    explicit boxed(T* owned = nullptr) noexcept : owned_(owned) {}
    boxed(boxed&& other) noexcept : owned_(other.owned_) { other.owned_ = nullptr; }
    boxed& operator=(boxed&& other) noexcept {
        T* const taken = other.owned_;
        other.owned_ = owned_;
        owned_ = taken;
        return *this;
    }
    ~boxed() { delete owned_; }

    [[nodiscard]] T* get() const noexcept { return owned_; }

private:
    T* owned_;
};

/// Shares an object, as `std::shared_ptr<T>` does, but with one kind of control block for all `T`.
template <class T>
class shared {
public:
    shared() = default;
    explicit shared(T* owned) : owner_(static_cast<const void*>(owned), &destroy) {}

    [[nodiscard]] T* get() const noexcept {
        return const_cast<T*>(static_cast<const T*>(owner_.get()));
    }
    T* operator->() const noexcept { return get(); }
    T& operator*() const noexcept { return *get(); }
    [[nodiscard]] const std::shared_ptr<const void>& owner() const noexcept { return owner_; }

private:
    static void destroy(const void* owned) { delete static_cast<const T*>(owned); }

    std::shared_ptr<const void> owner_;
};

} // namespace stepmap::detail

namespace stepmap::mim::detail {
using stepmap::detail::buffer;
using stepmap::detail::number_set;
using stepmap::detail::number_table;
using stepmap::detail::shared;
using stepmap::detail::text_table;
} // namespace stepmap::mim::detail

namespace stepmap::arm::detail {
using stepmap::detail::buffer;
} // namespace stepmap::arm::detail

namespace stepmap::p21::detail {
using stepmap::detail::buffer;
} // namespace stepmap::p21::detail
