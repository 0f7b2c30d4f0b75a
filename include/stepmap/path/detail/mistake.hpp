#pragma once

#include <cstddef>
#include <cstdint>

namespace stepmap::detail {

/// Why a path or a mapping does not compile.
enum class mistake_kind : std::uint8_t {
    none,
    syntax,
    unknown_name,
    unknown_attribute,
    ambiguous_attribute,
    not_connected,
    literal_does_not_fit,
    end_does_not_fit,
    unknown_arm_entity,
    unmapped_attribute,
    unfilled_attribute,
    attribute_not_repeated,
    no_element,
    name_declared_twice,
};

/// A short text that constant evaluation puts together.
class short_text {
public:
    static constexpr std::size_t capacity = 96;

    constexpr void append(const char* first, std::size_t count = capacity) {
        for (; count != 0 && *first != '\0' && size_ < capacity; --count)
            letters_[size_++] = *first++;
    }

    [[nodiscard]] constexpr std::size_t size() const { return size_; }
    constexpr char operator[](std::size_t at) const { return letters_[at]; }

private:
    char letters_[capacity]{};
    std::size_t size_ = 0;
};

/// The first mistake in a mapping.
struct mistake {
    mistake_kind kind = mistake_kind::none;
    short_text word{};       ///< At which it was found.
    short_text of{};         ///< The entity, if the word is an attribute.
    short_text where{};      ///< As `own_module.cpp:31`.
    std::size_t mapping = 0; ///< Its number in the schema.

    /// Keeps the first. Returns false, so that a check can end with it.
    constexpr bool set(mistake_kind cause, const char* first,
                       std::size_t count = short_text::capacity) {
        if (kind == mistake_kind::none) {
            kind = cause;
            word.append(first, count);
        }
        return false;
    }

    constexpr bool set(mistake_kind cause, const char* entity, const char* attribute) {
        if (kind == mistake_kind::none)
            of.append(entity);
        return set(cause, attribute);
    }

    constexpr void place_at(const char* file, int line) {
        const char* name = file;
        for (; *file != '\0'; ++file)
            if (*file == '/' || *file == '\\')
                name = file + 1;
        where.append(name);
        where.append(":");
        int power = 1;
        while (power * 10 <= line)
            power *= 10;
        for (; power != 0; power /= 10)
            where.append(&"0123456789"[line / power % 10], 1);
    }
};

} // namespace stepmap::detail
