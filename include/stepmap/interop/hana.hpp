#pragma once

// Makes every ARM entity a `hana::Struct`, and gives a schema's entities and a mapping's clauses as
// Hana sequences.

#include <stepmap/mapping/schema.hpp>
#include <stepmap/mapping/traits.hpp>

#include <boost/hana/accessors.hpp>
#include <boost/hana/concept/struct.hpp>
#include <boost/hana/core/to.hpp>
#include <boost/hana/for_each.hpp>
#include <boost/hana/pair.hpp>
#include <boost/hana/string.hpp>
#include <boost/hana/transform.hpp>
#include <boost/hana/tuple.hpp>
#include <boost/hana/type.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

namespace stepmap::interop {

/// What a clause of a mapping says.
struct clause_facts {
    /// Which of `element`, `map`, `fill`, `precedes` and `unshared` made it.
    enum class kind : std::uint8_t { element, attribute, fill, precedes, unshared, other };

    kind is{};
    std::string_view attribute{}; ///< The ARM attribute that it maps, or that a fill copies.
    stepmap::path path{};         ///< `to_string` gives it on one line.
    std::string_view section{};   ///< Of the standard, if it is recorded.
};

namespace detail {

template <auto Member, std::size_t... Places>
constexpr auto key_of(std::index_sequence<Places...> /*letters*/) {
    return boost::hana::string_c<stepmap::detail::member_name<Member>[Places]...>;
}

template <auto Member>
struct accessor {
    template <class Entity>
    constexpr decltype(auto) operator()(Entity&& object) const {
        return (std::forward<Entity>(object).*Member);
    }
};

template <class Entity, auto... Members>
constexpr auto accessors_of(arm::detail::fields<Entity, Members...> /*listed*/) {
    return boost::hana::make_tuple(boost::hana::make_pair(
        key_of<Members>(std::make_index_sequence<
                        std::string_view(stepmap::detail::member_name<Members>).size()>()),
        accessor<Members>())...);
}

template <class Entity>
concept entity = requires { typename Entity::entity_fields; } &&
                 !requires { typename Entity::hana_accessors_impl; };

template <class... Types>
constexpr auto tuple_of(boost::mp11::mp_list<Types...> /*listed*/) {
    return boost::hana::tuple_t<Types...>;
}

constexpr clause_facts facts_of(const clause& stated) {
    const stepmap::detail::clause_data& data = data_of(stated);
    static_assert(static_cast<int>(stepmap::detail::clause_kind::pin) ==
                  static_cast<int>(clause_facts::kind::other));
    return {static_cast<clause_facts::kind>(data.kind), data.attribute, data.text, data.number};
}

} // namespace detail

/// A `hana::tuple` with the `hana::type` of each ARM entity of the schema, abstract ones too.
template <class Schema>
inline constexpr auto schema_entities = detail::tuple_of(typename Schema::entity_list());

/// A `hana::tuple` with the `clause_facts` of each clause of `mapping<Entity, Module>`, without
/// those that it inherits. The mapping is in the module's header in `modules/`.
template <class Entity, class Module = void>
inline constexpr auto mapping_clauses =
    boost::hana::unpack(mapping<Entity, Module>::clauses, [](const auto&... stated) {
        return boost::hana::make_tuple(detail::facts_of(stated)...);
    });

} // namespace stepmap::interop

/// The keys are the names of the members, as `hana::string`. One that you have adapted yourself
/// keeps your adaptation.
template <class Entity>
struct boost::hana::accessors_impl<Entity,
                                   boost::hana::when<stepmap::interop::detail::entity<Entity>>> {
    static constexpr auto apply() {
        return stepmap::interop::detail::accessors_of(typename Entity::entity_fields());
    }
};
