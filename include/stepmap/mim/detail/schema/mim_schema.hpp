#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/words.hpp>
#include <stepmap/mim/detail/schema/mim_names.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace stepmap::mim::detail {

/// As ISO 10303 registers them.
inline constexpr std::size_t longest_short_name = 6;

using index_list = buffer<table_index>;

inline bool contains(const index_list& list, table_index wanted) {
    for (const table_index listed : list)
        if (listed == wanted)
            return true;
    return false;
}

/// The MIM declarations of a schema, with their relations worked out for quick look-up at run time.
class mim_schema {
public:
    struct attribute {
        const attribute_declaration* declared = nullptr;
        table_index owner = 0;
        table_index position = 0; ///< Among the owner's own attributes.
        table_index type = 0;
    };

    explicit mim_schema(const mim_names& names)
        : names_(&names), attributes_(names.attribute_count()), lineages_(names.size()),
          kinds_(std::size_t{names.size()} * names.size()), keywords_(names.size()) {
        for (table_index type = 0; type < size(); ++type) {
            const declaration& declared = names[type];
            keywords_[type] = stepmap::detail::upper_case(declared.name);
            append_lineage(declared, lineages_[type]);
            const auto own = static_cast<table_index>(declared.attributes.size);
            for (table_index at = 0; at < own; ++at)
                attributes_[names.first_attribute(type) + at] = {
                    &declared.attributes[at], type, at, number(*declared.attributes[at].type)};
        }
        for (table_index type = 0; type < size(); ++type)
            for (const table_index ancestor : lineages_[type])
                kinds_[std::size_t{type} * size() + ancestor] = 1;
        for (table_index select = 0; select < size(); ++select)
            if (names[select].kind == type_kind::select)
                for (const table_index base : lineages_[select])
                    admit_members(names[select], base);
    }

    /// The entities whose instances may give an object though nothing refers to them.
    index_list independents;

    [[nodiscard]] const mim_names& names() const { return *names_; }
    [[nodiscard]] table_index size() const { return names_->size(); }
    const declaration& operator[](table_index type) const { return (*names_)[type]; }
    [[nodiscard]] table_index number(const declaration& type) const {
        return names_->find(type.hash);
    }
    [[nodiscard]] const std::string& keyword(table_index type) const { return keywords_[type]; }

    /// The type of that name, in any case; `no_index` if there is none.
    [[nodiscard]] table_index find(std::string_view name) const {
        const std::string lower = stepmap::detail::lower_case(name);
        const table_index found = names_->find(stepmap::detail::hash_name(lower.c_str()));
        return found != no_index && lower == (*this)[found].name ? found : no_index;
    }

    /// The entity of that long or short name.
    [[nodiscard]] table_index find_entity(std::string_view name) const {
        const table_index found = find(name);
        if (found != no_index && (*this)[found].kind == type_kind::entity)
            return found;
        for (table_index type = 0; name.size() <= longest_short_name && type < size(); ++type)
            if ((*this)[type].kind == type_kind::entity &&
                stepmap::detail::index_of_word((*this)[type].words, name) >= 0)
                return type;
        return no_index;
    }

    /// Whether `type` is `wanted`, a subtype of it, or a member of it.
    [[nodiscard]] bool is_a(table_index type, table_index wanted) const {
        return kinds_[std::size_t{type} * size() + wanted] != 0;
    }

    [[nodiscard]] bool any_is_a(const index_list& types, table_index wanted) const {
        for (const table_index type : types)
            if (is_a(type, wanted))
                return true;
        return false;
    }

    /// The supertypes and the entity itself, in the order of their attributes in a file.
    [[nodiscard]] const index_list& lineage(table_index entity) const { return lineages_[entity]; }

    /// The same for the entity's second order of supertypes.
    [[nodiscard]] index_list other_lineage(table_index entity) const {
        index_list order;
        for (const declaration* supertype : (*this)[entity].other_order)
            append_lineage(*supertype, order);
        order.push_back(entity);
        return order;
    }

    [[nodiscard]] table_index attribute_count() const { return names_->attribute_count(); }
    [[nodiscard]] const attribute& attribute_at(table_index number) const {
        return attributes_[number];
    }

    /// The numbers of the entity's own attributes are `first` to just before `last`.
    struct attribute_range {
        table_index first;
        table_index last;
    };
    [[nodiscard]] attribute_range own_attributes(table_index entity) const {
        const table_index first = names_->first_attribute(entity);
        return {first, static_cast<table_index>(first + (*this)[entity].attributes.size)};
    }

    /// As `product.id`.
    [[nodiscard]] std::string attribute_name(table_index number) const {
        const attribute& found = attributes_[number];
        return std::string((*this)[found.owner].name) + '.' + found.declared->name;
    }

    /// Whether an instance of `types` has `*` for the attribute; with `anywhere`, in some protocol.
    [[nodiscard]] bool is_derived(const index_list& types, table_index number,
                                  bool anywhere = false) const {
        for (const table_index type : types)
            for (const table_index ancestor : lineages_[type])
                if (*(*this)[ancestor].derives != '\0' &&
                    (anywhere || !(*this)[ancestor].derives_optionally) &&
                    is_a(ancestor, attributes_[number].owner) &&
                    stepmap::detail::same_name((*this)[ancestor].derives,
                                               attributes_[number].declared->name))
                    return true;
        return false;
    }

private:
    void append_lineage(const declaration& type, index_list& order) const {
        for (const declaration* supertype : type.supertypes)
            append_lineage(*supertype, order);
        if (!contains(order, number(type)))
            order.push_back(number(type));
    }

    void admit_members(const declaration& select, table_index base) {
        for (const declaration* member : select.members) {
            const table_index listed = number(*member);
            if (member->kind == type_kind::select)
                admit_members(*member, base);
            for (table_index type = 0; listed != no_index && type < size(); ++type)
                if (contains(lineages_[type], listed))
                    kinds_[std::size_t{type} * size() + base] = 1;
        }
    }

    const mim_names* names_;
    buffer<attribute> attributes_;
    buffer<index_list> lineages_;
    buffer<std::uint8_t> kinds_;
    std::vector<std::string> keywords_;
};

} // namespace stepmap::mim::detail
