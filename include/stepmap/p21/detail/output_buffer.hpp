#pragma once

#include <stepmap/p21/detail/utf16.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace stepmap::p21::detail {

/// Gathers small pieces of text into large writes, in the code units of the file.
class output_buffer {
public:
    /// `sink(std::string_view)` takes the bytes, and must outlive the buffer.
    template <class Sink>
    output_buffer(Sink& sink, code_units units)
        : target_(&sink),
          sink_([](void* target, std::string_view bytes) { (*static_cast<Sink*>(target))(bytes); }),
          units_(units) {}

    /// `text` holds whole characters.
    void put(std::string_view text) {
        if (units_ != code_units::bytes) {
            const char* const end = mim::detail::text_end(text);
            for (const char* at = mim::detail::text_begin(text); at != end; flush_if_full())
                append_utf16(mim::detail::take_utf8(at, end), units_, pending_);
        } else if (text.size() >= batch) {
            flush();
            sink_(target_, text);
        } else {
            pending_ += text;
            flush_if_full();
        }
    }

    void finish(std::string_view last_bytes) {
        pending_ += last_bytes;
        flush();
    }

private:
    static constexpr std::size_t batch = 65536;

    void flush() {
        sink_(target_, pending_);
        pending_.clear();
    }

    void flush_if_full() {
        if (pending_.size() >= batch)
            flush();
    }

    void* target_;
    void (*sink_)(void*, std::string_view);
    code_units units_;
    std::string pending_;
};

} // namespace stepmap::p21::detail
