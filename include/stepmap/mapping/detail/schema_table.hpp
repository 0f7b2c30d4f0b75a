#pragma once

#include <stepmap/mapping/detail/check_entity.hpp>
#include <stepmap/mapping/detail/compile_mapping.hpp>
#include <stepmap/mapping/protocol.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mapping/schema.hpp>

#include <cstddef>
#include <utility>

namespace stepmap::detail {

/// A module as constant data.
struct module_info {
    const char* name = "";
    int part = 0;
    slice<const char*> uses{};
    std::size_t entities = 0; ///< The schema's ARM entities are listed module by module.
    slice<const declaration*> declarations{};
    slice<const protocol*> protocols{};
    void (*check_arm)(const arm::objects&, rule_report&) = nullptr;
    void (*check_mim)(const mim::view&, rule_report&) = nullptr;
};

/// A whole schema as constant data: what the compile-time half hands to the engine.
struct schema_table {
    const vocabulary* names = nullptr;
    slice<compiled_mapping> mappings{};
    slice<module_info> modules{};
};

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
                         {protocols, sizeof...(Protocols)}};
        if constexpr (requires { &Module::check_arm; })
            made.check_arm = &Module::check_arm;
        if constexpr (requires { &Module::check_mim; })
            made.check_mim = &Module::check_mim;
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

constexpr vocabulary gather_names(slice<module_info> modules,
                                  slice<const arm::detail::entity_info*> entities) {
    vocabulary names{.arm = entities};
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
    static constexpr vocabulary names = gather_names(modules, arm_table<Schema>::entities);
    static_assert(names.arm_names.size() == names.arm.size,
                  "stepmap: two ARM entities of this schema have the same name");
};

constexpr bool are_sound(slice<compiled_mapping> mappings) {
    for (const compiled_mapping& compiled : mappings)
        if (!compiled.is_sound)
            return false;
    return true;
}

// Each entity is a constant evaluation of its own, which keeps within the compilers' limits.
template <class Mappings, class Entity>
inline constexpr fault fault_of =
    entity_check(Mappings::names, Mappings::all,
                 Mappings::names.arm_names.find(arm::detail::hash_of<Entity>))
        .run();

template <class Schema, class = typename Schema::entity_list,
          class = typename module_table<Schema>::extensions>
struct mapping_table;

template <class Schema, class... Entities, class... Extensions>
struct mapping_table<Schema, mp11::mp_list<Entities...>, mp11::mp_list<Extensions...>> {
    static constexpr const vocabulary& names = module_table<Schema>::names;
    static constexpr compiled_mapping array[] = {
        compile_mapping<module_table<Schema>::names, mapping<Entities>>::result...,
        compile_mapping<module_table<Schema>::names, Extensions>::result...,
        {}};
    static constexpr slice<compiled_mapping> all{array,
                                                 sizeof...(Entities) + sizeof...(Extensions)};

    static schema_table checked() {
        // A path that failed has been reported, and would only make its entity look incomplete.
        if constexpr (are_sound(all)) [[maybe_unused]]
            constexpr bool complete[] = {
                accept<mapping<Entities>, fault_of<mapping_table<Schema>, Entities>>()..., true};
        return {&names, all, module_table<Schema>::modules};
    }
};

} // namespace stepmap::detail
