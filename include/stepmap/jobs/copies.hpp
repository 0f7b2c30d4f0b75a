#pragma once

#include <stepmap/arm/ref.hpp>
#include <stepmap/express/diagnostic.hpp>

#include <cstddef>
#include <map>
#include <vector>

namespace stepmap {

/// Which object became which.
struct copies {
    std::map<arm::any_ref, arm::any_ref> pairs{}; ///< From each original to its copy.
    std::size_t reused = 0;                       ///< How many of those the target had already.
    std::vector<diagnostic> diagnostics{};        ///< What was left behind, such as geometry.

    /// The copy of an object; null if it was not copied.
    template <class Entity>
    arm::ref<Entity> operator[](arm::ref<Entity> original) const {
        return arm::ref<Entity>((*this)[arm::any_ref(original)].key());
    }
    arm::any_ref operator[](arm::any_ref original) const {
        const auto found = pairs.find(original);
        return found != pairs.end() ? found->second : arm::any_ref();
    }
};

} // namespace stepmap
