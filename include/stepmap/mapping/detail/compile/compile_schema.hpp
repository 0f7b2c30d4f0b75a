#pragma once

#include <stepmap/mapping/detail/compile/compile_mapping.hpp>
#include <stepmap/mapping/detail/compile/completeness.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mapping/schema.hpp>

#include <cstddef>
#include <initializer_list>
#include <type_traits>

namespace stepmap::detail {

template <class Module, class = list_from<decltype(Module::uses)>,
          class = list_from<decltype(Module::mim_declarations)>,
          class = list_from<decltype(Module::protocols)>,
          class = list_from<decltype(Module::extends)>>
struct describe_module;

template <class Module, class... Used, class... Declarations, class... Protocols, class... Extended>
struct describe_module<Module, mp11::mp_list<Used...>, mp11::mp_list<Declarations...>,
                       mp11::mp_list<Protocols...>, mp11::mp_list<Extended...>> {
    using extensions = mp11::mp_list<mapping<Extended, Module>...>;
    static constexpr const char* used[] = {Used::name..., ""};
    static constexpr const protocol* protocols[] = {&Protocols::value..., nullptr};

    static constexpr module_info info() {
        module_info made{Module::name,
                         Module::part,
                         {used, sizeof...(Used)},
                         mp11::mp_size<list_from<decltype(Module::arm_entities)>>::value,
                         declarations_of<Declarations...>::all,
                         {protocols, sizeof...(Protocols)},
                         Module::found_in};
        if constexpr (requires { &Module::check_arm; })
            made.check_arm = &Module::check_arm;
        if constexpr (requires { &Module::check_mim; })
            made.check_mim = &Module::check_mim;
        if constexpr (requires { made.review_update = &Module::review_update; })
            made.review_update = &Module::review_update;
        return made;
    }
};

/// The ARM side of a schema. Using a model needs this much, and compiles no path.
template <class Schema, class = typename Schema::entity_list,
          class = typename Schema::extension_list>
struct arm_table;

template <class Schema, class... Entities, class... Extensions>
struct arm_table<Schema, mp11::mp_list<Entities...>, mp11::mp_list<Extensions...>> {
    static constexpr const arm::detail::entity_info* entity_array[] = {
        &arm::detail::info_of<Entities>..., nullptr};
    static constexpr arm::detail::extension_info extension_array[] = {
        arm::detail::extension_of<Extensions>..., {}};
    static constexpr slice<const arm::detail::entity_info*> entities{entity_array,
                                                                     sizeof...(Entities)};
    static constexpr slice<arm::detail::extension_info> extensions{extension_array,
                                                                   sizeof...(Extensions)};
};

constexpr schema_names gather_names(slice<module_info> modules,
                                    slice<const arm::detail::entity_info*> entities) {
    schema_names names{.arm = entities};
    for (const module_info& module : modules)
        for (const declaration* declared : module.declarations)
            names.mim.add(*declared);
    for (const arm::detail::entity_info* entity : entities)
        names.arm_names.add(entity->hash);
    return names;
}

template <class Schema, class = typename Schema::module_list>
struct module_table;

template <class Schema, class... Modules>
struct module_table<Schema, mp11::mp_list<Modules...>> {
    using extensions = mp11::mp_append<typename describe_module<Modules>::extensions...>;
    static constexpr module_info array[] = {describe_module<Modules>::info()...};
    static constexpr slice<module_info> modules{array, sizeof...(Modules)};
    static constexpr schema_names names = gather_names(modules, arm_table<Schema>::entities);
    static_assert(names.arm_names.size() == names.arm.size,
                  "stepmap: two ARM entities of this schema have the same name");
};

template <class Entity>
using own_mapping = mapping<Entity>;

/// The mapping of each entity, and then the modules' extensions.
template <class Schema>
using mappings_of = mp11::mp_append<mp11::mp_transform<own_mapping, typename Schema::entity_list>,
                                    typename module_table<Schema>::extensions>;

template <class Mapping>
using is_stated = std::bool_constant<requires { Mapping::clauses; }>;

// Each entity is a constant evaluation of its own, which keeps within the compilers' limits.
template <class Table, class Compiled>
inline constexpr mistake incompleteness_of = [] {
    if (Compiled::result.is_extension)
        return mistake{};
    mistake found =
        completeness_check(*Table::table.names, Table::table.mappings, Compiled::entity).run();
    if (found.kind != mistake_kind::none)
        found.place_at(Compiled::first_line.file, Compiled::first_line.line);
    return found;
}();

constexpr mistake first_of(std::initializer_list<const mistake*> mistakes) {
    std::size_t number = 0;
    for (const mistake* next : mistakes) {
        if (next->kind != mistake_kind::none) {
            mistake found = *next;
            found.mapping = number;
            return found;
        }
        ++number;
    }
    return {};
}

template <class Schema, class = mappings_of<Schema>>
struct mapping_table;

template <class Schema, class... Mappings>
struct mapping_table<Schema, mp11::mp_list<Mappings...>> {
    template <class Mapping>
    using compiled = compile_mapping<module_table<Schema>::names, Mapping>;

    static constexpr compiled_mapping array[] = {compiled<Mappings>::result..., {}};
    static constexpr schema_table table{
        &module_table<Schema>::names, {array, sizeof...(Mappings)}, module_table<Schema>::modules};

    static constexpr mistake first_mistake() {
        if (const char* name = table.names->mim.clash(); *name != '\0') {
            mistake twice;
            twice.set(mistake_kind::name_declared_twice, name);
            return twice;
        }
        // A path that failed would only make its entity look incomplete.
        if constexpr (constexpr mistake in_path = first_of({&compiled<Mappings>::found...});
                      in_path.kind != mistake_kind::none)
            return in_path;
        else
            return first_of({&incompleteness_of<mapping_table, compiled<Mappings>>...});
    }
};

} // namespace stepmap::detail
