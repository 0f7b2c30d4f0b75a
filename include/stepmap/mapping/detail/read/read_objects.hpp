#pragma once

#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/mapping/detail/plan/protocol_of.hpp>
#include <stepmap/mapping/detail/read/builder.hpp>
#include <stepmap/mapping/detail/read/pruner.hpp>
#include <stepmap/mapping/detail/read/short_names.hpp>
#include <stepmap/mapping/detail/read/tracer.hpp>
#include <stepmap/mapping/detail/read/unmapped.hpp>
#include <stepmap/mapping/detail/read/unread_values.hpp>
#include <stepmap/mim/detail/schema/type_check.hpp>

#include <cstdint>
#include <string>

namespace stepmap::detail {

/// Mapping leaves aside the faults of units and items that only the geometry uses.
inline void check_types(const reading& state, const unmapped_instances& unmapped) {
    mim::detail::type_check types(state.index, state.log);
    number_set broken;
    for (const candidate& object : state.candidates)
        for (std::uint32_t next = object.first_value; object.live && next < object.last_value;
             ++next)
            if (state.values[next].state == outcome::broken)
                broken.push_back(state.values[next].target);
    broken.sort();
    const auto is_aside = [&](slot at) {
        for (const classifier::option& next : state.classes.options(at))
            if (state.classes.element_of(next.type, next.element).is(trait::when_used_or_alone))
                return true;
        return state.index.layout_of(at).has_unknown_part;
    };
    for (const slot at : state.index.instances())
        if (!unmapped.contains(at) || state.checks_everything || !is_aside(at) ||
            broken.contains(at))
            types.instance(at);
}

/// Runs the stages of reading, and returns the objects. Unless it `reports`, it leaves out the
/// stages that do nothing else.
inline object_table read_objects(reading& state, bool reports = true) {
    object_table model(state.schema.arm);

    warn_of_short_names(state.index, state.log);
    tracer(state).run();
    state.index.settle();
    pruner(state).run();
    const unmapped_instances unmapped(state);
    if (reports)
        check_types(state, unmapped);
    builder(state, model).run();
    if (reports) {
        unmapped.report_to(state.log);
        unread_values(state).report_to(state.log);
    }
    model.read.unmapped = state.index.file().living();
    for (const slot at : state.index.instances())
        model.read.unmapped -= unmapped.contains(at) ? 0U : 1U;
    model.read.revision = state.index.file().revision();
    model.read.strict = state.strict;
    if (const protocol* declared = protocol_of(state.schema, state.index.file().header()))
        model.read.protocol = declared->name;
    return model;
}

} // namespace stepmap::detail
