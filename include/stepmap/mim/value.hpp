#pragma once

#include <stepmap/express/diagnostic.hpp>
#include <stepmap/express/error.hpp>

#include <boost/variant2/variant.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace stepmap::mim {

class value;

/// `$`: an optional attribute without a value.
struct unset {
    friend bool operator==(unset, unset) = default;
};

/// `*`: an attribute that a subtype derives.
struct derived {
    friend bool operator==(derived, derived) = default;
};

/// `.NAME.`, held in lower case. BOOLEAN and LOGICAL values are `t`, `f` and `u`.
struct enumeration {
    std::string name;
    friend bool operator==(const enumeration&, const enumeration&) = default;
};

/// A BINARY value: a `'0'` or `'1'` for each bit.
struct binary {
    std::string bits;
    friend bool operator==(const binary&, const binary&) = default;
};

/// `#id`.
struct reference {
    instance_id id = 0;
    friend bool operator==(reference, reference) = default;
};

/// Any aggregate: LIST, SET, BAG or ARRAY.
using list = std::vector<value>;

/// A value with the name of its defined type, as a SELECT needs: `LENGTH_MEASURE(2.5)`.
class typed {
public:
    typed(std::string type_name, value held);

    /// In lower case.
    [[nodiscard]] const std::string& name() const noexcept { return name_; }
    [[nodiscard]] const value& content() const noexcept { return *content_; }

    friend bool operator==(const typed& left, const typed& right);

private:
    std::string name_;
    std::shared_ptr<const value> content_;
};

/// One parameter of an instance. It converts from each alternative: `list{1, 2.5, "text"}`.
class value {
public:
    /// Strings are UTF-8.
    using variant_type = boost::variant2::variant<unset, derived, std::int64_t, double, std::string,
                                                  enumeration, binary, reference, list, typed>;

    // NOLINTBEGIN(*-explicit-constructor, *-explicit-conversions): values are written as literals.
    value() = default;
    value(unset /*none*/) {}
    value(derived mark) : held_(at<1>{}, mark) {}
    value(double real) : held_(at<3>{}, real) {}
    value(std::string text) : held_(at<4>{}, std::move(text)) {}
    value(std::string_view text) : value(std::string(text)) {}
    value(const char* text) : value(std::string(text)) {}
    value(enumeration item) : held_(at<5>{}, std::move(item)) {}
    value(binary data) : held_(at<6>{}, std::move(data)) {}
    value(reference target) : held_(at<7>{}, target) {}
    value(list items) : held_(at<8>{}, std::move(items)) {}
    value(typed named) : held_(at<9>{}, std::move(named)) {}
    value(std::nullptr_t) = delete;

    /// `bool` gives `.T.` or `.F.`.
    template <class Bool>
        requires std::is_same_v<Bool, bool>
    value(Bool truth) : value(enumeration{truth ? "t" : "f"}) {}

    /// Throws `error` if the number does not fit `std::int64_t`.
    template <class Integer>
        requires(std::is_integral_v<Integer> && !std::is_same_v<Integer, bool>)
    value(Integer number) : held_(at<2>{}, static_cast<std::int64_t>(number)) {
        if (!std::in_range<std::int64_t>(number))
            stepmap::detail::refuse("number-out-of-range", "an integer does not fit 64 bits");
    }
    // NOLINTEND(*-explicit-constructor, *-explicit-conversions)

    template <class T>
    [[nodiscard]] bool is() const noexcept {
        return boost::variant2::holds_alternative<T>(held_);
    }

    /// Null if the value is not a `T`.
    template <class T>
    [[nodiscard]] const T* get_if() const noexcept {
        return boost::variant2::get_if<T>(&held_);
    }
    template <class T>
    [[nodiscard]] T* get_if() noexcept {
        return boost::variant2::get_if<T>(&held_);
    }

    /// Throws `error` if the value is not a `T`.
    template <class T>
    [[nodiscard]] const T& as() const {
        return present(get_if<T>());
    }
    template <class T>
    [[nodiscard]] T& as() {
        return present(get_if<T>());
    }

    /// For `boost::variant2::visit`.
    [[nodiscard]] const variant_type& variant() const noexcept { return held_; }
    [[nodiscard]] variant_type& variant() noexcept { return held_; }

    /// The integer 5 and the real 5.0 differ.
    friend bool operator==(const value& left, const value& right) {
        return left.held_ == right.held_;
    }

private:
    template <std::size_t Index>
    using at = boost::variant2::in_place_index_t<Index>;

    template <class T>
    static T& present(T* found) {
        if (found == nullptr)
            stepmap::detail::refuse("wrong-value-kind", "the value is not of the kind asked for");
        return *found;
    }

    variant_type held_;
};

inline typed::typed(std::string type_name, value held)
    : name_(std::move(type_name)), content_(std::make_shared<const value>(std::move(held))) {}

inline bool operator==(const typed& left, const typed& right) {
    return left.name() == right.name() && left.content() == right.content();
}

} // namespace stepmap::mim
