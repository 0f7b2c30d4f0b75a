#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <vector>

namespace stepmap::mim::detail {

/// A growing array whose copies share each page until one of them writes to it. Growth moves
/// nothing, so the peak memory is the final size.
template <class T>
class shared_pages {
public:
    static constexpr std::size_t page_size = 512;

    /// Always a multiple of `page_size`.
    [[nodiscard]] std::size_t capacity() const noexcept { return pages_.size() * page_size; }

    [[nodiscard]] const T& operator[](std::size_t index) const noexcept {
        return (*pages_[index / page_size])[index % page_size];
    }

    [[nodiscard]] T& edit(std::size_t index) {
        std::shared_ptr<page>& held = pages_[index / page_size];
        if (held.use_count() != 1)
            held = std::make_shared<page>(*held);
        else // `use_count` orders nothing; a change of the count puts us after the last reader.
            std::shared_ptr<page>(held).reset();
        return (*held)[index % page_size];
    }

    /// Makes `index` valid; new elements are value-initialised.
    void reach(std::size_t index) {
        while (capacity() <= index)
            pages_.push_back(std::make_shared<page>());
    }

private:
    using page = std::array<T, page_size>;
    std::vector<std::shared_ptr<page>> pages_;
};

} // namespace stepmap::mim::detail
