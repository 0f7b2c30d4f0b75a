#pragma once

#include <memory>

namespace stepmap::detail {

/// A `std::shared_ptr<T>` in effect. Each type of the standard's smart pointers costs a header-only
/// unit some hundred functions; these all use the one for `const void`.
template <class T>
class shared {
public:
    shared() = default;
    /// Takes what `new` has made.
    explicit shared(T* made) : owner(static_cast<const void*>(made), &destroy) {}

    [[nodiscard]] T* get() const noexcept {
        return static_cast<T*>(const_cast<void*>(owner.get()));
    }
    T* operator->() const noexcept { return get(); }
    T& operator*() const noexcept { return *get(); }

    std::shared_ptr<const void> owner;

private:
    static void destroy(const void* made) { delete static_cast<const T*>(made); }
};

} // namespace stepmap::detail
