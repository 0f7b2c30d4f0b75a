#pragma once

#include <stepmap/arm/detail/entity_info.hpp>
#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/name_table.hpp>

#include <cstddef>
#include <cstdint>
#include <string>

namespace stepmap::arm::detail {

using stepmap::detail::no_index;
using stepmap::detail::table_index;

/// An attribute as one entity has it: the member `member`, or the attribute `then` of the object
/// that `member` refers to.
struct attribute_place {
    int member = no_member;
    const char* then = "";
};

/// The ARM entities of one schema, with the subtype and SELECT relations worked out.
class arm_schema {
public:
    arm_schema(slice<const entity_info*> entities, slice<extension_info> extensions)
        : entities_(entities), supertypes_(entities.size), kinds_(entities.size * entities.size),
          redeclares_(entities.size) {
        for (const entity_info* entity : entities)
            names_.add(entity->hash);
        for (table_index type = 0; type < size(); ++type)
            for (const char* supertype : (*this)[type].supertypes)
                supertypes_[type].push_back(find(supertype));
        for (table_index type = 0; type < size(); ++type)
            mark_ancestors(type, type);
        for (const entity_info* entity : entities) {
            first_attribute_.push_back(alternatives_.size() / entities.size);
            for (const attribute_info& attribute : entity->attributes)
                list_targets(attribute.type->element, extensions);
            measure(*entity);
        }
    }

    [[nodiscard]] table_index size() const { return static_cast<table_index>(entities_.size); }
    const entity_info& operator[](table_index type) const { return *entities_[type]; }

    [[nodiscard]] table_index find(stepmap::detail::name_hash hash, const type_tag& tag) const {
        const table_index found = names_.find(hash);
        return found != no_index && (*this)[found].tag->is(tag) ? found : no_index;
    }
    [[nodiscard]] table_index find(std::string_view name) const {
        const table_index found =
            names_.find(stepmap::detail::hash_name(name.data(), name.data() + name.size()));
        return found != no_index && name == (*this)[found].name ? found : no_index;
    }

    [[nodiscard]] bool is_a(table_index type, table_index ancestor) const {
        return ancestor != no_index && kinds_[std::size_t{type} * size() + ancestor] != 0;
    }

    /// Numbers the attributes of all entities in one sequence.
    [[nodiscard]] std::size_t attribute_number(table_index type, std::size_t member) const {
        return first_attribute_[type] + member;
    }

    /// Where `object`, which is of `type`, keeps a member.
    [[nodiscard]] void* address(table_index type, std::size_t member, void* object) const {
        return static_cast<char*>(object) + offsets_[attribute_number(type, member)];
    }

    /// Whether an object of type `target` can stand in an attribute.
    [[nodiscard]] bool admits(table_index type, std::size_t member, table_index target) const {
        return alternative(type, member, target) >= 0;
    }

    /// Which alternative of an attribute holds an object of type `target`; negative if none does.
    [[nodiscard]] int alternative(table_index type, std::size_t member, table_index target) const {
        return alternatives_[attribute_number(type, member) * size() + target] - 1;
    }

    /// Where `type` keeps what `ancestor` calls `name`.
    [[nodiscard]] attribute_place locate(table_index type, table_index ancestor,
                                         const char* name) const {
        const redeclaration here =
            redeclares_[type] != 0 ? inherit(type, ancestor, name) : redeclaration{name, name, ""};
        return {(*this)[type].find(here.member), here.attribute};
    }

    /// Whether `ancestor` or a subtype has an attribute of that name, derived ones included.
    /// With `no_index`, whether any entity has.
    [[nodiscard]] bool has_attribute(table_index ancestor, std::string_view name) const {
        for (table_index type = 0; type < size(); ++type) {
            if (ancestor != no_index && !is_a(type, ancestor))
                continue;
            for (const attribute_info& attribute : (*this)[type].attributes)
                if (name == attribute.name)
                    return true;
            for (std::size_t at = 0; at < (*this)[type].redeclarations; ++at)
                if (name == (*this)[type].redeclared[at].name)
                    return true;
        }
        return false;
    }

    /// Ends a message on an object that an attribute does not admit.
    [[nodiscard]] std::string why_not(table_index type, std::size_t member) const {
        const element_type& wanted = (*this)[type].attributes[member].type->element;
        if (wanted.targets.size != 0)
            return {};
        return std::string(": no module of this schema adds its entity to ") + wanted.words +
               "; is an arm::based_on missing from a module's arm_selects?";
    }

    /// As `Envelope.wrapping`.
    [[nodiscard]] std::string name_of(table_index type, std::size_t member) const {
        return std::string((*this)[type].name) + '.' + (*this)[type].attributes[member].name;
    }

private:
    [[nodiscard]] redeclaration inherit(table_index type, table_index ancestor,
                                        const char* name) const {
        const entity_info& entity = (*this)[type];
        redeclaration found{name, name, ""};
        for (const table_index supertype : supertypes_[type])
            if (type != ancestor && is_a(supertype, ancestor))
                found = inherit(supertype, ancestor, name);
        for (std::size_t at = 0; at < entity.redeclarations; ++at) {
            const redeclaration& change = entity.redeclared[at];
            const bool applies = type != ancestor || *change.attribute != '\0';
            if (applies && stepmap::detail::same_name(change.name, found.member))
                return change;
        }
        return found;
    }

    // `offsetof` takes no pointer to a member, and a function for each member is dear to compile.
    void measure(const entity_info& entity) {
        buffer<void*> members(entity.attributes.size);
        void* const sample = entity.create(nullptr);
        entity.locate(sample, members.data());
        for (void* member : members)
            offsets_.push_back(
                static_cast<std::size_t>(static_cast<char*>(member) - static_cast<char*>(sample)));
        entity.destroy(sample);
    }

    void mark_ancestors(table_index type, table_index ancestor) {
        kinds_[std::size_t{type} * size() + ancestor] = 1;
        if ((*this)[ancestor].redeclarations != 0)
            redeclares_[type] = 1;
        for (const table_index supertype : supertypes_[ancestor])
            mark_ancestors(type, supertype);
    }

    void list_targets(const element_type& element, slice<extension_info> extensions) {
        const std::size_t row = alternatives_.size();
        alternatives_.resize(row + size());
        const auto admit = [&](const char* name, std::size_t place) {
            const table_index target = find(name);
            for (table_index type = 0; type < size(); ++type)
                if (is_a(type, target) && alternatives_[row + type] == 0)
                    alternatives_[row + type] = static_cast<std::uint8_t>(place + 1);
        };
        for (std::size_t place = 0; place < element.targets.size; ++place)
            admit(element.targets[place], place);
        if (element.kind == value_kind::reference)
            for (const extension_info& extension : extensions)
                if (stepmap::detail::same_name(extension.select, element.words))
                    for (const char* name : extension.members)
                        admit(name, 0);
    }

    slice<const entity_info*> entities_;
    stepmap::detail::name_table names_;
    buffer<buffer<table_index>> supertypes_;
    buffer<std::uint8_t> kinds_;
    buffer<std::uint8_t> redeclares_; ///< Whether it or a supertype renames or derives anything.
    buffer<std::size_t> first_attribute_;
    buffer<std::size_t> offsets_;
    buffer<std::uint8_t> alternatives_;
};

} // namespace stepmap::arm::detail
