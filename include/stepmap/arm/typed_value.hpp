#pragma once

#include <boost/variant2/variant.hpp>

#include <string>

namespace stepmap::arm {

/// A SELECT of defined types: a number or a text, with the name of its MIM type in lower case.
/// `{"mass_measure", 2.5}` is `MASS_MEASURE(2.5)` in a file.
struct typed_value {
    std::string type{};
    boost::variant2::variant<double, std::string> value{};
};

} // namespace stepmap::arm
