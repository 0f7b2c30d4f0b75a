#pragma once

#include <stepmap/mapping/detail/compile/clause_compiler.hpp>

#include <cstddef>
#include <cstdint>

namespace stepmap::detail {

/// Checks at compile time that the clauses which an ARM entity has and inherits are complete:
/// each ARM attribute has a path, and each instance that they write gets its mandatory values.
class completeness_check {
public:
    constexpr completeness_check(const schema_names& names, slice<compiled_mapping> mappings,
                                 table_index entity)
        : names_(names), mappings_(mappings), entity_(entity), info_(*names.arm[entity]) {}

    constexpr mistake run() {
        for (const char* supertype : info_.supertypes)
            check_repeated(supertype);
        if (found_.kind != mistake_kind::none || info_.is_abstract)
            return found_;
        for (const auto& attribute : info_.attributes)
            if (!is_mapped(entity_, attribute.name))
                found_.set(mistake_kind::unmapped_attribute, info_.name, attribute.name);
        gather(entity_, clause_kind::attribute);
        gather(entity_, clause_kind::fill);
        gather_elements(entity_);
        if (root_count_ == 0)
            found_.set(mistake_kind::no_element, info_.name);
        check_starts();
        for (std::size_t at = 0; at < root_count_; ++at)
            check_filled(names_.mim[roots_[at]], always_);
        for (std::size_t at = 0; at < helper_count_; ++at)
            check_filled(names_.mim[helpers_[at]], written_);
        return found_;
    }

private:
    static constexpr std::size_t most_attributes = 4096; ///< Of the MIM.
                                                         // For one ARM entity:
    static constexpr std::size_t most_elements = 64;
    static constexpr std::size_t most_paths = 256;
    static constexpr std::size_t most_helpers = 512;

    struct bits {
        std::uint64_t words[most_attributes / 64]{};
        constexpr void set(table_index at) { words[at / 64] |= std::uint64_t{1} << (at % 64U); }
        [[nodiscard]] constexpr bool has(std::size_t at) const {
            return (words[at / 64] >> (at % 64) & 1U) != 0;
        }
    };

    /// How a clause is being scanned.
    struct course {
        bool refers = false;  ///< It ends at another object, which writes itself.
        bool certain = false; ///< It is written for every object.
        bool at_root = false; ///< Its entities are the element's own.
        bool moved = false;
    };

    [[nodiscard]] constexpr table_index find(const char* name) const {
        return names_.arm_names.find(hash_name(name));
    }

    constexpr void check_repeated(const char* supertype) {
        if (find(supertype) == no_index) {
            found_.set(mistake_kind::unknown_arm_entity, supertype);
            return;
        }
        for (const auto& inherited : names_.arm[find(supertype)]->attributes) {
            arm::detail::redeclaration here{inherited.name, inherited.name, ""};
            for (std::size_t at = 0; at < info_.redeclarations; ++at)
                if (same_name(info_.redeclared[at].name, inherited.name))
                    here = info_.redeclared[at];
            const int member = info_.find(here.member);
            if (member == no_member ||
                (*here.attribute == '\0' &&
                 !narrows(*info_.attributes[static_cast<std::size_t>(member)].type,
                          *inherited.type)))
                found_.set(mistake_kind::attribute_not_repeated, supertype, inherited.name);
        }
    }

    [[nodiscard]] constexpr bool narrows(const arm::detail::member_type& own,
                                         const arm::detail::member_type& inherited) const {
        for (const char* target : own.element.targets) {
            bool admitted = inherited.element.targets.size == 0;
            for (const char* wider : inherited.element.targets)
                admitted =
                    admitted || same_name(target, wider) ||
                    (find(target) != no_index && descends_from(names_, find(target), find(wider)));
            if (!admitted)
                return false;
        }
        return own.element.kind == inherited.element.kind && own.aggregate == inherited.aggregate &&
               own.lower >= inherited.lower &&
               (inherited.optional || !own.optional || own.is_partial());
    }

    [[nodiscard]] constexpr bool is_mapped(table_index entity, const char* name) const {
        for (const compiled_mapping* next = mappings_.first; next != mappings_.end(); ++next)
            if (next->entity == entity)
                for (const compiled_clause& stated : next->clauses)
                    if (stated.data.kind == clause_kind::attribute &&
                        !stated.data.is(trait::read_only) && same_name(stated.data.attribute, name))
                        return true;
        const arm::detail::entity_info& info = *names_.arm[entity];
        for (std::size_t at = 0; at < info.redeclarations; ++at)
            if (*info.redeclared[at].attribute == '\0' &&
                same_name(info.redeclared[at].member, name))
                name = info.redeclared[at].name;
        for (const char* supertype : info.supertypes)
            if (is_mapped(find(supertype), name))
                return true;
        return false;
    }

    constexpr void gather(table_index entity, clause_kind kind) {
        const arm::detail::entity_info& info = *names_.arm[entity];
        const compiled_mapping* const end = mappings_.end();
        for (const compiled_mapping* next = mappings_.first; next != end; ++next)
            if (next->entity == entity)
                for (const compiled_clause& stated : next->clauses)
                    if (stated.data.kind == kind)
                        take(info, stated, next->steps + stated.first_step);
        for (const char* supertype : info.supertypes)
            gather(find(supertype), kind);
    }

