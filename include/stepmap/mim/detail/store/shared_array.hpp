#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/hot.hpp>

#include <atomic>
#include <cstddef>
#include <utility>

namespace stepmap::mim::detail {

/// A growing array that its copies share until one of them writes to it.
template <class T>
class shared_array {
public:
    shared_array() = default;
    shared_array(shared_array&& other) noexcept : held_(std::exchange(other.held_, nullptr)) {}
    shared_array(const shared_array& other) noexcept : held_(other.held_) {
        if (held_ != nullptr)
            ++held_->owners;
    }
    shared_array& operator=(shared_array other) noexcept {
        std::swap(held_, other.held_);
        return *this;
    }
    ~shared_array() { release(held_); }

    [[nodiscard]] std::size_t size() const noexcept {
        return held_ != nullptr ? held_->items.size() : 0;
    }
    [[nodiscard]] const T& operator[](std::size_t index) const noexcept {
        return held_->items[index];
    }

    /// The items, for this array alone.
    [[nodiscard]] STEPMAP_DETAIL_HOT buffer<T>& edit() {
        if (held_ == nullptr || held_->owners.load(std::memory_order_acquire) != 1)
            unshare();
        return held_->items;
    }

private:
    // Not a shared_ptr: its `use_count` does not order a write after another thread's last read.
    struct block {
        buffer<T> items{};
        std::atomic<std::size_t> owners{1};
    };

    static void release(block* held) noexcept {
        if (held != nullptr && --held->owners == 0)
            delete held;
    }

    void unshare() {
        release(std::exchange(held_, held_ != nullptr ? new block{held_->items} : new block));
    }

    block* held_ = nullptr;
};

} // namespace stepmap::mim::detail
