#pragma once

#include <stepmap/express/detail/declaration.hpp>
#include <stepmap/express/detail/name_table.hpp>

#include <cstddef>

namespace stepmap::mim::detail {

using stepmap::detail::aggregation;
using stepmap::detail::attribute_declaration;
using stepmap::detail::declaration;
using stepmap::detail::name_hash;
using stepmap::detail::name_table;
using stepmap::detail::no_index;
using stepmap::detail::slice;
using stepmap::detail::table_index;
using stepmap::detail::type_kind;

/// The MIM declarations of a schema, numbered at compile time. Paths are compiled against it.
class mim_names {
public:
    /// Adds a declaration and all that it depends on. The entities of a select are not among
    /// those: as in EXPRESS, they count only where something else brings them in.
    constexpr void add(const declaration& type) {
        const table_index before = names_.size();
        const table_index number = names_.add(type.hash);
        if (number != before) {
            if (types_[number]->signature != type.signature)
                clash_ = type.name;
            return;
        }
        types_[number] = &type;
        first_attribute_[number] = attributes_;
        attributes_ = static_cast<table_index>(attributes_ + type.attributes.size);
        const bool extends = type.kind == type_kind::select && type.supertypes.size != 0;
        if (extends)
            extensions_[extension_count_++] = number;
        for (std::size_t at = 0; at < type.supertypes.size; ++at)
            add(*type.supertypes.first[at]);
        for (std::size_t at = 0; at < type.attributes.size; ++at)
            add(*type.attributes.first[at].type);
        if (type.redeclared_as != nullptr)
            add(*type.redeclared_as);
        for (std::size_t at = 0; at < type.members.size; ++at)
            if (extends || type.members.first[at]->kind != type_kind::entity)
                add(*type.members.first[at]);
    }

    /// The name that two different entities have; empty if there is none.
    [[nodiscard]] constexpr const char* clash() const { return clash_; }

    /// The entity with that name and signature; `no_index` if the schema has none, or another.
    [[nodiscard]] constexpr table_index find(name_hash hash, name_hash signature) const {
        const table_index found = find(hash);
        return found != no_index && types_[found]->signature == signature ? found : no_index;
    }

    [[nodiscard]] constexpr table_index size() const { return names_.size(); }
    [[nodiscard]] constexpr table_index attribute_count() const { return attributes_; }
    [[nodiscard]] constexpr table_index find(name_hash hash) const { return names_.find(hash); }
    constexpr const declaration& operator[](table_index type) const { return *types_[type]; }

    /// The number of an entity's first own attribute; the others follow it.
    [[nodiscard]] constexpr table_index first_attribute(table_index entity) const {
        return first_attribute_[entity];
    }

    struct found_attribute {
        table_index number = no_index;
        const attribute_declaration* declared = nullptr;
        int matches = 0; ///< More than 1 where two supertypes declare the name.
    };

    /// The attribute of that name that `entity` declares or, failing that, inherits.
    [[nodiscard]] constexpr found_attribute find_attribute(const declaration& entity,
                                                           name_hash name) const {
        for (std::size_t at = 0; at < entity.attributes.size; ++at)
            if (entity.attributes.first[at].hash == name)
                return {static_cast<table_index>(first_attribute_[find(entity.hash)] + at),
                        entity.attributes.first + at, 1};
        found_attribute found;
        for (std::size_t at = 0; at < entity.supertypes.size; ++at) {
            found_attribute inherited = find_attribute(*entity.supertypes.first[at], name);
            if (inherited.matches != 0 && inherited.number != found.number) {
                inherited.matches += found.matches;
                found = inherited;
            }
        }
        return found;
    }

    /// Whether every `type` may stand where `wanted` is declared.
    [[nodiscard]] constexpr bool fits(const declaration& type, const declaration& wanted) const {
        if (is_kind_of(type, wanted))
            return true;
        if (wanted.kind != type_kind::select)
            return false;
        for (std::size_t at = 0; at < wanted.members.size; ++at)
            if (fits(type, *wanted.members.first[at]))
                return true;
        for (std::size_t at = 0; at < extension_count_; ++at) {
            const declaration& extension = *types_[extensions_[at]];
            if (extension.supertypes.first[0]->hash == wanted.hash && fits(type, extension))
                return true;
        }
        return false;
    }

private:
    static constexpr std::size_t most_extensions = name_table::capacity / 4;

    name_table names_;
    const declaration* types_[name_table::capacity]{};
    table_index first_attribute_[name_table::capacity]{};
    table_index extensions_[most_extensions]{};
    std::size_t extension_count_ = 0;
    table_index attributes_ = 0;
    const char* clash_ = "";
};

} // namespace stepmap::mim::detail
