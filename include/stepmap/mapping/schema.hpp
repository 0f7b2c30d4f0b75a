#pragma once

#include <stepmap/mapping/traits.hpp>

#include <boost/hana/basic_tuple.hpp>
#include <boost/hana/type.hpp>
#include <boost/mp11/algorithm.hpp>
#include <boost/mp11/list.hpp>
#include <boost/mp11/set.hpp>

#include <string_view>

namespace stepmap {

/// Lists types in the description of a module: `static constexpr auto uses = types<approval>;`
template <class... Types>
inline constexpr boost::hana::basic_tuple<boost::hana::basic_type<Types>...> types{};

/// The registered object identifiers of a standard (its annex B), in ASN.1 value notation.
struct object_identifiers {
    std::string_view document;
    std::string_view arm;
    std::string_view mim;
};

/// The base of a module's description. Derive from it, and hide the members that the module has.
/// Rules go in `static void check_arm(const arm::objects&, rule_report&)` and
/// `static void check_mim(const mim::view&, rule_report&)`.
struct application_module {
    static constexpr const char* name = "";       ///< Its schemas are this with `_arm` and `_mim`.
    static constexpr int part = 0;                ///< Of ISO/TS 10303.
    static constexpr auto uses = types<>;         ///< The modules that it brings in.
    static constexpr auto arm_entities = types<>; ///< Each has a `mapping<Entity>`.
    static constexpr auto arm_selects = types<>;  ///< Its `arm::based_on` extensions.
    static constexpr auto mim_declarations = types<>; ///< What they refer to comes along.
    static constexpr auto extends = types<>;          ///< Each has a `mapping<Entity, Module>`.
    static constexpr auto protocols = types<>;        ///< Each is a `protocol_constant`.

    /// The protocols that have its MIM declarations, as `"ap214 ap242"`. The others refuse them.
    /// While it is null, each protocol takes them with a warning.
    static constexpr const char* found_in = nullptr;
};

namespace detail {

namespace mp11 = boost::mp11;

template <class Tuple>
struct listed;
template <class... Types>
struct listed<const boost::hana::basic_tuple<boost::hana::basic_type<Types>...>> {
    using type = mp11::mp_list<Types...>;
};
template <class Tuple>
using list_from = typename listed<Tuple>::type;

/// Appends `Module` to `Seen`, after all that it uses.
template <class Seen, class Module, bool = mp11::mp_set_contains<Seen, Module>::value>
struct use {
    using type = Seen;
};
template <class Seen, class Module>
using use_module = typename use<Seen, Module>::type;
template <class Seen, class Module>
struct use<Seen, Module, false> {
    using type =
        mp11::mp_push_back<mp11::mp_fold<list_from<decltype(Module::uses)>, Seen, use_module>,
                           Module>;
};

template <class Extension>
using extension_in = typename Extension::extension;
template <class Listed>
using is_extension = mp11::mp_valid<extension_in, Listed>;

template <class Modules>
struct composition;
template <class... Modules>
struct composition<mp11::mp_list<Modules...>> {
    using entities = mp11::mp_append<list_from<decltype(Modules::arm_entities)>...>;
    using selects = mp11::mp_append<list_from<decltype(Modules::arm_selects)>...>;
    static_assert(mp11::mp_all_of<selects, is_extension>::value,
                  "stepmap: each of a module's arm_selects must derive from arm::based_on");
    using extensions = mp11::mp_transform<extension_in, selects>;
};

} // namespace detail

/// The modules named, with all that they use. A schema can itself stand as a module of another.
template <class... Modules>
struct schema : application_module {
    static constexpr auto uses = types<Modules...>;

    /// Mp11 lists of its modules, each after those it uses; its ARM entities; and its extensions
    /// of ARM SELECTs.
    using module_list = boost::mp11::mp_fold<boost::mp11::mp_list<Modules...>,
                                             boost::mp11::mp_list<>, detail::use_module>;
    using entity_list = typename detail::composition<module_list>::entities;
    using extension_list = typename detail::composition<module_list>::extensions;
};

} // namespace stepmap
