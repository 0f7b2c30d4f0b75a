#pragma once

#include <stepmap/express/detail/config.hpp>
#include <stepmap/mim/detail/text/conversion.hpp>

#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stepmap::p21 {

class decoder;

namespace detail {
inline const mim::detail::conversion& conversion_of(const decoder& held) noexcept;
} // namespace detail

/// Converts text in an encoding that is not built in, which must be a superset of ASCII. It holds
/// any `bool(std::string_view bytes, std::string& utf8)` that fills the empty `utf8`, or gives
/// false if `bytes` are not whole, valid characters. The model keeps it, and calls it from any
/// thread that reads the model. <stepmap/interop/iconv.hpp> supplies one.
class decoder {
public:
    /// No decoder.
    decoder() = default;

    template <class Convert>
        requires std::is_invocable_r_v<bool, const Convert&, std::string_view, std::string&>
    decoder(Convert convert) // NOLINT(*-explicit-constructor, *-explicit-conversions)
        : conversion_{std::make_shared<const Convert>(std::move(convert)),
                      [](const void* state, std::string_view bytes, std::string& utf8) -> bool {
                          return (*static_cast<const Convert*>(state))(bytes, utf8);
                      }} {}

    explicit operator bool() const noexcept { return conversion_.state != nullptr; }

private:
    friend const mim::detail::conversion& detail::conversion_of(const decoder&) noexcept;

    mim::detail::conversion conversion_;
};

inline const mim::detail::conversion& detail::conversion_of(const decoder& held) noexcept {
    return held.conversion_;
}

/// Whether `encoding` needs no decoder: UTF-8, UTF-16, ISO 8859-1 to -9, Windows-1250 to -1252 and
/// KOI8-R, under their usual names, in any case and with any punctuation.
STEPMAP_DETAIL_DECL bool is_built_in(std::string_view encoding);

} // namespace stepmap::p21

#if STEPMAP_DETAIL_BODIES
#include <stepmap/p21/detail/encoding.ipp>
#endif
