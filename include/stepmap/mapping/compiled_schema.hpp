#pragma once

#include <stepmap/arm/model.hpp>
#include <stepmap/mapping/detail/plan.hpp>
#include <stepmap/mapping/explanation.hpp>
#include <stepmap/mapping/options.hpp>
#include <stepmap/mim/model.hpp>

#include <vector>

#include <stepmap/mapping/detail/check_file.hpp>
#include <stepmap/mapping/detail/explainer.hpp>
#include <stepmap/mapping/detail/updater.hpp>

namespace stepmap {

/// All that is compiled for a schema: its tables and the calls into the engine. Its members are not
/// for direct use. To compile them in one translation unit only, write in a header
/// `extern template struct stepmap::compiled_schema<my_schema>;` and, in one source file,
/// `template struct stepmap::compiled_schema<my_schema>;`
template <class Schema>
struct compiled_schema {
    static const arm::detail::registry& registry();
    static const detail::plan& plan();
    static arm::detail::object_table read(const mim::model& file, bool strict);
    static mim::model write(const arm::objects& model, const to_mim_options& options);
    static changes update(mim::model& file, arm::objects& model);
    static std::vector<diagnostic> check(const arm::objects& model, const limits& bounds);
    static std::vector<diagnostic> check(const mim::model& file, bool strict);
    static explanation explain(const mim::model& file, const arm::objects& model, object_key key);
    static explanation explain(const mim::model& file, bool strict, instance_id id);
};

// Defined outside the class, and so not inline: that is what lets `extern template` hold them back.

template <class Schema>
const arm::detail::registry& compiled_schema<Schema>::registry() {
    using table = detail::arm_table<Schema>;
    static const arm::detail::registry entities(table::entities, table::extensions);
    return entities;
}

template <class Schema>
const detail::plan& compiled_schema<Schema>::plan() {
    static const detail::plan linked(detail::mapping_table<Schema>::checked(), registry());
    return linked;
}

template <class Schema>
arm::detail::object_table compiled_schema<Schema>::read(const mim::model& file, bool strict) {
    return detail::read_model(plan(), mim::detail::store_of(file), strict);
}

template <class Schema>
mim::model compiled_schema<Schema>::write(const arm::objects& model,
                                          const to_mim_options& options) {
    return detail::write_model(plan(), model, options);
}

template <class Schema>
changes compiled_schema<Schema>::update(mim::model& file, arm::objects& model) {
    detail::require_same_file(arm::detail::table_of(model), mim::detail::store_of(file));
    return detail::updater(plan(), file, model).run();
}

template <class Schema>
std::vector<diagnostic> compiled_schema<Schema>::check(const arm::objects& model,
                                                       const limits& bounds) {
    detail::report log(bounds);
    detail::check_model(plan(), model, log);
    return log.take();
}

template <class Schema>
std::vector<diagnostic> compiled_schema<Schema>::check(const mim::model& file, bool strict) {
    return detail::check_file(plan(), file, strict);
}

template <class Schema>
explanation compiled_schema<Schema>::explain(const mim::model& file, const arm::objects& model,
                                             object_key key) {
    const arm::detail::object_table& table = arm::detail::table_of(model);
    detail::require_same_file(table, mim::detail::store_of(file));
    return detail::explainer(plan(), mim::detail::store_of(file), table.read.strict)
        .of_object(table, key);
}

template <class Schema>
explanation compiled_schema<Schema>::explain(const mim::model& file, bool strict, instance_id id) {
    return detail::explainer(plan(), mim::detail::store_of(file), strict).of_instance(id);
}

} // namespace stepmap
