#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mim/detail/text/lexical.hpp>

#include <cstddef>
#include <mutex>
#include <string_view>

namespace stepmap::mim::detail {

struct text_position {
    std::size_t line = 0;
    std::size_t column = 0;
};

/// Turns offsets in one text into lines and columns. It is built as far as it is asked, by
/// whichever thread asks. CR, LF and CRLF each end a line.
class line_index {
public:
    [[nodiscard]] text_position position(std::string_view text, std::size_t offset) const {
        milestone found = milestone_before(text, offset);
        advance(found, text, offset - (offset % stride), offset);
        return {found.line, offset - found.line_start + 1};
    }

private:
    struct milestone {
        std::size_t line = 1;
        std::size_t line_start = 0;
    };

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

    milestone milestone_before(std::string_view text, std::size_t offset) const {
        const std::lock_guard<std::mutex> lock(building_);
        while (built_.size() <= offset / stride) {
            milestone next = built_.empty() ? milestone{} : built_.back();
            if (!built_.empty())
                advance(next, text, (built_.size() - 1) * stride, built_.size() * stride);
            built_.push_back(next);
        }
        return built_[offset / stride];
    }

    mutable std::mutex building_;
    mutable buffer<milestone> built_;
};

} // namespace stepmap::mim::detail
