#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace stepmap::arm {

namespace detail {
template <class Element, std::size_t Lower, bool Ordered, bool Optional>
class aggregate : public std::vector<Element> {
public:
    using std::vector<Element>::vector;

    aggregate() = default;
    aggregate(std::vector<Element> elements) : std::vector<Element>(std::move(elements)) {}

    // The vector's own copy compiles to a dozen more functions, for each type of element.
    aggregate(const aggregate& other)
        requires std::is_default_constructible_v<Element> && std::is_copy_assignable_v<Element>
        : std::vector<Element>(other.size()) {
        for (std::size_t at = 0; at < other.size(); ++at)
            (*this)[at] = other[at];
    }
    aggregate(const aggregate&) = default;
    aggregate(aggregate&&) noexcept = default;
    aggregate& operator=(const aggregate&) = default;
    aggregate& operator=(aggregate&&) noexcept = default;
    ~aggregate() = default;
};
} // namespace detail

/// `SET [Lower:?] OF Element`: a `std::vector` whose bound and uniqueness `validate` checks.
template <class Element, std::size_t Lower = 0>
using set = detail::aggregate<Element, Lower, false, false>;

/// `LIST [Lower:?] OF Element`: a `std::vector` whose bound `validate` checks.
template <class Element, std::size_t Lower = 0>
using list = detail::aggregate<Element, Lower, true, false>;

/// `SET [1:?] OF Element`, of which a file may have further members that the model does not show,
/// as a shape has solids. So it may be empty. `update` keeps the others.
template <class Element>
using partial_set = detail::aggregate<Element, 1, false, true>;

/// `OPTIONAL SET OF Element`. Empty means unset.
template <class Element>
using optional_set = detail::aggregate<Element, 0, false, true>;

/// `OPTIONAL LIST OF Element`. Empty means unset.
template <class Element>
using optional_list = detail::aggregate<Element, 0, true, true>;

} // namespace stepmap::arm
