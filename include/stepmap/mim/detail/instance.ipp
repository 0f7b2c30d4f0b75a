#pragma once

#include <stepmap/mim/detail/schema/index.hpp>

#include <optional>
#include <string>
#include <vector>

namespace stepmap::mim {

namespace detail {

inline bool holds(const cell* value, cell_kind kind) {
    return value != nullptr && value->kind == kind;
}

/// `no_index` if the schema lacks the attribute's entity.
inline table_index number_of(const mim_schema& known, attribute_id which) {
    const table_index owner = known.names().find(which.entity.name, which.entity.signature);
    return owner == no_index
               ? no_index
               : static_cast<table_index>(known.own_attributes(owner).first + which.position);
}

} // namespace detail

parameter::parameter(const detail::index* of, detail::slot at, const detail::cell* value)
    : index_(of), at_(at), value_(value), owner_(of != nullptr ? of->owner() : nullptr) {
    if (detail::holds(value_, detail::cell_kind::typed) && value_->link != 0)
        ++value_;
}

bool parameter::is_set() const {
    return value_ != nullptr && !detail::holds(value_, detail::cell_kind::unset);
}

std::optional<std::string> parameter::text() const {
    if (detail::holds(value_, detail::cell_kind::enumeration))
        return stepmap::detail::lower_case(keyword_of(*value_));
    if (!detail::holds(value_, detail::cell_kind::string))
        return std::nullopt;
    std::string buffer;
    detail::report ignored;
    return std::string(index_->text(*value_, at_, buffer, ignored));
}

std::optional<std::int64_t> parameter::integer() const {
    std::int64_t number = 0;
    if (value_ != nullptr && whole_number(*value_, number))
        return number;
    return std::nullopt;
}

std::optional<double> parameter::real() const {
    double number = 0;
    if ((detail::holds(value_, detail::cell_kind::real) ||
         detail::holds(value_, detail::cell_kind::integer)) &&
        to_real(*value_, number))
        return number;
    return std::nullopt;
}

instance parameter::target() const {
    return detail::holds(value_, detail::cell_kind::reference) ? instance(*index_, value_->link)
                                                               : instance();
}

std::vector<instance> parameter::targets() const {
    std::vector<instance> found;
    if (detail::holds(value_, detail::cell_kind::list))
        for (const detail::cell& member : detail::children(*value_))
            if (member.kind == detail::cell_kind::reference && member.link != detail::no_slot)
                found.emplace_back(*index_, member.link);
    return found;
}

instance::instance(const detail::index& of, detail::slot at)
    : index_(at == detail::no_slot ? nullptr : &of), at_(at), owner_(of.owner()) {}

instance_id instance::id() const {
    return *this ? index_->file().id(at_) : 0;
}

bool instance::is(detail::entity_id entity) const {
    const auto type =
        *this ? index_->known().names().find(entity.name, entity.signature) : detail::no_index;
    return type != detail::no_index && index_->is_a(at_, type);
}

parameter instance::get(detail::attribute_id which) const {
    const auto attribute = *this ? detail::number_of(index_->known(), which) : detail::no_index;
    return {index_, at_, attribute == detail::no_index ? nullptr : index_->value(at_, attribute)};
}

std::vector<instance> instance::used_in(detail::attribute_id which) const {
    const auto attribute = *this ? detail::number_of(index_->known(), which) : detail::no_index;
    std::vector<instance> found;
    if (attribute != detail::no_index)
        for (const auto& user : index_->users(at_, attribute))
            found.emplace_back(*index_, user.from);
    return found;
}

} // namespace stepmap::mim
