#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/mapping/explanation.hpp>
#include <stepmap/mapping/options.hpp>
#include <stepmap/mim/model.hpp>
#include <stepmap/mim/view.hpp>

#include <vector>

namespace stepmap::detail {

class plan;

// The ways into the engine. mapping/convert.hpp says what each does.
STEPMAP_DETAIL_DECL arm::detail::object_table read_model(const plan& schema, const mim::model& file,
                                                         bool strict);
STEPMAP_DETAIL_DECL mim::model write_model(const plan& schema, const arm::objects& model,
                                           const to_mim_options& options);
STEPMAP_DETAIL_DECL changes update_file(const plan& schema, mim::model& file, arm::objects& model);
STEPMAP_DETAIL_DECL std::vector<diagnostic>
check_model(const plan& schema, const arm::objects& model, const limits& bounds);
STEPMAP_DETAIL_DECL std::vector<diagnostic> check_file(const plan& schema, const mim::model& file,
                                                       bool strict);
STEPMAP_DETAIL_DECL explanation explain_object(const plan& schema, const mim::model& file,
                                               const arm::objects& model, object_key key);
STEPMAP_DETAIL_DECL explanation explain_instance(const plan& schema, const mim::model& file,
                                                 bool strict, instance_id id);
STEPMAP_DETAIL_DECL mim::view view_file(const plan& schema, const mim::model& file);

} // namespace stepmap::detail

#if STEPMAP_DETAIL_BODIES
#include <stepmap/mapping/detail/engine.ipp>
#endif
