#pragma once

#include <stepmap/express/detail/check_size.hpp>
#include <stepmap/express/detail/huge_pages.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/express/limits.hpp>
#include <stepmap/p21/detail/c_file.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <ios>
#include <istream>
#include <memory>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

namespace stepmap::p21::detail {

/// Bytes in memory, with what keeps them there.
struct owned_bytes {
    std::shared_ptr<const void> owner;
    std::string_view view;
};

[[noreturn]] inline void refuse_for_memory() {
    stepmap::detail::refuse("out-of-memory", "not enough memory to read the input");
}

/// Memory that is never cleared, and that `realloc` can grow without holding two copies.
class input_buffer {
public:
    /// `expected` is the size of the input, or 0 if that is not known.
    input_buffer(std::uint64_t expected, const limits& bounds) : bounds_(bounds) {
        stepmap::detail::check_size(expected, bounds);
        reserve(expected + 1); // The spare byte lets one read find the end.
    }

    /// Calls `read(char*, std::size_t)` until it gives fewer bytes than it was asked for.
    template <class Read>
    owned_bytes fill(Read read) && {
        constexpr std::uint64_t least_growth = 65536;
        for (;;) {
            size_ += read(bytes_.get() + size_, capacity_ - size_);
            stepmap::detail::check_size(size_, bounds_);
            if (size_ != capacity_)
                break;
            const std::uint64_t wanted = std::uint64_t{size_} + (size_ / 2) + least_growth;
            reserve(wanted <= bounds_.file_size ? wanted : bounds_.file_size + 1);
        }
        const std::string_view view(bytes_.get(), size_);
        void (*const release)(const void*) = [](const void* bytes) {
            releaser{}(static_cast<char*>(const_cast<void*>(bytes)));
        };
        return {std::shared_ptr<const void>(static_cast<const void*>(bytes_.release()), release),
                view};
    }

private:
    // NOLINTBEGIN(*-no-malloc, *-owning-memory): only `realloc` grows in place.
    struct releaser {
        void operator()(char* bytes) const noexcept { std::free(bytes); }
    };

    void reserve(std::uint64_t capacity) {
        char* const old = bytes_.release();
        void* const grown = std::in_range<std::size_t>(capacity)
                                ? std::realloc(old, static_cast<std::size_t>(capacity))
                                : nullptr;
        bytes_.reset(grown != nullptr ? static_cast<char*>(grown) : old);
        if (grown == nullptr)
            stepmap::detail::refuse("out-of-memory", "not enough memory for an input of " +
                                                         std::to_string(capacity - 1) + " bytes");
        capacity_ = static_cast<std::size_t>(capacity);
        stepmap::detail::prefer_huge_pages(grown, capacity_);
    }
    // NOLINTEND(*-no-malloc, *-owning-memory)

    limits bounds_;
    std::unique_ptr<char, releaser> bytes_;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

inline owned_bytes bytes_of_text(std::string_view text, const limits& bounds) {
    return input_buffer(text.size(), bounds).fill([&](char* into, std::size_t room) {
        return text.copy(into, room);
    });
}

inline owned_bytes bytes_of_file(const std::filesystem::path& path, const limits& bounds) {
    std::error_code failure;
    if (std::filesystem::is_directory(path, failure))
        stepmap::detail::refuse("not-part21", quoted_path(path) + " is a folder, not a file");
    const c_file file = open_file(path, "rb");
    if (!file)
        refuse_io("open", path);
    const std::uintmax_t size = std::filesystem::file_size(path, failure);
    return input_buffer(failure ? 0 : size, bounds).fill([&](char* into, std::size_t room) {
        const std::size_t count = std::fread(into, 1, room, file.get());
        if (std::ferror(file.get()) != 0)
            refuse_io("read", path);
        return count;
    });
}

inline owned_bytes bytes_of_stream(std::istream& stream, const limits& bounds) {
    if (!stream)
        stepmap::detail::refuse("io", "cannot read from the stream: it is not open or has failed");
    // Through the buffer, since reaching the end must not set failbit or throw.
    return input_buffer(0, bounds).fill([&](char* into, std::size_t room) {
        try {
            return static_cast<std::size_t>(
                stream.rdbuf()->sgetn(into, static_cast<std::streamsize>(room)));
        } catch (const std::ios_base::failure& failure) {
            stepmap::detail::refuse("io",
                                    std::string("cannot read from the stream: ") + failure.what());
        }
    });
}

} // namespace stepmap::p21::detail
