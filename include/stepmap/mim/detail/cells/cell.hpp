#pragma once

#include <stepmap/express/diagnostic.hpp>
#include <stepmap/mim/detail/forward.hpp>
#include <stepmap/mim/detail/text/lexical.hpp>
#include <stepmap/mim/detail/text/real_number.hpp>

#include <charconv>
#include <cstdint>
#include <string_view>
#include <system_error>

namespace stepmap::mim::detail {

enum class cell_kind : std::uint8_t {
    unset,
    derived,
    integer,
    real,
    string,
    enumeration,
    binary,
    reference,
    list,
    typed,
    part
};

/// One value of a decoded instance. Cells lie in pre-order and point into the instance's text.
struct cell {
    /// The token's first byte; for `typed` and `part`, the keyword's.
    const char* text;
    /// For `reference`, the target's slot or `no_slot`. For `list`, `typed` and `part`, the number
    /// of descendants that follow. Otherwise the token's length, delimiters included.
    std::uint32_t link;
    cell_kind kind;
    /// A string whose bytes between the apostrophes are its value.
    bool plain;
};

/// How much of a value a message shows.
inline constexpr std::size_t longest_quoted = 40;

constexpr bool has_descendants(const cell& value) noexcept {
    return value.kind >= cell_kind::list;
}

/// The cell after `value` and all its descendants.
constexpr const cell* sibling_after(const cell* value) noexcept {
    return value + 1 + (has_descendants(*value) ? value->link : 0);
}

/// The values directly inside a list or part.
class children {
public:
    struct iterator {
        const cell* at;
        const cell& operator*() const { return *at; }
        void operator++() { at = sibling_after(at); }
        bool operator!=(const iterator& other) const { return at != other.at; }
    };

    explicit children(const cell& parent) : parent_(&parent) {}
    [[nodiscard]] iterator begin() const { return {parent_ + 1}; }
    [[nodiscard]] iterator end() const { return {sibling_after(parent_)}; }

private:
    const cell* parent_;
};

/// One past the last byte of the value.
inline const char* end_of(const cell& value) noexcept {
    if (has_descendants(value))
        return skip_parentheses<portable_search>(value.text, nullptr);
    if (value.kind == cell_kind::reference)
        return skip_digits(value.text + 1, nullptr);
    return value.text + value.link;
}

/// The name of a typed value, a part or an enumeration value, as written.
inline std::string_view keyword_of(const cell& value) noexcept {
    if (value.kind == cell_kind::enumeration)
        return {value.text + 1, value.link - 2};
    return text_between(value.text, skip_keyword(value.text, nullptr));
}

/// The id that a reference names.
inline instance_id id_of(const cell& value) noexcept {
    const char* digits = value.text + 1;
    instance_id id = 0;
    read_id(digits, nullptr, id);
    return id;
}

/// False unless `value` is an integer that fits.
inline bool to_integer(const cell& value, std::int64_t& out) noexcept {
    if (value.kind != cell_kind::integer)
        return false;
    const char* first = *value.text == '+' ? value.text + 1 : value.text;
    return std::from_chars(first, value.text + value.link, out).ec == std::errc{};
}

/// False unless `value` is a real or an integer within the range of `double`.
inline bool to_real(const cell& value, double& out) noexcept {
    if (value.kind != cell_kind::real && value.kind != cell_kind::integer)
        return false;
    const char* first = *value.text == '+' ? value.text + 1 : value.text;
    return read_real(first, value.text + value.link, out);
}

inline constexpr double largest_exact = 9e15; ///< Below 2^53, so no real has been rounded.

/// Whether `value` is a number that a `double` cannot hold or, if `as_integer`, `whole_number`.
inline bool is_out_of_range(const cell& value, bool as_integer) noexcept {
    std::int64_t integer = 0;
    double real = 0;
    if ((value.kind != cell_kind::real && value.kind != cell_kind::integer) ||
        to_integer(value, integer))
        return false;
    return !to_real(value, real) || (as_integer && (real > largest_exact || real < -largest_exact));
}

/// Reads an integer, also one spelt as a real without a fraction.
inline bool whole_number(const cell& value, std::int64_t& result) {
    if (value.kind == cell_kind::integer)
        return to_integer(value, result);
    double real = 0;
    if (value.kind != cell_kind::real || !to_real(value, real) || real > largest_exact ||
        real < -largest_exact)
        return false;
    result = static_cast<std::int64_t>(real);
    return static_cast<double>(result) == real;
}

} // namespace stepmap::mim::detail
