#pragma once

#include <stepmap/express/detail/hot.hpp>
#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/mim/detail/schema/index.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::mim::detail {

/// Holds instances against their declarations: parameter count, types, bounds and references. An
/// instance of an unknown entity may be of an unknown subtype, so a reference to one passes.
class type_check {
public:
    type_check(const index& instances, report& log) : index_(instances), log_(log) {}

    void instance(slot at) {
        at_ = at;
        attribute_ = no_index;
        const layout& shape = index_.layout_of(at);
        if (shape.parts.size() == 1 && index_.known()[shape.types[0]].open)
            fault("abstract-entity", "the entity is abstract; only its subtypes have instances");
        if (shape.missing != no_index)
            habit("missing-part",
                  std::string("the complex instance lacks the record of its supertype ") +
                      index_.known()[shape.missing].name);
        const cell* part = index_.first_part(at);
        for (std::size_t number = 0; number < shape.parts.size(); ++number) {
            if (shape.unknown_parts[number] == 0)
                parameters(*part, shape.parts[number]);
            part = sibling_after(part);
        }
    }

private:
    void parameters(const cell& part, const index_list& attributes) {
        std::size_t count = 0;
        for (const cell& value : children(part)) {
            if (count < attributes.size()) {
                attribute_ = attributes[count];
                parameter(value, index_.known().attribute_at(attribute_));
            }
            ++count;
        }
        attribute_ = count < attributes.size() ? attributes[count] : no_index;
        if (count < attributes.size() ||
            (count > attributes.size() && !index_.layout_of(at_).is_adopted))
            habit("parameter-count", std::to_string(count) + " parameters stand where " +
                                         std::to_string(attributes.size()) + " are declared");
    }

    void parameter(const cell& value, const mim_schema::attribute& attribute) {
        const layout& shape = index_.layout_of(at_);
        if (value.kind == cell_kind::unset) {
            if (!attribute.declared->optional)
                habit("missing-value", "a value is required, but it is $");
        } else if (value.kind == cell_kind::derived) {
            if (!shape.has_unknown_part &&
                !index_.known().is_derived(shape.types, attribute_, true))
                habit("wrong-type", "the attribute is not derived, but it is *");
        } else if (attribute.declared->shape == aggregation::none) {
            single(value, attribute.type);
        } else if (value.kind != cell_kind::list) {
            mismatch(value, "a list");
        } else {
            aggregate(value, attribute);
        }
    }

    void aggregate(const cell& list, const mim_schema::attribute& attribute) {
        std::size_t size = 0;
        members_.clear();
        for (const cell& value : children(list)) {
            ++size;
            single(value, attribute.type);
            if (value.kind == cell_kind::reference && value.link != no_slot)
                members_.push_back(value.link);
        }
        if (size < attribute.declared->lower)
            habit("aggregate-size", "has " + std::to_string(size) +
                                        " members, and needs at least " +
                                        std::to_string(attribute.declared->lower));
        if (size > attribute.declared->upper)
            fault("aggregate-size", "has " + std::to_string(size) + " members, and may have " +
                                        std::to_string(attribute.declared->upper));
        if (attribute.declared->shape != aggregation::set || members_.size() < 2)
            return;
        const std::size_t listed = members_.size();
        members_.sort();
        if (members_.size() != listed)
            fault("duplicate-member", "a member stands twice in the set");
    }

    STEPMAP_DETAIL_HOT void single(const cell& value, table_index type) {
        const bool is_plainly_right =
            value.kind == cell_kind::reference
                ? value.link != no_slot && index_.is_a(value.link, type)
                : value.kind == cell_kind::string && index_.known()[type].kind == type_kind::string;
        if (!is_plainly_right)
            examine(value, type);
    }

