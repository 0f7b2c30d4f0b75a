#pragma once

#include <stepmap/p21/read.hpp>
#include <stepmap/p21/write.hpp>
#include <stepmap/testing/detail/identifications.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace stepmap::testing::detail {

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

inline arm::objects read_from(const plan& schema, const mim::model& file) {
    return arm::objects(read_model(schema, file, false));
}

/// The file that the text of the model's file gives.
inline mim::model through_text(const plan& schema, const arm::objects& model,
                               const to_mim_options& options = {}) {
    return p21::read_string(p21::write_string(write_model(schema, model, options)));
}

verdict is_valid(const plan& schema, const arm::objects& model, const to_mim_options& options) {
    verdict result;
    try {
        add_errors(check_file(schema, write_model(schema, model, options), false), result);
    } catch (const error& refused) {
        add_errors(refused.diagnostics(), result);
    }
    return result;
}

verdict survives_round_trip(const plan& schema, const arm::objects& model,
                            const to_mim_options& options) {
    verdict result;
    try {
        const auto back = read_from(schema, through_text(schema, model, options));
        result = same_as_written(schema, model, back, false);
    } catch (const error& refused) {
        add_errors(refused.diagnostics(), result);
    }
    return result;
}

verdict survives_reading(const plan& schema, const mim::model& file) {
    const arm::objects model = read_from(schema, file);
    if (has_errors(model.diagnostics()))
        return {};
    for (const diagnostic& finding : check_file(schema, file, false))
        if (finding.severity == severity::error && finding.code == "rule")
            return {};
    verdict result;
    add_errors(check_model(schema, model, {}), result);
    try {
        if (result)
            (void)write_model(schema, model, {});
    } catch (const error& refused) {
        add_errors(refused.diagnostics(), result);
    }
    return result;
}

verdict survives_update(const plan& schema, mim::model& file, arm::objects& model) {
    const arm::objects wanted = model;
    const mim::model before = file;
    const changes made = update_file(schema, file, model);
    const std::string text = p21::write_string(file);
    const auto back = read_from(schema, p21::read_string(text));

    verdict result = same_as_written(schema, wanted, back, true);
    add_problems(same_as_written(schema, back, model, false), "the model after update: ", result);
    check_changes(before, file, made, result);
    if (!update_file(schema, file, model).empty() || p21::write_string(file) != text)
        result.problems.emplace_back("an update without an edit changed the file");
    return result;
}

verdict obeys_laws(const plan& schema, const law_options& options) {
    const arm::detail::arm_schema& types = schema.arm;
    std::vector<std::string> entities = options.entities;
    for (table_index type = 0; options.entities.empty() && type < types.size(); ++type)
        if (!types[type].is_abstract)
            entities.emplace_back(types[type].name);
    verdict result;
    std::map<std::string, std::size_t> seen;
    constexpr std::uint64_t seeds_apart = 1000003; // So that two options share no model.
    constexpr std::size_t few_objects = 4;
    std::uint64_t seed = options.seed * seeds_apart;
    for (std::size_t round = 0; round < options.rounds * entities.size(); ++round) {
        const std::string& entity = entities[round % entities.size()];
        const std::string context = entity + ", seed " + std::to_string(++seed) + ": ";
        random_models random(schema, seed);
        arm::objects model{object_table(types)};
        if (!random.add(model, entity))
            random.add_any(model, few_objects);
        for (const arm::any_ref object : model.refs())
            ++seen[std::string(model.type_name(object))];
        add_problems(is_valid(schema, model, {}), context, result);
        add_problems(survives_round_trip(schema, model, {}), context, result);
        mim::model file = through_text(schema, model);
        add_problems(survives_reading(schema, file), context, result);
        model = read_from(schema, file);
        for (std::size_t edit = 0; edit < options.edits && random.edit(model); ++edit) {
            try {
                add_problems(survives_update(schema, file, model), context, result);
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

} // namespace stepmap::testing::detail
