#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mim/detail/cells/cell.hpp>
#include <stepmap/mim/detail/schema/mim_schema.hpp>
#include <stepmap/mim/detail/store/store.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace stepmap::mim::detail {

/// Where the attributes lie in the instances of one simple or complex type.
struct layout {
    struct place {
        table_index part = no_index;
        table_index offset = 0; ///< Of the entity's first attribute.
        std::int16_t step = 1;

        /// That of its attribute number `position`.
        [[nodiscard]] int of(int position) const { return offset + (step * position); }
    };

    index_list types;         ///< The known entities that the file names.
    buffer<index_list> parts; ///< The attributes of each part, in order.
    buffer<std::uint8_t> unknown_parts;
    buffer<std::uint8_t> kinds; ///< For each type of the schema, whether this is one.
    buffer<place> places;       ///< For each entity, where its own attributes begin.
    bool has_unknown_part = false;
    bool is_adopted = false; ///< An undeclared subtype is read as `types[0]`, and may say more.
    table_index repeated = no_index; ///< An entity that is listed twice, which spoils the instance.
    table_index missing = no_index;  ///< A supertype that a complex instance does not list.

    layout() = default;

    layout(const mim_schema& known, const store& file, const std::vector<std::string>& names,
           bool other_order) {
        for (const std::string& name : names) {
            const table_index type = known.find_entity(name);
            parts.push_back({});
            unknown_parts.push_back(type == no_index ? 1 : 0);
            has_unknown_part = has_unknown_part || type == no_index;
            if (type != no_index && contains(types, type))
                repeated = type;
            if (type == no_index || repeated != no_index)
                continue;
            types.push_back(type);
            places.resize(known.size());
            if (names.size() > 1)
                append(known, file, {type});
            else
                append(known, file, other_order ? known.other_lineage(type) : known.lineage(type));
        }
        for (const table_index type : types)
            for (const table_index ancestor : known.lineage(type))
                if (places[ancestor].part == no_index)
                    missing = ancestor;
        kinds.resize(places.size());
        for (std::size_t type = 0; type < kinds.size(); ++type)
            kinds[type] = known.any_is_a(types, static_cast<table_index>(type)) ? 1 : 0;
    }

    /// Whether it is of `entity`, and of no subtype.
    [[nodiscard]] bool is_exactly(const mim_schema& known, table_index entity) const {
        for (const table_index type : types)
            if (!known.is_a(entity, type))
                return false;
        return !has_unknown_part && !types.empty() && kinds[entity] != 0;
    }

    /// Calls `visit(attribute, cell)` for each parameter that a declared attribute stands for.
    template <class Visit>
    void for_each_value(const cell* part, Visit visit) const {
        for (const index_list& attributes : parts) {
            const cell* const end = sibling_after(part);
            const cell* parameter = part + 1;
            for (std::size_t next = 0; next < attributes.size() && parameter != end; ++next) {
                visit(attributes[next], *parameter);
                parameter = sibling_after(parameter);
            }
            part = end;
        }
    }

private:
    void append(const mim_schema& known, const store& file, const index_list& owners) {
        for (const table_index owner : owners) {
            const bool is_reversed = file.is_of_schema(known[owner].reversed_in);
            const auto own = known.own_attributes(owner);
            const std::size_t first = parts.back().size();
            for (table_index number = own.first; number < own.last; ++number)
                parts.back().push_back(
                    is_reversed ? static_cast<table_index>(own.first + own.last - 1 - number)
                                : number);
            places[owner] = {
                static_cast<table_index>(parts.size() - 1),
                static_cast<table_index>(is_reversed ? parts.back().size() - 1 : first),
                static_cast<std::int16_t>(is_reversed ? -1 : 1)};
        }
    }
};

} // namespace stepmap::mim::detail
