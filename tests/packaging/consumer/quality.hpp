// A schema of one's own on top of pdm, for stepmap_add_schema.
#pragma once

#include <stepmap/protocols/pdm.hpp>

namespace quality {
using namespace stepmap;

struct gauge : entity<"gauge", attribute<"id", mim::identifier>> {};

struct Gauge {
    std::string id{};
    STEPMAP_ENTITY(Gauge, id);
};

struct module : application_module {
    static constexpr auto arm_entities = types<Gauge>;
    static constexpr auto mim_declarations = types<gauge>;
};

using schema = stepmap::schema<protocols::pdm, module>;
} // namespace quality

template <>
struct stepmap::mapping<quality::Gauge> {
    static constexpr auto clauses =
        clauses_of(element("gauge"), map<&quality::Gauge::id>("gauge.id"));
};
