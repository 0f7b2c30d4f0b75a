#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/mapping/detail/compile/clause_data.hpp>
#include <stepmap/path/path.hpp>

#include <boost/hana/basic_tuple.hpp>

namespace stepmap {

/// The mapping of an ARM entity. Specialise it with `static constexpr auto clauses =
/// clauses_of(...)`. A subtype inherits the attributes and fills of its supertypes. To add paths
/// to another module's entity, name your own as `Module` and list the entity under `extends`.
template <class Entity, class Module = void>
struct mapping;

/// Gathers the clauses of a mapping.
inline constexpr auto clauses_of = boost::hana::make_basic_tuple;

namespace detail {
template <class Entity, class T>
Entity* owner_of(T Entity::* /*member*/);

template <auto Member>
using owner_type = std::remove_pointer_t<decltype(owner_of(Member))>;

template <auto Member>
inline constexpr const char* member_name =
    owner_type<Member>::attribute_name(static_cast<arm::detail::field<Member>*>(nullptr));
} // namespace detail

/// One statement of a mapping: a path, and what the path itself cannot say. The functions below
/// the class make one; each modifier returns a changed copy.
class clause {
    using trait = detail::trait;

public:
    constexpr explicit clause(const detail::clause_data& made, detail::source_line line = {})
        : data_(made), line_(line) {}

    /// Records the number of the standard's clause that the path comes from.
    [[nodiscard]] constexpr clause at(const char* number) const {
        return with_text(&detail::clause_data::number, number);
    }

    /// The path is read but never written.
    [[nodiscard]] constexpr clause read_only() const { return with_trait(trait::read_only); }

    /// The path counts only where no other gives a value.
    [[nodiscard]] constexpr clause fallback() const { return with_trait(trait::fallback); }

    /// Where this path gives a value, or this element holds, the others do not count.
    [[nodiscard]] constexpr clause preferred() const { return with_trait(trait::preferred); }

    /// Reading along this path is reported. For a fill that copies: a differing value is.
    [[nodiscard]] constexpr clause reported(const char* remark,
                                            severity level = severity::warning) const {
        clause changed = with_text(&detail::clause_data::remark, remark);
        changed.data_.level = level;
        return changed;
    }

    /// A protocol's spelling: left out by strict reading, and written only where the protocol or
    /// the instance at hand lacks the module's own.
    [[nodiscard]] constexpr clause spelling() const { return with_trait(trait::spelling); }

    /// A repair or guess: a reported, read-only fallback that strict reading leaves out.
    [[nodiscard]] constexpr clause tolerated(const char* remark,
                                             severity level = severity::warning) const {
        return spelling().read_only().fallback().reported(remark, level);
    }

    /// Never read, and written before all others for the protocol of that name.
    [[nodiscard]] constexpr clause only_in(const char* protocol) const {
        return with_text(&detail::clause_data::protocol, protocol);
    }

    /// Adds code to the clause. `code` must have static storage.
    [[nodiscard]] constexpr clause hooked(const hook& code) const {
        clause changed = with_trait(trait::hooked);
        changed.data_.hooks = &code;
        return changed;
    }

    /// Element or fill: what the path passes is not shown as further ARM objects. An attribute's
    /// path does use that up, unless `does` is false. It must then be of two steps, through another
    /// object; the only such object that refers to the value is written.
    [[nodiscard]] constexpr clause uses_up(bool does = true) const {
        return with_trait(does ? trait::uses_up : trait::through_object);
    }

    /// Element: its constraints follow from the attributes, so only the entity is written.
    /// Attribute: the path leads to the value once the fills are written.
    [[nodiscard]] constexpr clause implied() const { return with_trait(trait::implied); }

    /// Element: an object exists only where another refers to it, as the rule `label` demands.
    [[nodiscard]] constexpr clause only_when_used(const char* label = "") const {
        return with_trait(trait::only_when_used).with_text(&detail::clause_data::argument, label);
    }

    /// Element: an object exists where another refers to it, or where nothing in the file does.
    /// This keeps the units and representations of geometry out of the ARM.
    [[nodiscard]] constexpr clause when_used_or_alone() const {
        return with_trait(trait::when_used_or_alone);
    }

    /// Element: its users constrain the instance, so it is written once for each kind of use.
    [[nodiscard]] constexpr clause written_per_use() const { return with_trait(trait::per_use); }

    /// Element: gives an object even where another mapping has precedence.
    [[nodiscard]] constexpr clause despite_precedence() const {
        return with_trait(trait::despite_precedence);
    }

    /// Attribute: `''` and no value are one. An optional attribute is written as `''` where the
    /// MIM needs a string; a mandatory one is read as `''` where the MIM has none.
    [[nodiscard]] constexpr clause empty_is_unset() const {
        return with_trait(trait::empty_is_unset);
    }

    /// Attribute: it is single and the MIM has a set, which gives one object for each item.
    [[nodiscard]] constexpr clause one_object_per_item() const {
        return with_trait(trait::per_item);
    }

    /// Attribute: has the text, enumerator or boolean `value` where the path holds.
    [[nodiscard]] constexpr clause means(const char* value) const {
        return with_text(&detail::clause_data::argument, value);
    }

