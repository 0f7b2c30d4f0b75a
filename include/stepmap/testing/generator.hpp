#pragma once

#include <stepmap/arm/model.hpp>
#include <stepmap/mapping/convert.hpp>
#include <stepmap/testing/detail/random_models.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace stepmap::testing {

/// Makes and edits random models of any schema that `to_mim` accepts. A seed gives the same ones
/// with every compiler, though not with every version of a schema or of this library.
template <class Schema>
class generator {
public:
    explicit generator(std::uint64_t seed) : random_(compiled_schema<Schema>::plan(), seed) {}

    /// A model of about `count` objects of random entities, and all that those need.
    arm::model<Schema> model(std::size_t count) {
        arm::model<Schema> made;
        random_.add_any(made, count);
        return made;
    }

    /// Adds an object of the entity of that name, and all that it needs. False, with the model
    /// unchanged, if none could be made, as where it needs a SELECT that has no member.
    bool add(arm::model<Schema>& model, std::string_view entity) {
        return random_.add(model, entity);
    }

    /// Changes one attribute, or adds or erases one object. False if no such edit was found.
    bool edit(arm::model<Schema>& model) { return random_.edit(model); }

private:
    detail::random_models random_;
};

} // namespace stepmap::testing
