#pragma once

#include <cstddef>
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
};
} // namespace detail

/// `SET [Lower:?] OF Element`: a `std::vector` whose bound and uniqueness `validate` checks.
template <class Element, std::size_t Lower = 0>
using set = detail::aggregate<Element, Lower, false, false>;

/// `LIST [Lower:?] OF Element`: a `std::vector` whose bound `validate` checks.
template <class Element, std::size_t Lower = 0>
using list = detail::aggregate<Element, Lower, true, false>;

/// `OPTIONAL SET OF Element`. Empty means unset.
template <class Element>
using optional_set = detail::aggregate<Element, 0, false, true>;

/// `OPTIONAL LIST OF Element`. Empty means unset.
template <class Element>
using optional_list = detail::aggregate<Element, 0, true, true>;

} // namespace stepmap::arm
