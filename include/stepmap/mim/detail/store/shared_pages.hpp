#pragma once

#include <stepmap/express/detail/buffer.hpp>

#include <array>
#include <atomic>
#include <cstddef>
#include <utility>

namespace stepmap::mim::detail {

/// A growing array whose copies share each page until one of them writes to it. Growth moves
/// nothing, so the peak memory is the final size.
template <class T>
class shared_pages {
public:
    static constexpr std::size_t page_size = 512;

    shared_pages() = default;
    shared_pages(shared_pages&& other) noexcept { pages_.swap(other.pages_); }

    shared_pages(const shared_pages& other) : pages_(other.pages_) {
        for (page* held : pages_)
            ++held->owners;
    }

    shared_pages& operator=(shared_pages other) noexcept {
        pages_.swap(other.pages_);
        return *this;
    }

    ~shared_pages() {
        for (page* held : pages_)
            release(held);
    }

    /// Always a multiple of `page_size`.
    [[nodiscard]] std::size_t capacity() const noexcept { return pages_.size() * page_size; }

    [[nodiscard]] const T& operator[](std::size_t index) const noexcept {
        return pages_[index / page_size]->items[index % page_size];
    }

    [[nodiscard]] T& edit(std::size_t index) {
        page*& held = pages_[index / page_size];
        if (held->owners.load(std::memory_order_acquire) != 1)
            unshare(held);
        return held->items[index % page_size];
    }

    /// Makes `index` valid; new elements are value-initialised.
    void reach(std::size_t index) {
        while (capacity() <= index)
            add_page();
    }

private:
    // Not a shared_ptr: its `use_count` does not order a write after another thread's last read.
    struct page {
        std::array<T, page_size> items{};
        std::atomic<std::size_t> owners{1};
    };

    static void release(page* held) noexcept {
        if (--held->owners == 0)
            delete held;
    }

    static void unshare(page*& held) { release(std::exchange(held, new page{held->items})); }

    void add_page() {
        if (pages_.size() == pages_.capacity()) // First, so that no page can leak.
            pages_.reserve((2 * pages_.size()) + 1);
        pages_.push_back(new page);
    }

    buffer<page*> pages_;
};

} // namespace stepmap::mim::detail
