#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/arm/typed_value.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/mapping/explanation.hpp>

#include <cstdint>
#include <string>
#include <unordered_map>

namespace stepmap {

/// Names ARM objects as a person would: a part by number and name, a date in ISO 8601. It remembers
/// what it has said, so one serves until the model changes. The wording may change.
class labels {
public:
    enum class style : std::uint8_t {
        plain,
        told_apart,  ///< Products that read alike also have their instance, as `(#12)`.
        numbers_only ///< Without the names of what has a number, and without instances. This
                     ///< wording stays.
    };

    explicit labels(const arm::objects& model, style wanted = style::plain)
        : model_(&model), style_(wanted) {}
    explicit labels(const arm::objects&& model, style wanted = style::plain) = delete;

    /// The whole label, as `A-100 "Shaft" rev C`; `(missing)` for a null or erased reference.
    STEPMAP_DETAIL_DECL std::string full(arm::any_ref object);

    /// The label, cut to a line.
    STEPMAP_DETAIL_DECL const std::string& brief(arm::any_ref object);

    /// The brief label after a word for the kind of object, as `version A-100 "Shaft" rev C`.
    STEPMAP_DETAIL_DECL std::string mention(arm::any_ref object);

private:
    STEPMAP_DETAIL_DECL bool has_namesake(arm::any_ref product, const std::string& label);

    const arm::objects* model_;
    style style_;
    int depth_ = 0;
    std::unordered_map<object_key, std::string> known_;
    std::unordered_map<std::string, object_key> product_counts_;
};

/// An object for people, as `version A-100 "Shaft" rev C`. A value, unit or date has no word before
/// it: `2.5 kilogram`. Throws `error` for a null or erased reference.
[[nodiscard]] STEPMAP_DETAIL_DECL std::string to_string(const arm::objects& model,
                                                        arm::any_ref object);

/// Its verdict, and each path with the instances that it passed or the step at which it failed.
[[nodiscard]] STEPMAP_DETAIL_DECL std::string to_string(const explanation& found);

namespace arm {
/// Its number, or its text in quotes.
[[nodiscard]] STEPMAP_DETAIL_DECL std::string to_string(const typed_value& value);
} // namespace arm

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/jobs/detail/printing.ipp>
#endif
