#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mim/detail/lexical.hpp>

#include <atomic>
#include <cstddef>
#include <string_view>
#include <utility>

namespace stepmap::mim::detail {

struct text_position {
    std::size_t line = 0;
    std::size_t column = 0;
};

/// Turns offsets in one text into lines and columns. It is built when first asked, by whichever
/// thread asks. CR, LF and CRLF each end a line.
class line_index {
public:
    line_index() = default;
    line_index(const line_index&) = delete;
    line_index(line_index&&) = delete;
    line_index& operator=(const line_index&) = delete;
    line_index& operator=(line_index&&) = delete;
    ~line_index() { delete built_.load(); }

    [[nodiscard]] text_position position(std::string_view text, std::size_t offset) const {
        milestone found = milestones_of(text)[offset / stride];
        advance(found, text, offset - (offset % stride), offset);
        return {found.line, offset - found.line_start + 1};
    }

private:
    struct milestone {
        std::size_t line = 1;
        std::size_t line_start = 0;
    };
    using milestones = buffer<milestone>;

    static constexpr std::size_t stride = 1024;

    static void advance(milestone& state, std::string_view text, std::size_t from,
                        std::size_t to) noexcept {
        const char* const last = text_begin(text) + to;
        for (const char* at = text_begin(text) + from;
             (at = fastest_search::find<'\n', '\r'>(at, last)) != last; ++at) {
            if (*at == '\r' && at + 1 != text_end(text) && at[1] == '\n')
                continue;
            ++state.line;
            state.line_start = static_cast<std::size_t>(at + 1 - text_begin(text));
        }
    }

    const milestones& milestones_of(std::string_view text) const {
        const milestones* ready = built_.load();
        if (ready != nullptr)
            return *ready;
        milestones made((text.size() / stride) + 1);
        milestone state;
        for (std::size_t index = 1; index != made.size(); ++index) {
            advance(state, text, (index - 1) * stride, index * stride);
            made[index] = state;
        }
        const auto* const offered = new milestones(std::move(made));
        if (built_.compare_exchange_strong(ready, offered))
            return *offered;
        delete offered; // Another thread was first.
        return *ready;
    }

    mutable std::atomic<const milestones*> built_{nullptr};
};

} // namespace stepmap::mim::detail
