#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/shared.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::mim::detail {

/// Keeps text at a fixed address for as long as the arena or a copy of it lives.
class text_arena {
public:
    text_arena() = default;
    ~text_arena() = default;

    // A copy shares what is written, but not the room that is left.
    text_arena(const text_arena& other) : blocks_(other.blocks_) {}
    text_arena(text_arena&& other) noexcept
        : blocks_(std::move(other.blocks_)), owns_last_(std::exchange(other.owns_last_, false)) {}

    text_arena& operator=(const text_arena& other) { return *this = text_arena(other); }
    text_arena& operator=(text_arena&& other) noexcept {
        blocks_ = std::move(other.blocks_);
        owns_last_ = std::exchange(other.owns_last_, false);
        return *this;
    }

    std::string_view keep(std::string_view text) {
        if (!owns_last_ || blocks_.back()->capacity() - blocks_.back()->size() < text.size())
            open_block(text.size());
        std::string& block = *blocks_.back();
        const std::size_t offset = block.size();
        block += text;
        return {block.data() + offset, text.size()};
    }

private:
    static constexpr std::size_t smallest_block = 1024;
    static constexpr std::size_t largest_block = std::size_t{1} << 20U;

    void open_block(std::size_t needed) {
        std::size_t size = owns_last_ ? 2 * blocks_.back()->capacity() : smallest_block;
        size = size < largest_block ? size : largest_block;
        stepmap::detail::shared block(new std::string());
        block->reserve(size < needed ? needed : size);
        blocks_.push_back(std::move(block));
        owns_last_ = true;
    }

    buffer<stepmap::detail::shared<std::string>> blocks_;
    bool owns_last_ = false;
};

} // namespace stepmap::mim::detail
