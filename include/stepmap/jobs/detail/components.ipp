#pragma once

#include <stepmap/arm/detail/eraser.hpp>
#include <stepmap/jobs/detail/placer.hpp>
#include <stepmap/jobs/detail/refusal.hpp>
#include <stepmap/jobs/erasing.hpp>
#include <stepmap/jobs/printing.hpp>
#include <stepmap/modules/part_definition_relationship/arm.hpp>
#include <stepmap/modules/security_classification/arm.hpp>

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace stepmap {

namespace detail {

inline void require_rigid(const arm::objects& model, arm::any_ref object, const placement& where) {
    if (!where.is_rigid())
        refuse_object(model, object, "bad-placement",
                      "the placement scales or mirrors, or is not finite: " + to_string(where));
}

/// Reading them throws for a null, erased or mistyped one.
inline arm::Next_assembly_usage checked_usage(const arm::objects& model,
                                              arm::ref<arm::Next_assembly_usage> usage) {
    arm::Next_assembly_usage ends = model.read(usage);
    if (!model.contains(ends.relating_view) || !model.contains(ends.related_view))
        refuse_object(model, usage, "missing-value", "it lacks its assembly or its component");
    return ends;
}

/// What the edits need of all usages, from one pass.
class usage_survey {
public:
    explicit usage_survey(const arm::objects& model) : model_(model) {
        for (const arm::Next_assembly_usage& usage : model.all<arm::Next_assembly_usage>()) {
            components_.add(usage.relating_view.key(), usage.related_view.key());
            const std::string_view id = usage.id ? std::string_view(*usage.id) : "";
            if (std::uint32_t number = 0;
                std::from_chars(id.data(), id.data() + id.size(), number).ec == std::errc{})
                last_id_ = (std::max)(last_id_, std::uint64_t{number});
        }
        for (const arm::Make_from_relationship& stock : model.all<arm::Make_from_relationship>())
            stock_.add(stock.relating_view.key(), stock.related_view.key());
        components_.sort();
        stock_.sort();
    }

    [[nodiscard]] bool has_components(arm::any_ref view) const {
        return !components_.run_of(view.key()).empty();
    }

    [[nodiscard]] std::string unused_id() const { return std::to_string(last_id_ + 1); }

    void refuse_cycle(arm::any_ref assembly, arm::any_ref component) const {
        std::map<object_key, std::size_t> seen;
        for (buffer<object_key> open{component.key()}; !open.empty();) {
            const object_key at = open.back();
            open.pop_back();
            if (at == assembly.key())
                refuse_object(model_, component, "cycle",
                              to_string(model_, component) + " cannot be a component of " +
                                  to_string(model_, assembly) +
                                  ", which it is, holds or is made from");
            if (++seen[at] == 1)
                for (const relation* below : {&components_, &stock_})
                    for (auto [next, last] = below->run_of(at); next != last; ++next)
                        open.push_back((*below)[next].to);
        }
    }

private:
    const arm::objects& model_;
    relation components_;
    relation stock_;
    std::uint64_t last_id_ = 0;
};

/// AP203 wants a security classification on each usage. A new one gets that of a sibling.
inline void classify_as_siblings(arm::objects& model, arm::ref<arm::Next_assembly_usage> usage) {
    const arm::any_ref assembly = model.read(usage).relating_view;
    for (const auto& assignment : model.all<arm::Security_classification_assignment>())
        for (const arm::any_ref item : assignment.items)
            if (const auto other = arm::try_read<arm::Next_assembly_usage>(model, item);
                other && other->relating_view == assembly) {
                model.add(arm::Security_classification_assignment{
                    assignment.classification, {arm::security_classification_item(usage.key())}});
                return;
            }
}

} // namespace detail

arm::ref<arm::Next_assembly_usage> add_component(arm::objects& model,
                                                 arm::ref<arm::Product_view_definition> assembly,
                                                 arm::ref<arm::Product_view_definition> component,
                                                 const placement& where, const std::string& name) {
    detail::placer placing(model);
    (void)model.read(assembly); // These throw for a bad reference.
    (void)model.read(component);
    detail::require_rigid(model, component, where);
    const detail::usage_survey usages(model);
    usages.refuse_cycle(assembly, component);
    if (!usages.has_components(assembly))
        placing.refuse_stub(assembly);

    const auto usage = model.add(
        arm::Next_assembly_usage{.id = usages.unused_id(),
                                 .relation_type = name.empty() ? std::nullopt : std::optional(name),
                                 .description = "",
                                 .relating_view = assembly,
                                 .related_view = component});
    placing.place(usage, where);
    if (model.protocol() == "ap203")
        detail::classify_as_siblings(model, usage);
    return usage;
}

void move_component(arm::objects& model, arm::ref<arm::Next_assembly_usage> usage,
                    const placement& where) {
    detail::placer placing(model);
    (void)detail::checked_usage(model, usage);
    detail::require_rigid(model, usage, where);
    const detail::usage_tie tie = placing.tie_of(usage);
    if (tie.motion == where)
        return;
    if (const std::vector<arm::any_ref> released = placing.retarget(usage, tie, where);
        !released.empty()) {
        arm::detail::eraser erasing(arm::detail::table_of(model));
        for (const arm::any_ref object : released)
            erasing.release(object.key());
        return erasing.sweep();
    }
    if (tie.link)
        erase_with_dependents(model, tie.link);
    detail::placer anew(model);
    anew.place(usage, where);
    anew.drop_old_target(tie);
}

// The placement is made anew, so that `update` refuses where a style of the old component names it.
void replace_component(arm::objects& model, arm::ref<arm::Next_assembly_usage> usage,
                       arm::ref<arm::Product_view_definition> component) {
    detail::placer placing(model);
    arm::Next_assembly_usage ends = detail::checked_usage(model, usage);
    (void)model.read(component);
    if (ends.related_view == component)
        return;
    detail::usage_survey(model).refuse_cycle(ends.relating_view, component);
    const detail::usage_tie tie = placing.tie_of(usage);
    if (tie.motion)
        detail::require_rigid(model, usage, *tie.motion);
    else if (tie.link)
        detail::refuse_object(
            model, usage, "bad-placement",
            "its position is unreadable, and would be lost; give it one with move_component first");

    erase_with_dependents(model, placing.links_of(usage));
    ends.related_view = component;
    model.write(usage, ends);
    if (!tie.motion)
        return;
    detail::placer anew(model);
    anew.place(usage, *tie.motion);
    anew.drop_old_target(tie);
}

std::vector<diagnostic> remove_component(arm::objects& model,
                                         arm::ref<arm::Next_assembly_usage> usage) {
    (void)model.read(usage);
    if (arm::lookup(model).users_of<arm::Item_shape>(usage).size() == 1)
        (void)detail::placer(model).tie_of(usage);
    for (const arm::any_ref upper :
         arm::lookup(model).users_of<arm::Component_upper_level_identification>(usage)) {
        const std::optional<arm::origin> from = model.origin(upper);
        detail::refuse_object(model, usage, "still-referenced",
                              "it cannot be removed, because " +
                                  (from ? '#' + std::to_string(from->instance) + ' ' : "") +
                                  detail::describe(model, upper) +
                                  " names an occurrence through it");
    }
    return erase_with_dependents(model, usage);
}

} // namespace stepmap
