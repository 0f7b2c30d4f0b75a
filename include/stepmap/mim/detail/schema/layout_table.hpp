#pragma once

#include <stepmap/mim/detail/schema/layout.hpp>
#include <stepmap/mim/detail/store/store.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace stepmap::mim::detail {

/// The layouts of one file's instances, numbered from 1.
class layout_table {
public:
    layout_table(const store& file, const mim_schema& known)
        : known_(&known), file_(&file), all_(1), of_type_(file.types()), adopted_(known.size()) {
        for (std::uint32_t type = 0; type < file.types(); ++type) {
            layout made(known, file, file.type_names(type), false);
            if (made.types.empty())
                continue;
            of_type_[type] = add(std::move(made));
            if (has_other_order(all_.back()))
                add({known, file, file.type_names(type), true});
        }
    }

    [[nodiscard]] const buffer<layout>& all() const { return all_; }
    const layout& operator[](std::uint32_t number) const { return all_[number]; }

    /// 0 for a type of the store that the schema does not know. A second order follows the first.
    [[nodiscard]] std::uint32_t of_type(std::uint32_t type) const { return of_type_[type]; }

    /// That of an undeclared subtype of `entity`.
    std::uint32_t adopting(table_index entity) {
        if (adopted_[entity] == 0) {
            layout made(*known_, *file_, {(*known_)[entity].name}, false);
            made.has_unknown_part = made.is_adopted = true;
            adopted_[entity] = add(std::move(made));
        }
        return adopted_[entity];
    }

    [[nodiscard]] bool has_other_order(const layout& shape) const {
        return shape.parts.size() == 1 && !shape.is_adopted &&
               (*known_)[shape.types[0]].other_order.size != 0;
    }

    /// Whether its instances matter only where a path reaches them, as their entity declares.
    [[nodiscard]] bool is_on_demand(const layout& shape) const {
        for (const table_index type : shape.types)
            for (const table_index ancestor : known_->lineage(type))
                if ((*known_)[ancestor].is_on_demand)
                    return true;
        return false;
    }

    /// So are splines and the contexts of curves: complex instances with a known part that refers
    /// to nothing.
    [[nodiscard]] bool seems_geometry(const layout& shape) const {
        for (const index_list& part : shape.parts)
            for (const table_index attribute : part)
                if (known_->attribute_at(attribute).declared->type->kind >= type_kind::select)
                    return false;
        for (const table_index independent : known_->independents)
            if (shape.kinds[independent] != 0)
                return false;
        return shape.has_unknown_part && shape.repeated == no_index;
    }

private:
    std::uint32_t add(layout made) {
        all_.push_back(std::move(made));
        return static_cast<std::uint32_t>(all_.size() - 1);
    }

    const mim_schema* known_;
    const store* file_;
    buffer<layout> all_;
    buffer<std::uint32_t> of_type_;
    buffer<std::uint32_t> adopted_; ///< For each entity; 0 until it is needed.
};

} // namespace stepmap::mim::detail
