#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/words.hpp>
#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/mapping/protocol.hpp>

#include <cstdint>
#include <string>
#include <string_view>

namespace stepmap::detail {

/// What is known of whether a protocol has a declaration. Where modules differ, the greater counts.
enum class presence : std::uint8_t { unstated, absent, stated, tabulated };

inline presence presence_in(const protocol& chosen, const module_info& module) {
    for (const protocol* own : module.protocols)
        if (own->name == chosen.name)
            return presence::tabulated;
    if (module.found_in == nullptr)
        return presence::unstated;
    if (std::string_view(module.found_in) == see_protocol_tables)
        return presence::tabulated;
    std::string names = lower_case(module.found_in);
    for (char& letter : names)
        letter = letter == ',' ? ' ' : letter;
    return index_of_word(names, lower_case(chosen.name)) >= 0 ? presence::stated : presence::absent;
}

/// For each MIM declaration, what the modules that bring it in say of the protocol.
class module_presence {
public:
    module_presence(const plan& schema, const protocol* chosen)
        : known_(schema.mim),
          found_(known_.size(), chosen == nullptr ? presence::tabulated : presence::unstated) {
        for (const module_info& module : schema.table.modules)
            for (const declaration* declared : module.declarations)
                if (chosen != nullptr)
                    raise(*declared, presence_in(*chosen, module));
    }

    presence operator[](table_index type) const { return found_[type]; }

private:
    void raise(const declaration& type, presence level) {
        const table_index number = known_.names().find(type.hash);
        if (found_[number] >= level)
            return;
        found_[number] = level;
        for (const declaration* above : type.supertypes)
            raise(*above, level);
        for (const attribute_declaration& attribute : type.attributes)
            raise(*attribute.type, level);
        for (const declaration* member : type.members)
            if (type.supertypes.size != 0 || member->kind != type_kind::entity)
                raise(*member, level);
    }

    const mim_schema& known_;
    buffer<presence> found_;
};

} // namespace stepmap::detail
