#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/testing/compare.hpp>
#include <stepmap/testing/detail/identifications.hpp>
#include <stepmap/testing/generator.hpp>
#include <stepmap/testing/verdict.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace stepmap::testing {

namespace detail {

inline void add_errors(const std::vector<diagnostic>& findings, verdict& result) {
    for (const diagnostic& finding : findings)
        if (finding.severity == severity::error)
            result.problems.push_back(to_string(finding));
}

inline void add_problems(const verdict& found, const std::string& context, verdict& result) {
    for (const std::string& problem : found.problems)
        result.problems.push_back(context + problem);
}

/// What `update` says that it did must be all that tells the two files apart.
inline void check_changes(const mim::model& before, const mim::model& after, const changes& told,
                          verdict& result) {
    changes real;
    for (const instance_id id : before.ids()) {
        if (!after.contains(id))
            real.removed.push_back(id);
        else if (before.text(id) != after.text(id))
            real.changed.push_back(id);
    }
    for (const instance_id id : after.ids())
        if (!before.contains(id))
            real.added.push_back(id);
    for (std::vector<instance_id>* ids : {&real.added, &real.changed, &real.removed})
        std::sort(ids->begin(), ids->end());
    if (real.added != told.added || real.changed != told.changed || real.removed != told.removed)
        result.problems.emplace_back("update did not report the instances that it changed");
}

} // namespace detail

/// Whether `to_mim` accepts the model, and the file that it gives passes `validate`.
template <class Schema>
verdict is_valid(const arm::model<Schema>& model, const to_mim_options& options = {}) {
    verdict result;
    try {
        detail::add_errors(validate<Schema>(to_mim(model, options)), result);
    } catch (const error& refused) {
        detail::add_errors(refused.diagnostics(), result);
    }
    return result;
}

/// Whether the model reads back from its Part 21 text as it is, but for what a file cannot tell
/// apart; docs/modules.md lists that.
template <class Schema>
verdict survives_round_trip(const arm::model<Schema>& model, const to_mim_options& options = {}) {
    verdict result;
    try {
        const auto back =
            to_arm<Schema>(p21::read_string(p21::write_string(to_mim(model, options))));
        result = detail::same_as_written(compiled_schema<Schema>::plan(), model, back, false);
    } catch (const error& refused) {
        detail::add_errors(refused.diagnostics(), result);
    }
    return result;
}

/// Calls `update`, and checks that the file's text then gives the model, that the changes are as
/// reported, and that a second call changes nothing. A refusal is thrown, as by `update`.
template <class Schema>
verdict survives_update(mim::model& file, arm::model<Schema>& model) {
    const arm::model<Schema> wanted = model;
    const mim::model before = file;
    const changes made = update(file, model);
    const std::string text = p21::write_string(file);
    const auto back = to_arm<Schema>(p21::read_string(text));
    const stepmap::detail::plan& schema = compiled_schema<Schema>::plan();
    verdict result = detail::same_as_written(schema, wanted, back, true);
    detail::add_problems(detail::same_as_written(schema, back, model, false),
                         "the model after update: ", result);
    detail::check_changes(before, file, made, result);
    if (!update(file, model).empty() || p21::write_string(file) != text)
        result.problems.emplace_back("an update without an edit changed the file");
    return result;
}

/// How hard `obeys_laws` tries.
struct law_options {
    std::uint64_t seed = 1;
    std::size_t rounds = 2; ///< Models made for each entity.
    std::size_t edits = 2;  ///< Updates of each of those.
    /// The entities to try, by name; all that are not abstract if empty. Each one named must turn
    /// up in some model.
    std::vector<std::string> entities{};
};

/// Checks the laws of round trip, valid output, no change and change on random models. A problem
/// names the entity and the seed of its model.
template <class Schema>
verdict obeys_laws(const law_options& options = {}) {
    const arm::detail::registry& types = compiled_schema<Schema>::registry();
    std::vector<std::string> entities = options.entities;
    for (stepmap::detail::table_index type = 0; options.entities.empty() && type < types.size();
         ++type)
        if (!types[type].is_abstract)
            entities.emplace_back(types[type].name);
    verdict result;
    stepmap::detail::text_table seen;
    std::uint64_t seed = options.seed * 1000003;
    for (std::size_t round = 0; round < options.rounds * entities.size(); ++round) {
        const std::string& entity = entities[round % entities.size()];
        const std::string context = entity + ", seed " + std::to_string(++seed) + ": ";
        generator<Schema> random(seed);
        arm::model<Schema> model;
        if (!random.add(model, entity))
            model = random.model(4);
        for (const arm::any_ref object : model.refs())
            ++seen[std::string(model.type_name(object))];
        detail::add_problems(is_valid(model), context, result);
        detail::add_problems(survives_round_trip(model), context, result);
        mim::model file = p21::read_string(p21::write_string(to_mim(model)));
        model = to_arm<Schema>(file);
        for (std::size_t edit = 0; edit < options.edits && random.edit(model); ++edit) {
            try {
                detail::add_problems(survives_update(file, model), context, result);
            } catch (const error& refused) {
                result.problems.push_back(context +
                                          "update refused a valid edit: " + refused.what());
                break;
            }
        }
    }
    for (const std::string& entity : options.entities)
        if (!seen.contains(entity))
            result.problems.push_back("no valid " + entity + " could be made");
    return result;
}

} // namespace stepmap::testing
