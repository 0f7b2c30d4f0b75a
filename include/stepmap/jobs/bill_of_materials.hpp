#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/express/detail/stream.hpp>
#include <stepmap/jobs/bom_options.hpp>
#include <stepmap/jobs/bom_row.hpp>
#include <stepmap/modules/assembly_structure/detail/descent.hpp>

#include <cstddef>
#include <memory>
#include <vector>

namespace stepmap {

namespace detail {

struct bom_graph;

/// Makes the rows of a parts list, one by one.
class bom_walk {
public:
    STEPMAP_DETAIL_DECL bom_walk(std::shared_ptr<const bom_graph> graph, bool tells_places);
    STEPMAP_DETAIL_DECL bool next(bom_row& row);

private:
    std::shared_ptr<const bom_graph> graph_;
    descent way_;
    std::size_t roots_taken_ = 0;
    bool tells_places_;
};

} // namespace detail

/// The parts list of a model, with what each part is made of and weighs. It copies what it needs,
/// and so shows the model as it was. What is faulty or missing is in `diagnostics`, and the rest is
/// listed. A schema without the shapes of `protocols::plm` gives no placements, volumes or files
/// but those of assigned documents.
class bill_of_materials {
public:
    /// Throws `error` if `options.root` is no view of the model, or a configuration does not
    /// lead to one design: then `root` must choose.
    explicit STEPMAP_DETAIL_DECL bill_of_materials(const arm::objects& model,
                                                   const bom_options& options = {});

    /// A range of `bom_row`: the indented list, depth first. The usages of one component in one
    /// assembly are one row. A sub-assembly is opened at each use, so a small file can have more
    /// rows than anyone can read; they are made as they are asked for.
    [[nodiscard]] auto rows() const {
        return detail::stream<bom_row, detail::bom_walk>({graph_, false});
    }

    /// The same with a row for each usage, which has its name and its placement in the root.
    [[nodiscard]] auto occurrences() const {
        return detail::stream<bom_row, detail::bom_walk>({graph_, true});
    }

    /// A row for each part and sub-assembly below the roots, with its total.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<bom_row> totals() const;

    /// Of any view of the model, listed or not. Throws `error` for another reference.
    [[nodiscard]] STEPMAP_DETAIL_DECL part_facts
    facts_of(arm::ref<arm::Product_view_definition> view) const;

    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<diagnostic> diagnostics() const;

private:
    std::shared_ptr<const detail::bom_graph> graph_;
};

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/jobs/detail/bill_of_materials.ipp>
#endif
