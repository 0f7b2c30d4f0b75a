#pragma once

#include <stepmap/jobs/property_value.hpp>
#include <stepmap/modules/property_assignment/arm.hpp>

#include <string>

namespace stepmap {

/// One value that an object has under a name.
struct property {
    std::string name{};
    property_value value{};
    arm::ref<arm::Assigned_property> object{}; ///< What holds it in the model.
};

/// As `mass = 2.5 kilogram`.
inline std::string to_string(const property& stated) {
    return stated.name + " = " + to_string(stated.value);
}

} // namespace stepmap
