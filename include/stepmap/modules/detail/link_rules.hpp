#pragma once

#include <stepmap/arm/model.hpp>
#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/detail/cycles.hpp>

namespace stepmap::detail {

/// Reports each link whose two ends are one object.
template <auto One, auto Other>
void ends_differ(const arm::objects& model, const char* rule, rule_report& rules) {
    for (const auto object : model.refs<owner_type<One>>())
        if (const auto link = model.read(object); link.*One && link.*One == link.*Other)
            rules.broken(object, rule, "its two ends are one object");
}

/// Reports each link that has the ends of an earlier one.
template <auto One, auto Other>
void ends_are_unique(const arm::objects& model, const char* rule, rule_report& rules) {
    uniqueness seen;
    for (const auto object : model.refs<owner_type<One>>())
        if (const auto link = model.read(object);
            seen.is_repeat((link.*One).key(), arm::detail::held_by(link.*Other).key()))
            rules.broken(object, rule, "another links the same two");
}

/// Warns of one link in each cycle of those that `counts`.
template <auto From, auto To, class Test>
void warn_of_cycles(const arm::objects& model, const char* rule, rule_report& rules, Test counts) {
    buffer<edge> edges;
    for (const auto object : model.refs<owner_type<From>>())
        if (const auto link = model.read(object);
            model.contains(link.*From) && model.contains(link.*To) && counts(link))
            edges.push_back({(link.*From).key(), (link.*To).key(), object.key()});
    for (const object_key closing : closing_edges(edges))
        rules.broken(arm::any_ref(closing), rule, "it closes a cycle", severity::warning);
}

} // namespace stepmap::detail
