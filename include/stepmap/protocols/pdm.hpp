#pragma once

#include <stepmap/arm/usage_index.hpp>
#include <stepmap/mapping/convert.hpp>
#include <stepmap/mapping/hook.hpp>
#include <stepmap/modules/assembly_structure/queries.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/date_time/chrono.hpp>
#include <stepmap/modules/envelope/acknowledgement.hpp>
#include <stepmap/modules/qualified_measure/module.hpp>
#include <stepmap/p21/read.hpp>
#include <stepmap/p21/write.hpp>
#include <stepmap/protocols/ap203.hpp>
#include <stepmap/protocols/ap214.hpp>
#include <stepmap/protocols/ap239.hpp>
#include <stepmap/protocols/ap242.hpp>
#include <stepmap/protocols/detail/cad_practice/module.hpp>
#include <stepmap/protocols/detail/item_selects/module.hpp>
#include <stepmap/protocols/literal_items/module.hpp>
#include <stepmap/protocols/person_classification/module.hpp>

namespace stepmap::protocols {

namespace detail {
struct four_protocols : application_module {
    static constexpr auto protocols = types<protocol_constant<ap203>, protocol_constant<ap214>,
                                            protocol_constant<ap239>, protocol_constant<ap242>>;
};
} // namespace detail

/// All modules in one schema, with the SELECTs, spellings and habits of AP203, AP214, AP239 and
/// AP242. It is the schema for files from CAD and PDM systems.
struct pdm : schema<detail::item_selects, detail::cad_practice, modules::qualified_measure,
                    literal_items, person_classification, detail::four_protocols> {};

} // namespace stepmap::protocols

#if STEPMAP_DETAIL_LINKS_PROTOCOLS
extern template struct stepmap::detail::schema_tables<stepmap::protocols::pdm>;
extern template struct stepmap::compiled_schema<stepmap::protocols::pdm>;
#else
#include <stepmap/modules/qualified_measure.hpp>
#include <stepmap/protocols/detail/cad_practice.hpp>
#include <stepmap/protocols/detail/item_selects.hpp>
#include <stepmap/protocols/literal_items.hpp>
#include <stepmap/protocols/person_classification.hpp>
#endif
