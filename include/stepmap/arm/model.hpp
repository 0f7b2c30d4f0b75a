#pragma once

#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/objects.hpp>
#include <stepmap/arm/ref.hpp>

#include <boost/mp11/algorithm.hpp>
#include <boost/mp11/list.hpp>

#include <type_traits>
#include <utility>

namespace stepmap {
template <class Schema>
struct compiled_schema;
} // namespace stepmap

namespace stepmap::arm {

namespace detail {

template <class Holder, class Extension>
struct members_added {
    using type = boost::mp11::mp_list<>;
};
template <class Select, class... Members>
struct members_added<Select, based_on<Select, Members...>> {
    using type = boost::mp11::mp_list<Members...>;
};

/// The entities that a reference or SELECT names in `Schema`.
template <class Schema, class Holder>
struct named_by {
    template <class Extension>
    using added = typename members_added<Holder, Extension>::type;
    using type = boost::mp11::mp_unique<
        boost::mp11::mp_flatten<boost::mp11::mp_transform<added, typename Schema::extension_list>>>;
};
template <class Schema, class Entity>
struct named_by<Schema, ref<Entity>> {
    using type = boost::mp11::mp_list<Entity>;
};
template <class Schema, class... Entities>
struct named_by<Schema, select<Entities...>> {
    using type = boost::mp11::mp_list<Entities...>;
};
template <class Schema>
struct named_by<Schema, any_ref> {
    using type = typename Schema::entity_list;
};

template <class Entity, class Named>
inline constexpr bool is_among = false;
template <class Entity, class... Named>
inline constexpr bool is_among<Entity, boost::mp11::mp_list<Named...>> =
    !info_of<Entity>.is_abstract && (kind_of<Entity, Named> || ...);

inline any_ref held_by(any_ref object) {
    return object;
}
template <class... Entities>
any_ref held_by(const select<Entities...>& choice) {
    return held(choice);
}

} // namespace detail

/// The ARM objects of one `Schema`. It owns its data, so it may outlive the file that it was read
/// from; it can be copied and moved, and read by many threads at once.
template <class Schema>
class model : public objects {
public:
    using schema_type = Schema;

    /// The variant of references to the members that an extensible `Select` has in this schema.
    template <class Select>
    using variant_of = boost::mp11::mp_rename<
        boost::mp11::mp_transform<ref, typename detail::named_by<Schema, Select>::type>,
        boost::variant2::variant>;

    model() : objects(detail::object_table(compiled_schema<Schema>::arm_schema())) {}

    /// Adds an object and returns the reference to it.
    template <class Entity>
    ref<Entity> add(Entity object) {
        static_assert(boost::mp11::mp_contains<typename Schema::entity_list, Entity>::value,
                      "stepmap: this entity is in no module of the model's schema");
        return objects::add(std::move(object));
    }

    /// Calls `visitor` with the object behind a reference or SELECT, as its most specific entity.
    /// The visitor must take each entity that can stand there, and return one type for all.
    template <class Holder, class Visitor>
    decltype(auto) visit(const Holder& holder, Visitor&& visitor) {
        return dispatch(*this, detail::held_by(holder), visitor, candidates<Holder>{});
    }
    template <class Holder, class Visitor>
    decltype(auto) visit(const Holder& holder, Visitor&& visitor) const {
        return dispatch(*this, detail::held_by(holder), visitor, candidates<Holder>{});
    }

    /// What an extensible SELECT holds, as a variant of the schema's members.
    template <fixed_string Name>
    [[nodiscard]] auto variant(extensible_select<Name> choice) const {
        return first_member(choice, typename detail::named_by<Schema, decltype(choice)>::type{});
    }

private:
    template <class Holder>
    struct fits {
        template <class Entity>
        using fn = std::bool_constant<
            detail::is_among<Entity, typename detail::named_by<Schema, Holder>::type>>;
    };
    template <class Holder>
    using candidates = boost::mp11::mp_copy_if_q<typename Schema::entity_list, fits<Holder>>;

    [[noreturn]] void refuse_stranger(any_ref object, bool is_extensible) const {
        detail::table_of(*this).require(object.key());
        stepmap::detail::refuse(
            "wrong-object-type",
            detail::table_of(*this).describe(object.key()) +
                " cannot stand in this reference or SELECT" +
                (is_extensible ? "; is an arm::based_on missing from a module's arm_selects?"
                               : ""));
    }

    template <class Self, class Visitor, class First, class... Rest>
    static decltype(auto) dispatch(Self& self, any_ref object, Visitor& visitor,
                                   boost::mp11::mp_list<First, Rest...> /*candidates*/) {
        const bool found = self.type_name(object) == First::entity_name;
        if constexpr (sizeof...(Rest) != 0) {
            if (!found)
                return dispatch(self, object, visitor, boost::mp11::mp_list<Rest...>{});
        } else if (!found) {
            self.refuse_stranger(object, false);
        }
        return visitor(self[ref<First>(object.key())]);
    }

    template <class... Members>
    select<Members...> first_member(any_ref object,
                                    boost::mp11::mp_list<Members...> /*members*/) const {
        select<Members...> found;
        const bool is_member =
            ((as<Members>(object) && (found = as<Members>(object), true)) || ...);
        if (!is_member)
            refuse_stranger(object, true);
        return found;
    }
};

} // namespace stepmap::arm
