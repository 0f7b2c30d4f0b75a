#pragma once

#include <stepmap/arm/detail/object_range.hpp>
#include <stepmap/express/detail/shared.hpp>

#include <cstddef>
#include <utility>

namespace stepmap::arm::detail {

/// A model's objects: in the model while that lives, and here afterwards.
struct estate {
    explicit estate(const object_table& owned) : table(&owned), kept(owned.types()) {}

    const object_table* table;
    object_table kept;
};

/// Hands a dying model's objects to the ranges that were taken from it as a temporary. Nothing is
/// moved before, since the caller may go on using a model that it has only cast to an rvalue.
class heir {
public:
    heir() = default;
    heir(const heir& /*other*/) noexcept {}
    heir& operator=(const heir& /*other*/) noexcept { return *this; } // NOLINT(*-self-assignment)
    ~heir() {
        if (!estate_.owner)
            return;
        estate_->kept = std::move(const_cast<object_table&>(*estate_->table));
        estate_->table = &estate_->kept;
    }

    stepmap::detail::shared<estate> name(const object_table& table) {
        if (!estate_.owner)
            estate_ = stepmap::detail::shared(new estate(table));
        return estate_;
    }

private:
    stepmap::detail::shared<estate> estate_;
};

/// An `object_range` that outlives its model.
template <class Entity>
class owning_range {
public:
    owning_range(stepmap::detail::shared<estate> owner, table_index type)
        : owner_(std::move(owner)), type_(type), end_(owner_->table->keys(type).size()) {}

    using iterator = typename object_range<Entity>::iterator;
    [[nodiscard]] iterator begin() const { return {owner_->table, type_, 0, end_}; }
    [[nodiscard]] iterator end() const { return {owner_->table, type_, end_, end_}; }

private:
    stepmap::detail::shared<estate> owner_;
    table_index type_;
    std::size_t end_;
};

} // namespace stepmap::arm::detail
