#pragma once

#include <stepmap/mapping/detail/check/check_syntax.hpp>
#include <stepmap/mapping/detail/read/explainer.hpp>
#include <stepmap/mapping/detail/update/updater.hpp>
#include <stepmap/mapping/detail/write/write_objects.hpp>

#include <memory>
#include <new>
#include <vector>

namespace stepmap::detail {

/// Throws unless `model` was read from `file` as it is now.
inline void require_same_file(const object_table& model, const mim::detail::store& file) {
    if (!model.read.revision)
        refuse("foreign-model", "the model was not read from a file");
    if (model.read.revision != file.revision())
        refuse("foreign-model",
               "the model was read from another file, or the file has changed since");
}

object_table read_model(const plan& schema, const mim::model& file, bool strict) try {
    const mim::detail::store& store = mim::detail::store_of(file);
    report log(store.bounds(), strict);
    reading state(schema, store, strict, log);
    object_table model = read_objects(state);
    model.read.diagnostics = log.take();
    if (state.may_differ_from_0_1 && schema.may_be_of_0_1) {
        reading old(schema, store, strict, log);
        old.is_as_of_0_1 = true;
        model.read.objects_of_0_1 = shared(new object_table(read_objects(old, false)));
    }
    return model;
} catch (const std::bad_alloc&) {
    refuse_for_memory();
}

mim::model write_model(const plan& schema, const arm::objects& model,
                       const to_mim_options& options) try {
    return write_objects(schema, model, options);
} catch (const std::bad_alloc&) {
    refuse_for_memory();
}

changes update_file(const plan& schema, mim::model& file, arm::objects& model) try {
    require_same_file(arm::detail::table_of(model), mim::detail::store_of(file));
    return updater(schema, file, model).run();
} catch (const std::bad_alloc&) {
    refuse_for_memory();
}

std::vector<diagnostic> check_model(const plan& schema, const arm::objects& model,
                                    const limits& bounds) try {
    report log(bounds);
    check_objects(schema, model, log);
    return log.take();
} catch (const std::bad_alloc&) {
    refuse_for_memory();
}

std::vector<diagnostic> check_file(const plan& schema, const mim::model& file, bool strict) try {
    const mim::detail::store& store = mim::detail::store_of(file);
    report log(store.bounds(), strict);
    reading state(schema, store, strict, log, {}, true);
    check_syntax(state.index, log);
    const arm::objects model(read_objects(state));
    check_mim_rules(schema, file, state.index, log);
    check_arm_rules(schema, model, log);
    return log.take();
} catch (const std::bad_alloc&) {
    refuse_for_memory();
}

explanation explain_object(const plan& schema, const mim::model& file, const arm::objects& model,
                           object_key key) try {
    const object_table& table = arm::detail::table_of(model);
    require_same_file(table, mim::detail::store_of(file));
    return explainer(schema, mim::detail::store_of(file), table.read.strict, table.read.kept_types)
        .of_object(table, key);
} catch (const std::bad_alloc&) {
    refuse_for_memory();
}

explanation explain_instance(const plan& schema, const mim::model& file, bool strict,
                             instance_id id) try {
    return explainer(schema, mim::detail::store_of(file), strict).of_instance(id);
} catch (const std::bad_alloc&) {
    refuse_for_memory();
}

mim::view view_file(const plan& schema, const mim::model& file) try {
    report ignored;
    const shared instances(
        new mim::detail::index(mim::detail::store_of(file), schema.mim, ignored));
    instances->share(instances.owner);
    return {file, *instances, instances.owner};
} catch (const std::bad_alloc&) {
    refuse_for_memory();
}

} // namespace stepmap::detail
