#pragma once

#include <stepmap/jobs/detail/bom_graph.hpp>
#include <stepmap/jobs/detail/categories.hpp>
#include <stepmap/jobs/detail/external_files.hpp>
#include <stepmap/jobs/detail/stated_material.hpp>
#include <stepmap/jobs/detail/stated_shape.hpp>
#include <stepmap/jobs/detail/usage_filter.hpp>
#include <stepmap/modules/assembly_structure/queries.hpp>
#include <stepmap/modules/part_view_definition/arm.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Adds the views and usages of one model to a parts list.
class bom_file {
public:
    struct stub {
        std::uint32_t node;
        file_reference file;
        std::optional<arm::origin> from;
    };

    bom_file(const arm::objects& model, const std::string& location,
             const effectivity_filter& asked, const std::set<arm::any_ref>& designs,
             bom_graph& graph, report& log)
        : model_(model), graph_(graph), log_(log), structure_(model), index_(model),
          shapes_(index_, log), raw_materials_(raw_materials_of(model)) {
        for (diagnostic& finding : structure_.diagnostics())
            log.add(std::move(finding));
        for (const arm::any_ref closing : structure_.cycles())
            shapes_.warn(closing, "cycle",
                         "it would make an assembly its own component, and is not listed");
        stated_material materials(shapes_, raw_materials_);
        for (const view next : model.refs<arm::Product_view_definition>())
            add_node(next, location, materials);
        graph.placed.below.resize(graph.nodes.size());
        add_uses(asked, designs);
        for (const arm::Next_assembly_usage& usage : model.all<arm::Next_assembly_usage>())
            if (!model.contains(usage.related_view))
                mark_lacking(usage.relating_view);
        for (const auto closing : structure_.cycles())
            mark_lacking(model.read(closing).relating_view);
    }

    std::vector<stub> stubs;

    [[nodiscard]] std::uint32_t node_of(arm::any_ref object) const {
        return nodes_.at(object.key());
    }

    /// A raw material counts only where there is nothing else.
    [[nodiscard]] std::vector<std::uint32_t> roots() const {
        std::vector<std::uint32_t> parts;
        std::vector<std::uint32_t> materials;
        for (const view root : structure_.roots())
            if (!structure_.components(root).empty())
                parts.push_back(node_of(root));
            else if (model_.as<arm::Part_view_definition>(root))
                (raw_materials_.contains(version_of(root).of_product.key()) ? materials : parts)
                    .push_back(node_of(root));
        return parts.empty() ? materials : parts;
    }

private:
    using view = assemblies::view;

    [[nodiscard]] arm::Product_version version_of(view object) const {
        return arm::try_read<arm::Product_version>(model_, model_.read(object).defined_version)
            .value_or(arm::Product_version{});
    }

    void add_node(view object, const std::string& location, stated_material& materials) {
        const auto number = static_cast<std::uint32_t>(graph_.nodes.size());
        const arm::Product_version version = version_of(object);
        const auto product =
            arm::try_read<arm::Product>(model_, version.of_product).value_or(arm::Product{});
        part_facts facts{
            .id = product.id, .name = product.name.value_or(""), .version = tidy(version.id)};
        stated_shape(shapes_).fill(object, facts);
        materials.fill(object, facts);
        if (structure_.components(object).empty() && !model_.as<arm::Document_definition>(object))
            if (file_reference file = external_files(shapes_).of(object); !file.name.empty()) {
                facts.defined_in = file.name;
                stubs.push_back({number, std::move(file), model_.origin(object)});
            }
        if (structure_.components(object).empty())
            note_placed_items(object);
        nodes_[object.key()] = number;
        graph_.nodes.push_back({std::move(facts), location, object, number});
    }

    void add_uses(const effectivity_filter& asked, const std::set<arm::any_ref>& designs) {
        const usage_filter filter(index_, asked, designs);
        const bool has_variants = !model_.refs<arm::Item_usage_effectivity>().empty() ||
                                  !model_.refs<arm::Assembly_relationship_substitution>().empty();
        std::size_t variants = 0;
        for (const view next : model_.refs<arm::Product_view_definition>())
            for (const assemblies::component& below : structure_.components(next))
                if (const usage_filter::fate fate = filter.of(below.through);
                    fate != usage_filter::fate::goes) {
                    add_use(next, below, fate == usage_filter::fate::undecided);
                    variants += has_variants && filter.is_variant(below.through) ? 1U : 0U;
                }
        if (variants != 0 && designs.empty() &&
            (!asked.asks_anything() || model_.refs<arm::Item_design_association>().size() > 1))
            log_.add(
                {.severity = severity::warning,
                 .code = "mixed-variants",
                 .message =
                     "the list mixes variants: " + std::to_string(variants) +
                     " of its usages are substitutes, or only for some configurations, dates, serial numbers or lots"});
    }

    void mark_lacking(arm::any_ref assembly) {
        if (nodes_.contains(assembly.key()))
            graph_.nodes[node_of(assembly)].lacks_component = true;
    }

    /// Some exporters draw an assembly without saying that it is one.
    void note_placed_items(view leaf) {
        for (const model_ref shape : shapes_.models_of(leaf))
            if (const auto values = model_.read(shape);
                std::ranges::any_of(values.items, [&](const auto& item) {
                    return bool(model_.as<arm::Geometric_placement_operation>(held(item)));
                }))
                return log_.sum(finding_at(
                    arm::detail::table_of(model_), leaf.key(), severity::note, "left-out",
                    "its shape places other models without a usage, so those are not listed as its components"));
    }

    void add_use(view assembly, const assemblies::component& below, bool is_undecided) {
        if (!nodes_.contains(below.of.key()))
            return;
        const arm::Next_assembly_usage usage = model_.read(below.through);
        const std::optional<arm::origin> from = model_.origin(below.through);
        bom_graph::use made{.component = node_of(below.of),
                            .quantity = below.quantity,
                            .usage = below.through,
                            .instance = from ? std::optional(from->instance) : std::nullopt,
                            .name = tidy(usage.relation_type),
                            .designator = tidy(usage.location_indicator),
                            .is_undecided = is_undecided};
        if (const auto amount = usage.quantity
                                    ? arm::try_read<arm::Value_with_unit>(model_, *usage.quantity)
                                    : std::nullopt;
            (amount && amount->value_component.value.index() != 0) ||
            (!amount && arm::detail::table_of(model_).has_lost_value(below.through.key())))
            made.quantity = std::numeric_limits<double>::quiet_NaN();
        if (made.quantity < 0)
            shapes_.warn(below.through, "doubtful-number", "its quantity is negative");
        if (const quantity one{1, model_.as<arm::Unit>(below.unit) ? unit_of(model_, below.unit)
                                                                   : units::unit()};
            one.unit != units::piece) {
            made.unit = to_string(one.unit);
            made.unit_kg = one.unit.converts_to(units::kilogram)
                               ? std::optional(one.in(units::kilogram))
                               : std::nullopt;
        }
        graph_.placed.below[node_of(assembly)].push_back(
            {made.component, static_cast<std::uint32_t>(graph_.uses.size()),
             structure_.placement_of(below.through)});
        graph_.uses.push_back(std::move(made));
    }

    const arm::objects& model_;
    bom_graph& graph_;
    report& log_;
    assemblies structure_;
    arm::usage_index index_;
    shape_finder shapes_;
    number_set raw_materials_;
    std::map<object_key, std::uint32_t> nodes_;
};

} // namespace stepmap::detail
