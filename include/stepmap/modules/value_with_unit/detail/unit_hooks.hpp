#pragma once

#include <stepmap/mapping/hook.hpp>
#include <stepmap/modules/value_with_unit/detail/dimensions.hpp>

#include <cstddef>

namespace stepmap::detail {

/// The MIM states the dimensions of every unit but an SI one; in the ARM they follow from the rest.
template <std::size_t Base>
double exponent_of(const arm::objects& model, arm::any_ref unit) {
    return dimensions_of(model, unit)[Base];
}

template <std::size_t Base>
inline constexpr hook exponent_hook{.number = exponent_of<Base>};

/// Derived units nest in the ARM, but in the MIM each factor is a named unit.
struct unit_flattening {
    using factor = arm::Derived_unit_element;

    static arm::ref<arm::Derived_unit> nested_in(const arm::objects& model,
                                                 arm::ref<factor> listed) {
        return model.contains(listed) ? model.as<arm::Derived_unit>(model.read(listed).base_unit)
                                      : arm::ref<arm::Derived_unit>();
    }

    static bool needs_reshaping(const arm::objects& model) {
        for (const auto listed : model.refs<factor>())
            if (nested_in(model, listed))
                return true;
        return false;
    }

    static void reshape(arm::objects& model) {
        buffer<object_key> replaced;
        for (const auto object : model.refs<arm::Derived_unit>()) {
            arm::Derived_unit unit = model.read(object);
            for (std::size_t at = 0, rounds = 0;
                 at < unit.elements.size() && rounds < most_unit_factors; ++rounds) {
                const arm::ref<factor> outer = unit.elements[at];
                const auto nested = nested_in(model, outer);
                if (!nested) {
                    ++at;
                    continue;
                }
                unit.elements.erase(unit.elements.begin() + static_cast<std::ptrdiff_t>(at));
                replaced.push_back(outer.key());
                for (const auto inner : model.read(nested).elements)
                    unit.elements.push_back(
                        model.add(factor{model.read(inner).base_unit,
                                         model.read(inner).exponent * model.read(outer).exponent}));
            }
            model.write(object, unit);
        }
        for (const object_key key : replaced)
            if (model.contains(arm::any_ref(key)))
                model.erase(arm::any_ref(key));
    }
};

inline constexpr hook flattening_hook{.needs_reshaping = unit_flattening::needs_reshaping,
                                      .reshape = unit_flattening::reshape};

} // namespace stepmap::detail
