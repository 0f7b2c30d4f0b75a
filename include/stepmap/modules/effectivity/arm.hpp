#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/time_interval/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A range of validity. A plain one states no bounds.
struct Effectivity {
    std::string id{};
    std::string name{}; ///< May be empty.
    std::optional<std::string> description{};
    STEPMAP_ENTITY(Effectivity, id, name, description);
};

/// From when until when, both included. It needs a bound, and but for AP242 a start.
struct Dated_effectivity {
    std::string id{};
    std::string name{}; ///< May be empty.
    std::optional<std::string> description{};
    std::optional<date_or_event> start_bound{};
    std::optional<date_or_event> end_bound{}; ///< Unset is open.
    using express = declared<subtype_of<Effectivity>>;
    STEPMAP_ENTITY(Dated_effectivity, id, name, description, start_bound, end_bound);
};

/// A range of serial numbers, both ends included.
struct Serial_effectivity {
    std::string id{};
    std::string name{}; ///< May be empty.
    std::optional<std::string> description{};
    std::string start_id{};
    std::optional<std::string> end_id{}; ///< Unset is open.
    using express = declared<subtype_of<Effectivity>>;
    STEPMAP_ENTITY(Serial_effectivity, id, name, description, start_id, end_id);
};

/// One batch.
struct Lot_effectivity {
    std::string id{};
    std::string name{}; ///< May be empty.
    std::optional<std::string> description{};
    std::string lot_id{};
    ref<Value_with_unit> lot_size{};
    using express = declared<subtype_of<Effectivity>>;
    STEPMAP_ENTITY(Lot_effectivity, id, name, description, lot_id, lot_size);
};

/// A span of time.
struct Time_interval_effectivity {
    std::string id{};
    std::string name{}; ///< May be empty.
    std::optional<std::string> description{};
    ref<Time_interval> effectivity_period{};
    using express = declared<subtype_of<Effectivity>>;
    STEPMAP_ENTITY(Time_interval_effectivity, id, name, description, effectivity_period);
};

/// A link between two ranges.
struct Effectivity_relationship {
    std::string relation_type{}; ///< With 'constraint', the related one lies within the other.
    std::optional<std::string> description{};
    ref<Effectivity> relating_effectivity{};
    ref<Effectivity> related_effectivity{};
    STEPMAP_ENTITY(Effectivity_relationship, relation_type, description, relating_effectivity,
                   related_effectivity);
};

} // namespace stepmap::arm
