#pragma once

#include <stepmap/modules/configuration_item/arm.hpp>
#include <stepmap/modules/date_time/moment.hpp>

#include <optional>
#include <string>

namespace stepmap {

/// Which units of a product a parts list is for. What is unset or empty is not asked.
struct effectivity_filter {
    /// Without one, a usage stays if it would for any configuration.
    arm::ref<arm::Product_configuration> configuration{};
    std::optional<moment> date{};
    std::string serial{};
    std::string lot{};

    [[nodiscard]] bool asks_anything() const {
        return configuration || date || !serial.empty() || !lot.empty();
    }
};

} // namespace stepmap
