#pragma once

#include <stepmap/express/fixed_string.hpp>

#include <cstddef>
#include <cstdint>

namespace stepmap::detail {

/// Why a path or a mapping does not compile.
enum class why : std::uint8_t {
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
};

/// The first fault of a mapping, and the word at which it was found.
struct fault {
    static constexpr std::size_t longest = 96;

    why reason = why::none;
    char word[longest]{};
    std::size_t size = 0;

    constexpr void append(const char* first, std::size_t count = longest) {
        for (; count != 0 && *first != '\0' && size + 1 < longest; --count)
            word[size++] = *first++;
    }

    /// Keeps the first. Returns false, so that a check can end with it.
    constexpr bool set(why cause, const char* first, std::size_t count = longest) {
        if (reason == why::none) {
            reason = cause;
            append(first, count);
        }
        return false;
    }

    constexpr bool set(why cause, const char* entity, const char* attribute) {
        if (reason == why::none) {
            set(cause, entity);
            append(".");
            append(attribute);
        }
        return false;
    }

    template <std::size_t Size>
    [[nodiscard]] constexpr fixed_string<Size + 1> spelt(std::size_t from) const {
        fixed_string<Size + 1> text;
        for (std::size_t at = 0; at < Size; ++at)
            text.text[at] = word[from + at];
        text.text[Size] = '\0'; // Clang prints the text as numbers unless this is assigned.
        return text;
    }

    /// Where the part after the dot begins; 0 if there is none.
    [[nodiscard]] constexpr std::size_t after_dot() const {
        for (std::size_t at = 1; at + 1 < size; ++at)
            if (word[at] == '.')
                return at + 1;
        return 0;
    }
};

/// The compiler names `Word` (and `Of`, its entity) where it reports the failed assertion. They
/// are two arguments because Clang cuts a long one short.
template <class Mapping, why Reason, fixed_string Word, fixed_string Of>
constexpr bool offending_word() {
    static_assert(Reason != why::syntax, "stepmap: this cannot stand here in a reference path");
    static_assert(Reason != why::unknown_name,
                  "stepmap: the schema has no MIM entity or type of this name; is it misspelt, or "
                  "missing from the module's mim_declarations?");
    static_assert(Reason != why::unknown_attribute,
                  "stepmap: the MIM entity has no attribute of this name");
    static_assert(Reason != why::ambiguous_attribute,
                  "stepmap: this attribute is inherited twice; name the entity that declares it");
    static_assert(Reason != why::not_connected,
                  "stepmap: this step does not connect with the one before it");
    static_assert(Reason != why::literal_does_not_fit,
                  "stepmap: this literal is not of the attribute's type");
    static_assert(Reason != why::end_does_not_fit,
                  "stepmap: the end of the path does not fit this ARM attribute");
    static_assert(
        Reason != why::unknown_arm_entity,
        "stepmap: this ARM entity or attribute is not in the schema, or cannot stand here");
    static_assert(Reason != why::unmapped_attribute,
                  "stepmap: this ARM attribute is left unmapped; add a map<> clause for it");
    static_assert(Reason != why::unfilled_attribute,
                  "stepmap: this mandatory MIM attribute is left unfilled; map it, or add a fill");
    static_assert(Reason != why::attribute_not_repeated,
                  "stepmap: a subtype must repeat this inherited attribute, as it is or narrowed");
    static_assert(Reason != why::no_element,
                  "stepmap: this ARM entity is not abstract, so its mapping needs an element");
    return false;
}

/// Stops the compilation if `Found` is a fault.
template <class Mapping, const fault& Found>
constexpr bool accept() {
    if constexpr (Found.reason == why::none) {
        return true;
    } else {
        constexpr std::size_t split = Found.after_dot();
        return offending_word<Mapping, Found.reason,
                              Found.template spelt<Found.size - split>(split),
                              Found.template spelt<(split == 0 ? 0 : split - 1)>(0)>();
    }
}

} // namespace stepmap::detail