    constexpr void take(const arm::detail::entity_info& info, const compiled_clause& stated,
                        const step* steps) {
        const clause_data& data = stated.data;
        course how{.certain = *data.protocol == '\0'};
        if (const int member = info.find(data.attribute); member != no_member) {
            const auto& type = *info.attributes[static_cast<std::size_t>(member)].type;
            how.refers = type.refers();
            if (data.kind == clause_kind::attribute) {
                how.certain =
                    how.certain && (!type.may_be_empty() || data.is(trait::empty_is_unset));
                check_attribute(info, stated, type.element);
            }
        }
        if (*data.then != '\0') {
            const auto& other = *names_.arm[stated.entity];
            how.refers =
                other.attributes[static_cast<std::size_t>(other.find(data.then))].type->refers();
        }
        steps += steps->code == op::is_a ? 1 : 0;
        const step first_alone[] = {*steps, {.code = op::end}}; // The object beyond writes itself.
        if (!data.is(trait::read_only) && !data.is(trait::implied))
            scan(data.is(trait::through_object) ? first_alone : steps, how);
    }

    constexpr void check_attribute(const arm::detail::entity_info& info,
                                   const compiled_clause& stated,
                                   const arm::detail::element_type& type) {
        if (stated.preamble == preamble_kind::identical) {
            if (type.targets.size != 1 || find(type.targets[0]) == no_index) {
                found_.set(mistake_kind::end_does_not_fit, info.name, stated.data.attribute);
                return;
            }
            gather(find(type.targets[0]), clause_kind::attribute);
            gather(find(type.targets[0]), clause_kind::fill);
        } else if (info.hash == info_.hash) {
            starts_[start_count_++] = stated.start;
            bool fits = type.targets.size == 0;
            for (const char* target : type.targets)
                fits = fits || may_be_at(find(target), names_.mim[stated.end]);
            if (!fits)
                found_.set(mistake_kind::end_does_not_fit, info.name, stated.data.attribute);
        }
    }

    /// Whether an object of `entity` can be an instance of `end`.
    [[nodiscard]] constexpr bool may_be_at(table_index entity, const declaration& end) const {
        if (entity == no_index)
            return false;
        bool has_element = false;
        const compiled_mapping* const last = mappings_.end();
        for (const compiled_mapping* next = mappings_.first; next != last; ++next)
            if (next->entity == entity)
                for (const compiled_clause& stated : next->clauses)
                    if (stated.data.kind == clause_kind::element && stated.start != no_index) {
                        has_element = true;
                        const declaration& root = names_.mim[stated.start];
                        if (names_.mim.fits(root, end) || is_kind_of(end, root))
                            return true;
                    }
        return !has_element;
    }

    constexpr void gather_elements(table_index entity) {
        const compiled_mapping* const end = mappings_.end();
        for (const compiled_mapping* next = mappings_.first; next != end; ++next)
            if (next->entity == entity)
                for (const compiled_clause& stated : next->clauses)
                    if (stated.data.kind == clause_kind::element)
                        take_element(stated, next->steps + stated.first_step);
    }

    constexpr void take_element(const compiled_clause& stated, const step* steps) {
        if (stated.preamble == preamble_kind::inherited)
            gather_elements(stated.entity);
        if (stated.start == no_index)
            return;
        elements_[element_count_++] = stated.start;
        if (stated.data.is(trait::read_only))
            return;
        if (stated.data.is(trait::implied))
            roots_[root_count_++] = stated.start;
        else
            scan(steps, {.certain = true, .at_root = true});
    }

    constexpr void scan(const step* next, course how) {
        for (; next->code != op::end; next = next_on_main_line(next)) {
            if (next->code == op::require)
                scan(next + 1, {false, how.certain, how.at_root, how.moved});
            if (next->code == op::is_a)
                (how.at_root && !how.moved ? roots_[root_count_++] : helpers_[helper_count_++]) =
                    next->operand;
            if (next->code != op::equals && !is_move(next->code))
                continue;
            written_.set(next->operand);
            if (how.certain && !how.moved)
                always_.set(next->operand);
            if (how.refers && is_move(next->code) && !moves_on(next + 1))
                return bound_.set(next->operand);
            if (how.at_root && next->code == op::forward && bound_.has(next->operand))
                return;
            how.moved = how.moved || is_move(next->code);
        }
    }

    /// Each of the entity's own paths must begin where one of its elements can be.
    constexpr void check_starts() {
        for (std::size_t path = 0; path < start_count_; ++path) {
            const declaration& start = names_.mim[starts_[path]];
            bool connects = false;
            for (std::size_t at = 0; at < element_count_; ++at)
                connects = connects || is_kind_of(names_.mim[elements_[at]], start) ||
                           is_kind_of(start, names_.mim[elements_[at]]);
            if (!connects)
                found_.set(mistake_kind::not_connected, start.name);
        }
    }

    static constexpr bool may_stay_empty(const attribute_declaration& attribute) {
        return attribute.optional || (attribute.shape != aggregation::none && attribute.lower == 0);
    }

    constexpr void check_filled(const declaration& type, const bits& filled) {
        const std::size_t first = names_.mim.first_attribute(names_.mim.find(type.hash));
        for (std::size_t at = 0; at < type.attributes.size; ++at)
            if (!may_stay_empty(type.attributes.first[at]) && !filled.has(first + at))
                found_.set(mistake_kind::unfilled_attribute, type.name,
                           type.attributes.first[at].name);
        for (std::size_t at = 0; at < type.supertypes.size; ++at)
            check_filled(*type.supertypes.first[at], filled);
    }

    const schema_names& names_;
    slice<compiled_mapping> mappings_;
    table_index entity_;
    const arm::detail::entity_info& info_;
    mistake found_{};
    bits written_{};
    bits always_{};
    bits bound_{};
    table_index roots_[most_elements]{};
    table_index elements_[most_elements]{};
    table_index starts_[most_paths]{};
    table_index helpers_[most_helpers]{};
    std::size_t root_count_ = 0;
    std::size_t element_count_ = 0;
    std::size_t start_count_ = 0;
    std::size_t helper_count_ = 0;
};

} // namespace stepmap::detail
