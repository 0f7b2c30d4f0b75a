#pragma once

#include <stepmap/express/error.hpp>
#include <stepmap/express/fixed_string.hpp>
#include <stepmap/mim/detail/index.hpp>
#include <stepmap/mim/detail/type_check.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace stepmap::mim {

class instance;

namespace detail {

/// The place of `name` among the entity's own attributes; -1 if it is not there.
constexpr int own_position(const declaration& entity, const char* name) {
    for (std::size_t at = 0; at < entity.attributes.size; ++at)
        if (stepmap::detail::same_name(entity.attributes.first[at].name, name))
            return static_cast<int>(at);
    return -1;
}

inline table_index attribute_number(const catalog& known, name_hash entity, int position) {
    const table_index owner = known.source().find(entity);
    return owner == no_index
               ? no_index
               : static_cast<table_index>(known.own_attributes(owner).first + position);
}

template <class Entity, fixed_string Name>
table_index attribute_number(const catalog& known) {
    constexpr int position = own_position(Entity::declared, Name.text);
    static_assert(position >= 0, "stepmap: name an attribute by the entity that declares it");
    constexpr name_hash entity = Entity::declared.hash;
    return attribute_number(known, entity, position);
}

inline slot slot_of(const instance& of);

} // namespace detail

/// One parameter of an instance. Each reading is unset, null or empty where the parameter is `$`,
/// missing, or of another type. A type name around the value, as in `IDENTIFIER('x')`, is passed.
class parameter {
public:
    parameter(const detail::index* of, detail::slot at, const detail::cell* value)
        : index_(of), at_(at), value_(value) {
        if (is(detail::cell_kind::typed) && value_->link != 0)
            ++value_;
    }

    [[nodiscard]] bool is_set() const { return value_ != nullptr && !is(detail::cell_kind::unset); }

    /// A string in UTF-8, or an enumeration value in lower case.
    [[nodiscard]] std::optional<std::string> text() const {
        if (is(detail::cell_kind::enumeration))
            return stepmap::detail::lower_case(keyword_of(*value_));
        if (!is(detail::cell_kind::string))
            return std::nullopt;
        std::string buffer;
        detail::report ignored;
        return std::string(index_->text(*value_, at_, buffer, ignored));
    }

    [[nodiscard]] std::optional<std::int64_t> integer() const {
        std::int64_t number = 0;
        if (value_ != nullptr && whole_number(*value_, number))
            return number;
        return std::nullopt;
    }

    [[nodiscard]] std::optional<double> real() const {
        double number = 0;
        if ((is(detail::cell_kind::real) || is(detail::cell_kind::integer)) &&
            to_real(*value_, number))
            return number;
        return std::nullopt;
    }

    /// The instance referred to.
    [[nodiscard]] inline instance target() const;

    /// The instances that an aggregate refers to.
    [[nodiscard]] inline std::vector<instance> targets() const;

private:
    [[nodiscard]] bool is(detail::cell_kind kind) const {
        return value_ != nullptr && value_->kind == kind;
    }

    const detail::index* index_;
    detail::slot at_;
    const detail::cell* value_;
};

/// An instance seen through a `view`, and valid as long as that. A null one is of no entity and
/// has no values, so steps can be chained without a test between them.
class instance {
public:
    instance() = default;
    instance(const detail::index& of, detail::slot at)
        : index_(at == detail::no_slot ? nullptr : &of), at_(at) {}

    explicit operator bool() const noexcept { return index_ != nullptr; }
    bool operator==(const instance& other) const noexcept { return at_ == other.at_; }

    /// Its number in the file; 0 for a null instance.
    [[nodiscard]] instance_id id() const { return *this ? index_->file().id(at_) : 0; }

    /// Whether it is an `Entity` or a subtype; for a SELECT, whether it is a member.
    template <class Entity>
    [[nodiscard]] bool is() const {
        constexpr detail::name_hash entity = Entity::declared.hash;
        return is(entity);
    }

    /// The attribute `Name` that `Entity` declares: `get<product, "id">()`.
    template <class Entity, fixed_string Name>
    [[nodiscard]] parameter get() const {
        return get(*this ? detail::attribute_number<Entity, Name>(index_->known())
                         : detail::no_index);
    }

    /// The instances that refer to this one through that attribute, as `USEDIN` gives them.
    template <class Entity, fixed_string Name>
    [[nodiscard]] std::vector<instance> used_in() const {
        return used_in(*this ? detail::attribute_number<Entity, Name>(index_->known())
                             : detail::no_index);
    }

private:
    friend detail::slot detail::slot_of(const instance& of);

    [[nodiscard]] bool is(detail::name_hash entity) const {
        const auto type = *this ? index_->known().source().find(entity) : detail::no_index;
        return type != detail::no_index && index_->is_a(at_, type);
    }

    [[nodiscard]] parameter get(detail::table_index attribute) const {
        return {index_, at_,
                attribute == detail::no_index ? nullptr : index_->value(at_, attribute)};
    }

    [[nodiscard]] std::vector<instance> used_in(detail::table_index attribute) const {
        std::vector<instance> found;
        if (attribute != detail::no_index)
            for (const auto& user : index_->users(at_, attribute))
                found.emplace_back(*index_, user.from);
        return found;
    }

    const detail::index* index_ = nullptr;
    detail::slot at_ = detail::no_slot;
};

inline detail::slot detail::slot_of(const instance& of) {
    return of.at_;
}

inline instance parameter::target() const {
    return is(detail::cell_kind::reference) ? instance(*index_, value_->link) : instance();
}

inline std::vector<instance> parameter::targets() const {
    std::vector<instance> found;
    if (is(detail::cell_kind::list))
        for (const detail::cell& member : detail::children(*value_))
            if (member.kind == detail::cell_kind::reference && member.link != detail::no_slot)
                found.emplace_back(*index_, member.link);
    return found;
}

} // namespace stepmap::mim
