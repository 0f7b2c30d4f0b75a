#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/express/detail/stream.hpp>
#include <stepmap/modules/assembly_structure/arm.hpp>
#include <stepmap/modules/assembly_structure/detail/descent.hpp>

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

namespace stepmap {

/// The assemblies of a model, as its `Next_assembly_usage`s make them. It is built in one pass and
/// shows the model as it was then. No query recurses, and a usage that closes a cycle is listed
/// under `cycles` and not followed.
class assemblies {
public:
    using view = arm::ref<arm::Product_view_definition>;
    using usage = arm::ref<arm::Next_assembly_usage>;

    /// A component in its direct parent.
    struct component {
        usage through{};
        view of{};
        double quantity = 1;        ///< 1 where the usage gives none, or gives a text.
        arm::ref<arm::Unit> unit{}; ///< Null for a count.
    };

    /// One line of an indented tree.
    struct node {
        component what{}; ///< For the root, `through` is null.
        std::size_t depth = 0;
        bool repeated = false; ///< Its components were listed at an earlier node, and not again.
    };

    /// One line of a parts list.
    struct total {
        view of{};
        double quantity = 0;
        arm::ref<arm::Unit> unit{}; ///< Amounts in different units have lines of their own.
        bool is_assembly = false;
    };

    /// One place where a view stands within a root.
    struct occurrence {
        assemblies::view view{};
        usage through{}; ///< Null for the root.
        std::size_t depth = 0;
        /// In the root's coordinates. Unset if that of some usage on the way is unknown.
        std::optional<stepmap::placement> placement{};
    };

    explicit STEPMAP_DETAIL_DECL assemblies(const arm::objects& model);

    /// The views that are a component of nothing, those of single parts and documents too. What a
    /// `Make_from_relationship` names as stock is none, unless it has components.
    [[nodiscard]] const std::vector<view>& roots() const& { return roots_; }
    [[nodiscard]] const std::vector<view> roots() const&& { return roots_; }

    /// One usage from each cycle.
    [[nodiscard]] const std::vector<usage>& cycles() const& { return cycles_; }
    [[nodiscard]] const std::vector<usage> cycles() const&& { return cycles_; }

    /// The direct components of an assembly, one for each usage.
    [[nodiscard]] const std::vector<component>& components(view assembly) const& {
        return children_[assembly.key() < children_.size() ? assembly.key() : 0];
    }
    [[nodiscard]] const std::vector<component> components(view assembly) const&& {
        return components(assembly);
    }

    /// The tree below `root`, depth first. A sub-assembly is opened once, so the size is linear.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<node> tree(view root) const;

    /// All that one `root` holds at any level, with quantities multiplied through the levels. An
    /// assembly comes before its components.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<total> parts_list(view root) const;

    /// Where the usage puts its component in its assembly. Unset if that is unknown, as it always
    /// is in a schema without `contextual_shape_positioning`.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::optional<placement> placement_of(usage object) const;

    /// A range of `root` and each `occurrence` below it, depth first. Unlike `tree` it opens a
    /// sub-assembly at each use, so it can be very long; it is made as it is read.
    [[nodiscard]] auto occurrences(view root) const {
        const std::uint32_t start = root.key() < children_.size() ? root.key() : 0;
        return detail::stream<occurrence, walk>({placed_, {placed_->graph, {start}}});
    }

    /// Warnings about placements that are faulty, or have no unit.
    [[nodiscard]] std::vector<diagnostic> diagnostics() const { return diagnostics_; }

private:
    struct placements {
        detail::placed_graph graph;
        std::vector<const std::optional<placement>*> by_usage;
    };

    struct walk {
        std::shared_ptr<const placements> owner;
        detail::descent way;

        bool next(occurrence& row) {
            const detail::descent::stop* at = way.next();
            if (at != nullptr)
                row = {view(at->node), usage(at->through != nullptr ? at->through->usage : 0),
                       at->depth, at->in_root};
            return at != nullptr;
        }
    };

    STEPMAP_DETAIL_DECL void find_placements(const arm::objects& model);
    static STEPMAP_DETAIL_DECL component component_of(const arm::objects& model, usage object);

    std::vector<std::vector<component>> children_;
    std::vector<view> roots_;
    std::vector<usage> cycles_;
    std::shared_ptr<const placements> placed_;
    std::vector<diagnostic> diagnostics_;
};

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/modules/assembly_structure/detail/queries.ipp>
#endif
