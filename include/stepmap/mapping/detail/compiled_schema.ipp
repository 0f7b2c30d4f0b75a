#pragma once

#include <stepmap/mapping/detail/compile/compile_schema.hpp>
#include <stepmap/mapping/detail/compile/mistake_report.hpp>
#include <stepmap/mapping/detail/plan/plan.hpp>

#include <cstdlib>
#include <vector>

namespace stepmap {

// These are not inline: that is what lets `extern template` hold them back.

template <class Schema>
const arm::detail::arm_schema& detail::schema_tables<Schema>::of_arm() {
    static const arm::detail::arm_schema entities(arm_table<Schema>::entities,
                                                  arm_table<Schema>::extensions);
    return entities;
}

// Mistakes are reported from here, so that few lines of context come before the message.
template <class Schema>
const detail::plan& detail::schema_tables<Schema>::linked() {
    using mappings = mappings_of<Schema>;
    if constexpr (!mp11::mp_all_of<mappings, is_stated>::value) {
        missing<mp11::mp_front<mp11::mp_remove_if<mappings, is_stated>>>{};
        std::abort();
    } else if constexpr (constexpr mistake found = mapping_table<Schema>::first_mistake();
                         found.kind != mistake_kind::none) {
        mistake_in<mp11::mp_at_c<mappings, found.mapping>, spelt<found.where.size()>(found.where),
                   found.kind, spelt<found.word.size()>(found.word),
                   spelt<found.of.size()>(found.of)>{};
        std::abort();
    } else {
        static const plan whole(mapping_table<Schema>::table, of_arm());
        return whole;
    }
}

template <class Schema>
const arm::detail::arm_schema& compiled_schema<Schema>::arm_schema() {
    return detail::schema_tables<Schema>::of_arm();
}

template <class Schema>
const detail::plan& compiled_schema<Schema>::plan() {
    return detail::schema_tables<Schema>::linked();
}

template <class Schema>
arm::detail::object_table compiled_schema<Schema>::read(const mim::model& file, bool strict) {
    return detail::read_model(detail::schema_tables<Schema>::linked(), file, strict);
}

template <class Schema>
mim::model compiled_schema<Schema>::write(const arm::objects& model,
                                          const to_mim_options& options) {
    return detail::write_model(detail::schema_tables<Schema>::linked(), model, options);
}

template <class Schema>
changes compiled_schema<Schema>::update(mim::model& file, arm::objects& model) {
    return detail::update_file(detail::schema_tables<Schema>::linked(), file, model);
}

template <class Schema>
std::vector<diagnostic> compiled_schema<Schema>::check(const arm::objects& model,
                                                       const limits& bounds) {
    return detail::check_model(detail::schema_tables<Schema>::linked(), model, bounds);
}

template <class Schema>
std::vector<diagnostic> compiled_schema<Schema>::check(const mim::model& file, bool strict) {
    return detail::check_file(detail::schema_tables<Schema>::linked(), file, strict);
}

template <class Schema>
explanation compiled_schema<Schema>::explain(const mim::model& file, const arm::objects& model,
                                             object_key key) {
    return detail::explain_object(detail::schema_tables<Schema>::linked(), file, model, key);
}

template <class Schema>
explanation compiled_schema<Schema>::explain(const mim::model& file, bool strict, instance_id id) {
    return detail::explain_instance(detail::schema_tables<Schema>::linked(), file, strict, id);
}

template <class Schema>
mim::view compiled_schema<Schema>::view(const mim::model& file) {
    return detail::view_file(detail::schema_tables<Schema>::linked(), file);
}

} // namespace stepmap
