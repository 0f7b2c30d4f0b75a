#pragma once

#include <stepmap/express/detail/hot.hpp>
#include <stepmap/express/detail/huge_pages.hpp>

#include <cstddef>
#include <cstdlib>
#include <initializer_list>
#include <new>
#include <type_traits>

namespace stepmap::detail {

// NOLINTBEGIN(bugprone-sizeof-expression, bugprone-multi-level-*): elements may be pointers.

/// The memory of a `buffer`, whatever it holds.
class buffer_memory {
public:
    buffer_memory() = default;
    buffer_memory(const buffer_memory&) = delete;
    buffer_memory& operator=(const buffer_memory&) = delete;
    ~buffer_memory() { std::free(memory_); }

    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    [[nodiscard]] std::size_t capacity() const noexcept { return capacity_; }
    [[nodiscard]] bool empty() const noexcept { return size_ == 0; }

    void swap(buffer_memory& other) noexcept {
        void* const memory = memory_;
        const std::size_t size = size_;
        const std::size_t capacity = capacity_;
        memory_ = other.memory_;
        size_ = other.size_;
        capacity_ = other.capacity_;
        other.memory_ = memory;
        other.size_ = size;
        other.capacity_ = capacity;
    }

protected:
    /// Moves `count` elements to new memory; null where their bytes can simply be copied.
    using relocator = void (*)(void* to, void* from, std::size_t count);

    void grow(std::size_t wanted, std::size_t width, relocator relocate) {
        if (wanted <= capacity_)
            return;
        wanted = wanted < capacity_ * 2 ? capacity_ * 2 : wanted;
        if (wanted > ~std::size_t{0} / 2 / width)
            throw std::bad_alloc();
        void* const larger = std::realloc(relocate == nullptr ? memory_ : nullptr, wanted * width);
        if (larger == nullptr)
            throw std::bad_alloc();
        prefer_huge_pages(larger, wanted * width);
        if (relocate != nullptr) {
            relocate(larger, memory_, size_);
            std::free(memory_);
        }
        memory_ = larger;
        capacity_ = wanted;
    }

    void* memory_ = nullptr;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

/// The part of `std::vector` that the library's internals use. They have some fifty element types,
/// and a `std::vector` of each makes a header-only unit take 31% more instructions to compile (GCC
/// 12, envelope.cpp). `number_set` and `relation` stand in for `std::set` and `std::multimap`
/// for the same reason, and `slice` for `std::span`, which is slow in constant evaluation. The
/// standard's maps, mutex and atomics cost that unit little, and are used.
template <class T>
class buffer : public buffer_memory {
public:
    buffer() = default;
    explicit buffer(std::size_t count) { resize(count); }
    buffer(std::size_t count, const T& value) { assign(count, value); }
    buffer(const T* first, const T* last) { append(first, last); }
    buffer(std::initializer_list<T> values) { append(values.begin(), values.end()); }
    buffer(const buffer& other) : buffer_memory() { append(other.begin(), other.end()); }
    buffer(buffer&& other) noexcept : buffer_memory() { swap(other); }
    buffer& operator=(buffer other) noexcept {
        swap(other);
        return *this;
    }
    ~buffer() {
        if constexpr (!std::is_trivially_destructible_v<T>)
            truncate(0);
    }

    [[nodiscard]] T* data() noexcept { return static_cast<T*>(memory_); }
    [[nodiscard]] const T* data() const noexcept { return static_cast<const T*>(memory_); }
    [[nodiscard]] T* begin() noexcept { return static_cast<T*>(memory_); }
    [[nodiscard]] const T* begin() const noexcept { return static_cast<const T*>(memory_); }
    [[nodiscard]] T* end() noexcept { return static_cast<T*>(memory_) + size_; }
    [[nodiscard]] const T* end() const noexcept { return static_cast<const T*>(memory_) + size_; }
    T& operator[](std::size_t at) noexcept { return static_cast<T*>(memory_)[at]; }
    const T& operator[](std::size_t at) const noexcept {
        return static_cast<const T*>(memory_)[at];
    }
    [[nodiscard]] T& back() noexcept { return static_cast<T*>(memory_)[size_ - 1]; }
    [[nodiscard]] const T& back() const noexcept {
        return static_cast<const T*>(memory_)[size_ - 1];
    }

    void reserve(std::size_t count) {
        if constexpr (std::is_trivially_copyable_v<T>)
            grow(count, sizeof(T), nullptr);
        else
            grow(count, sizeof(T), relocate);
    }

    /// Reserves by a guess, so that a large table need not move, if there is that much room.
    void expect(std::size_t count) noexcept {
        try {
            reserve(count);
        } catch (const std::bad_alloc&) { // NOLINT(*-empty-catch): it then grows as it must.
        }
    }

    /// Gives back what `expect` took in vain. The elements may move.
    void fit() noexcept {
        static_assert(std::is_trivially_copyable_v<T>);
        if (void* const smaller = size_ != 0 ? std::realloc(memory_, size_ * sizeof(T)) : nullptr) {
            memory_ = smaller;
            capacity_ = size_;
        }
    }

    /// By value, so that an element of this buffer may be passed.
    STEPMAP_DETAIL_HOT void push_back(T value) {
        if (size_ == capacity_)
            reserve(size_ + 4);
        ::new (static_cast<T*>(memory_) + size_) T(static_cast<T&&>(value));
        ++size_;
    }

    /// Appends a default value, to be filled in place.
    STEPMAP_DETAIL_HOT T& add() {
        if (size_ == capacity_)
            reserve(size_ + 4);
        return *::new (static_cast<T*>(memory_) + size_++) T;
    }

    /// The values must not lie in this buffer.
    void append(const T* first, const T* last) {
        if (const auto count = static_cast<std::size_t>(last - first); count > capacity_ - size_)
            reserve(size_ + count);
        for (; first != last; ++first, ++size_)
            ::new (static_cast<T*>(memory_) + size_) T(*first);
    }

    void assign(std::size_t count, const T& value) {
        truncate(0);
        reserve(count);
        for (; size_ < count; ++size_)
            ::new (static_cast<T*>(memory_) + size_) T(value);
    }

    void resize(std::size_t count) {
        truncate(count);
        reserve(count);
        T* const last = static_cast<T*>(memory_) + count;
        for (T* next = static_cast<T*>(memory_) + size_; next != last; ++next)
            ::new (next) T();
        size_ = count;
    }

    /// Keeps the first `count` elements.
    void truncate(std::size_t count) noexcept {
        if constexpr (!std::is_trivially_destructible_v<T>)
            for (std::size_t at = count; at < size_; ++at)
                static_cast<T*>(memory_)[at].~T();
        size_ = count < size_ ? count : size_;
    }
    void pop_back() noexcept { truncate(size_ - 1); }
    void clear() noexcept { truncate(0); }

private:
    static void relocate(void* to, void* from, std::size_t count) {
        for (std::size_t at = 0; at < count; ++at) {
            ::new (static_cast<T*>(to) + at) T(static_cast<T&&>(static_cast<T*>(from)[at]));
            static_cast<T*>(from)[at].~T();
        }
    }
};

// NOLINTEND(bugprone-sizeof-expression, bugprone-multi-level-*)

} // namespace stepmap::detail

namespace stepmap::arm::detail {
using stepmap::detail::buffer;
} // namespace stepmap::arm::detail

namespace stepmap::mim::detail {
using stepmap::detail::buffer;
} // namespace stepmap::mim::detail

namespace stepmap::p21::detail {
using stepmap::detail::buffer;
} // namespace stepmap::p21::detail
