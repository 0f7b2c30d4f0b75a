#pragma once

#include <stepmap/arm/model.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/mapping/detail/engine.hpp>

#include <vector>

namespace stepmap {

/// All that is compiled for a schema: its tables and the calls into the engine. Its members are not
/// for direct use. `template struct stepmap::compiled_schema<my_schema>;` compiles them, and
/// `extern template struct ...` in a header keeps the other units from doing so too.
template <class Schema>
struct compiled_schema {
    static const arm::detail::arm_schema& arm_schema();
    static const detail::plan& plan();
    static arm::detail::object_table read(const mim::model& file, bool strict);
    static mim::model write(const arm::objects& model, const to_mim_options& options);
    static changes update(mim::model& file, arm::objects& model);
    static std::vector<diagnostic> check(const arm::objects& model, const limits& bounds);
    static std::vector<diagnostic> check(const mim::model& file, bool strict);
    static explanation explain(const mim::model& file, const arm::objects& model, object_key key);
    static explanation explain(const mim::model& file, bool strict, instance_id id);
    static mim::view view(const mim::model& file);
};

namespace detail {
/// The costly part of a `compiled_schema`. It stands apart so that a program may instantiate that
/// for a schema that it links.
template <class Schema>
struct schema_tables {
    static const arm::detail::arm_schema& of_arm();
    static const plan& linked();
};
} // namespace detail

} // namespace stepmap

// Otherwise <stepmap/mapping.hpp> brings the bodies, for the schemas that are not linked.
#if !STEPMAP_DETAIL_LINKS_PROTOCOLS
#include <stepmap/mapping/detail/compiled_schema.ipp>
#endif