    /// Attribute: the path often leads outside the ARM, so that is noted once and not warned of.
    [[nodiscard]] constexpr clause often_foreign() const {
        return with_trait(trait::often_foreign);
    }

    /// Attribute, in an extension: sets aside the paths of the entity's own module.
    [[nodiscard]] constexpr clause replaces() const { return with_trait(trait::replaces); }

    /// Fill: writes `prefix` and the instance's number. Attribute: does so for an unset one, if an
    /// earlier instance has the same references.
    [[nodiscard]] constexpr clause numbered(const char* prefix) const {
        return with_trait(trait::numbered).with_text(&detail::clause_data::argument, prefix);
    }

    /// Fill: its literal gives way to `to_mim_options::defaults` and to the protocol's.
    [[nodiscard]] constexpr clause adjustable() const { return with_trait(trait::adjustable); }

    /// Fill: `update` takes the first instance that the path already leads to in the file. With a
    /// literal, it takes one of the file that differs only there from what the other paths have
    /// written.
    [[nodiscard]] constexpr clause as_in_file() const { return with_trait(trait::as_in_file); }

    /// Fill: copies the ARM attribute `Member`.
    template <auto Member>
    [[nodiscard]] constexpr clause with() const {
        return with_derived(detail::member_name<Member>);
    }

    /// Fill: copies `Then` from the object that `Member` refers to, if that has it.
    template <auto Member, auto Then>
    [[nodiscard]] constexpr clause with() const {
        return with<Member>()
            .with_text(&detail::clause_data::entity, detail::owner_type<Then>::entity_name)
            .with_text(&detail::clause_data::then, detail::member_name<Then>);
    }

    /// Fill: is written only where the text attribute `Member` is `value`.
    template <auto Member>
    [[nodiscard]] constexpr clause when(const char* value) const {
        return with<Member>()
            .with_text(&detail::clause_data::argument, value)
            .with_trait(trait::conditional);
    }

    /// Fill: copies a derived ARM attribute.
    [[nodiscard]] constexpr clause with_derived(const char* attribute) const {
        return with_text(&detail::clause_data::attribute, attribute);
    }

    friend constexpr const detail::clause_data& data_of(const clause& of) { return of.data_; }
    friend constexpr detail::source_line line_of(const clause& of) { return of.line_; }

private:
    [[nodiscard]] constexpr clause with_trait(trait added) const {
        clause changed = *this;
        changed.data_.set(added);
        return changed;
    }
    [[nodiscard]] constexpr clause with_text(const char* detail::clause_data::* field,
                                             const char* text) const {
        clause changed = *this;
        changed.data_.*field = text;
        return changed;
    }

    detail::clause_data data_;
    detail::source_line line_;
};

/// The MIM element of the entity: an instance is such an object where the path holds. Several are
/// alternatives, and the first that can take the object's values is written.
constexpr clause element(const path& text,
                         detail::source_line line = detail::source_line::of_caller()) {
    return clause({.kind = detail::clause_kind::element, .text = text}, line);
}

/// A path for the attribute `Member`. Several are alternatives.
template <auto Member>
constexpr clause map(const path& text,
                     detail::source_line line = detail::source_line::of_caller()) {
    return clause({.kind = detail::clause_kind::attribute,
                   .text = text,
                   .attribute = detail::member_name<Member>},
                  line);
}

/// A value for a MIM attribute that nothing maps to. It is written in each new instance of the
/// path's first entity that the object needs, unless the path's first attribute has a value.
constexpr clause fill(const path& text,
                      detail::source_line line = detail::source_line::of_caller()) {
    return clause({.kind = detail::clause_kind::fill, .text = text}, line);
}

/// Where an instance fits both this mapping and that of `Entity` or a subtype, this one wins.
template <class Entity>
constexpr clause precedes(detail::source_line line = detail::source_line::of_caller()) {
    return clause({.kind = detail::clause_kind::precedes, .entity = Entity::entity_name}, line);
}

/// Each object gets helper instances of this entity to itself. Others are shared where equal.
constexpr clause unshared(const char* entity,
                          detail::source_line line = detail::source_line::of_caller()) {
    return clause({.kind = detail::clause_kind::unshared, .text = entity}, line);
}

namespace detail {
/// For an element that is on demand. Unmapped instances that refer to it mean this very thing, and
/// no mere value, so `update` changes it where it stands.
constexpr clause edited_in_place(const clause& element, trait also = trait::in_place) {
    clause_data data = data_of(element);
    data.set(trait::in_place);
    data.set(also);
    return clause(data, line_of(element));
}

/// The same, and it is not left behind for them either: its removal is refused while they refer.
constexpr clause part_of_drawing(const clause& element) {
    return edited_in_place(element, trait::outright);
}

/// `update` does not change `Member` while the path leads to an instance that is no object, and
/// that another refers to: what hangs there would go on telling the old value.
template <auto Member>
constexpr clause pinned(const path& text, const char* remark,
                        source_line line = source_line::of_caller()) {
    return clause({.kind = clause_kind::pin,
                   .text = text,
                   .attribute = member_name<Member>,
                   .remark = remark},
                  line);
}
} // namespace detail

} // namespace stepmap
