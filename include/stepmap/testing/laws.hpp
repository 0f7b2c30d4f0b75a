#pragma once

#include <stepmap/express/detail/config.hpp>
#include <stepmap/mapping.hpp>
#include <stepmap/testing/compare.hpp>
#include <stepmap/testing/detail/unlisted_members.hpp>
#include <stepmap/testing/generator.hpp>
#include <stepmap/testing/verdict.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace stepmap::testing {

/// How hard `obeys_laws` tries.
struct law_options {
    std::uint64_t seed = 1;
    std::size_t rounds = 2; ///< Models made for each entity.
    std::size_t edits = 2;  ///< Updates of each of those.
    /// The entities to try, by name; all that are not abstract if empty. Each one named must turn
    /// up in some model.
    std::vector<std::string> entities{};
};

namespace detail {
STEPMAP_DETAIL_DECL verdict is_valid(const stepmap::detail::plan& schema, const arm::objects& model,
                                     const to_mim_options& options);
STEPMAP_DETAIL_DECL verdict survives_round_trip(const stepmap::detail::plan& schema,
                                                const arm::objects& model,
                                                const to_mim_options& options);
STEPMAP_DETAIL_DECL verdict survives_update(const stepmap::detail::plan& schema, mim::model& file,
                                            arm::objects& model);
STEPMAP_DETAIL_DECL verdict survives_reading(const stepmap::detail::plan& schema,
                                             const mim::model& file);
STEPMAP_DETAIL_DECL verdict obeys_laws(const stepmap::detail::plan& schema,
                                       const law_options& options);
} // namespace detail

/// Whether `to_mim` accepts the model, and the file that it gives passes `validate`.
template <class Schema>
verdict is_valid(const arm::model<Schema>& model, const to_mim_options& options = {}) {
    return detail::is_valid(compiled_schema<Schema>::plan(), model, options);
}

/// Whether the model reads back from its Part 21 text as it is, but for what a file cannot tell
/// apart; docs/modules.md lists that.
template <class Schema>
verdict survives_round_trip(const arm::model<Schema>& model, const to_mim_options& options = {}) {
    return detail::survives_round_trip(compiled_schema<Schema>::plan(), model, options);
}

/// Whether reading drops nothing in silence: if `to_arm` reports no error, and the file breaks no
/// rule, the model passes `validate` and `to_mim`.
template <class Schema>
verdict survives_reading(const mim::model& file) {
    return detail::survives_reading(compiled_schema<Schema>::plan(), file);
}

/// Calls `update`, and checks that the file's text then gives the model, that the changes are as
/// reported, and that a second call changes nothing. A refusal is thrown, as by `update`.
template <class Schema>
verdict survives_update(mim::model& file, arm::model<Schema>& model) {
    return detail::survives_update(compiled_schema<Schema>::plan(), file, model);
}

/// Checks the laws of round trip, valid output, reading, no change and change on random models, and
/// that each `STEPMAP_ENTITY` lists all members. A problem names the entity and the seed of its
/// model.
template <class Schema>
verdict obeys_laws(const law_options& options = {}) {
    verdict result = detail::obeys_laws(compiled_schema<Schema>::plan(), options);
    detail::report_unlisted_members(typename Schema::entity_list{}, result);
    return result;
}

} // namespace stepmap::testing

#if STEPMAP_DETAIL_BODIES
#include <stepmap/testing/detail/laws.ipp>
#endif
