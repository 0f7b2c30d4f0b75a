#pragma once

#include <stepmap/express/detail/config.hpp>
#include <stepmap/mapping/detail/engine.hpp>
#include <stepmap/testing/detail/dice.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace stepmap::testing::detail {

/// What `generator` does, for any schema.
class random_models {
public:
    random_models(const stepmap::detail::plan& schema, std::uint64_t seed)
        : plan_(&schema), dice_(seed) {}

    STEPMAP_DETAIL_DECL void add_any(arm::objects& model, std::size_t count);
    STEPMAP_DETAIL_DECL bool add(arm::objects& model, std::string_view entity);
    STEPMAP_DETAIL_DECL bool edit(arm::objects& model);

private:
    STEPMAP_DETAIL_DECL stepmap::detail::table_index any_type();

    /// Keeps what `work` does to a copy of the model, if `to_mim` accepts the result.
    template <class Work>
    bool attempt(arm::objects& model, Work work);

    const stepmap::detail::plan* plan_;
    dice dice_;
};

} // namespace stepmap::testing::detail

#if STEPMAP_DETAIL_BODIES
#include <stepmap/testing/detail/random_models.ipp>
#endif