    void examine(const cell& value, table_index type) {
        const declaration& declared = index_.known()[type];
        const bool takes_instance =
            declared.kind == type_kind::entity || declared.kind == type_kind::select;
        if (value.kind == cell_kind::reference && takes_instance) {
            reference(value, type);
        } else if (value.kind == cell_kind::typed && declared.kind == type_kind::select) {
            const table_index named = index_.known().find(keyword_of(value));
            if (named != no_index && (value.link == 0 || !index_.known().is_a(named, type)))
                mismatch(value, declared.name);
            else if (named != no_index)
                single((&value)[1], named);
        } else if (!simple(value, declared)) {
            const bool is_integer = declared.kind == type_kind::integer;
            const bool is_number = is_integer || declared.kind == type_kind::real ||
                                   declared.kind == type_kind::number;
            if (is_number && is_out_of_range(value, is_integer))
                fault("number-out-of-range", "a number does not fit 64 bits");
            else
                mismatch(value, declared.name);
        }
    }

    bool simple(const cell& value, const declaration& declared) {
        std::int64_t integer = 0;
        double real = 0;
        const bool is_number = value.kind == cell_kind::integer || value.kind == cell_kind::real;
        switch (declared.kind) {
        case type_kind::string: return value.kind == cell_kind::string;
        case type_kind::number: return is_number && to_real(value, real);
        case type_kind::integer:
            if (!whole_number(value, integer))
                return false;
            if (value.kind == cell_kind::real)
                misspelt_number("an integer is written with a decimal point");
            return true;
        case type_kind::real:
            if (value.kind == cell_kind::integer)
                misspelt_number("a real is written without a decimal point");
            return is_number && to_real(value, real);
        case type_kind::boolean: return is_enumerator(value, "t f");
        case type_kind::logical: return is_enumerator(value, "t f u");
        case type_kind::enumeration: return is_enumerator(value, declared.words);
        default: return false;
        }
    }

    static bool is_enumerator(const cell& value, const char* words) {
        return value.kind == cell_kind::enumeration &&
               stepmap::detail::index_of_word(words, keyword_of(value)) >= 0;
    }

    void reference(const cell& value, table_index type) {
        if (value.link == no_slot) {
            const std::string name = '#' + std::to_string(id_of(value));
            if (const std::string_view place = index_.file().external_name(id_of(value));
                !place.empty())
                log_.add(finding("external-reference",
                                 "refers to " + name + ", which is " + std::string(place) +
                                     "; other files are not opened",
                                 severity::warning));
            else
                fault("dangling-reference", "refers to " + name + ", which is not in the file");
            return;
        }
        // Each protocol extends such a select further than any schema here.
        const declaration& declared = index_.known()[type];
        const bool open = declared.kind == type_kind::select && declared.open;
        if (!open && index_.is_known(value.link) && !index_.is_a(value.link, type) &&
            !index_.layout_of(value.link).has_unknown_part)
            fault("wrong-type", std::string("expected ") + declared.name + ", found " +
                                    index_.describe(value.link));
    }

    void mismatch(const cell& value, const std::string& expected) {
        const auto size = static_cast<std::size_t>(end_of(value) - value.text);
        std::string found(value.text, (std::min)(size, longest_quoted));
        for (char& letter : found)
            if (letter < ' ' || letter > '~')
                letter = '?';
        habit("wrong-type", "expected " + expected + ", found " + found);
    }

    void misspelt_number(const char* message) {
        log_.sum(index_.finding(severity::warning, "number-spelling", at_, message));
    }

    void fault(const char* code, const std::string& message) { log_.add(finding(code, message)); }

    /// For a fault that an exporter may make in every instance of an entity.
    void habit(const char* code, const std::string& message) {
        log_.add_or_sum(finding(code, message));
    }

    [[nodiscard]] diagnostic finding(const char* code, const std::string& message,
                                     severity level = severity::error) const {
        const std::string attribute =
            attribute_ == no_index ? "" : index_.known().attribute_name(attribute_);
        diagnostic found = index_.finding(level, code, at_,
                                          attribute.empty() ? message : attribute + ": " + message);
        found.attribute = attribute;
        return found;
    }

    const index& index_;
    report& log_;
    slot at_ = 0;
    table_index attribute_ = no_index;
    stepmap::detail::number_set members_;
};

} // namespace stepmap::mim::detail
