#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/mapping/protocol.hpp>
#include <stepmap/mim/detail/schema/index.hpp>
#include <stepmap/path/detail/hop.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::detail {

/// The schema's protocol that the file declares; null if it declares none of them.
inline const protocol* protocol_of(const plan& schema, const mim::header& header) {
    for (const std::string& declared : header.schemas)
        for (const module_info& module : schema.table.modules)
            for (const protocol* known : module.protocols)
                if (upper_case(trimmed(declared)).starts_with(known->marks))
                    return known;
    return nullptr;
}

/// A `protocol` resolved against a schema. Without one, nothing is ruled out.
class protocol_limits {
public:
    protocol_limits(const mim_schema& known, const protocol* chosen)
        : known_(known), chosen_(chosen), lacks_(known.size()), members_(known.size()) {
        if (chosen == nullptr)
            return;
        for (std::string_view rest = chosen->lacks; !rest.empty();)
            if (const table_index type = known.find(take_word(rest)); type != no_index)
                lacks_[type] = 1;
        for (table_index attribute = 0; attribute < known.attribute_count(); ++attribute)
            if (known.attribute_at(attribute).declared->optional &&
                index_of_word(chosen->mandatory, known.attribute_name(attribute)) >= 0)
                mandatory_.push_back(attribute);
        read_selects(chosen->selects);
    }

    /// The optional attributes that get `''` here.
    [[nodiscard]] const index_list& mandatory() const { return mandatory_; }

    [[nodiscard]] const protocol* chosen() const { return chosen_; }
    [[nodiscard]] std::string name() const { return upper_case(chosen_->name); }

    /// Whether the clause is for this protocol alone.
    [[nodiscard]] bool owns(const route& along) const {
        return chosen_ != nullptr && chosen_->name == along.data->protocol;
    }
    [[nodiscard]] bool allows(const route& along) const {
        return *along.data->protocol == '\0' || owns(along);
    }

    /// Whether the protocol has each entity that writing along the path would make.
    [[nodiscard]] bool can_write(const step* next) const {
        for (; chosen_ != nullptr && next->code != op::end; next = next_on_main_line(next))
            if ((next->code == op::is_a && lacks_[next->operand] != 0) ||
                (next->code == op::require && !can_write(next + 1)))
                return false;
        return true;
    }

    /// Reports what the protocol cannot hold of one instance.
    void check(const mim::detail::index& index, slot at, report& log) const {
        if (chosen_ == nullptr)
            return;
        const auto refuse_part = [&](const std::string& what, const std::string& message) {
            diagnostic found = index.finding(severity::error, "not-in-protocol", at, message);
            found.attribute = what;
            log.add(std::move(found));
        };
        for (const table_index type : index.layout_of(at).types)
            if (lacks_[type] != 0)
                return refuse_part(known_[type].name,
                                   name() + " has no entity " + known_[type].name);
        index.for_each_value(at, [&](table_index attribute, const cell& parameter) {
            for (const cell* value = &parameter; value != mim::detail::sibling_after(&parameter);
                 ++value)
                if (const std::string stranger = stranger_in(index, attribute, *value);
                    !stranger.empty())
                    refuse_part(known_.attribute_name(attribute),
                                name() + " does not allow " + stranger + " in " +
                                    known_.attribute_name(attribute));
        });
    }

private:
    void read_selects(std::string_view rest) {
        table_index select = no_index;
        for (std::string_view word = take_word(rest); !word.empty(); word = take_word(rest)) {
            const bool opens = word.back() == ':';
            if (opens || word.back() == ';')
                word.remove_suffix(1);
            const table_index type = known_.find(word);
            if (opens)
                select = type;
            // The select stands first in its own list, so that a restricted one is never empty.
            if (select != no_index && type != no_index)
                members_[select].push_back(type);
        }
    }

    [[nodiscard]] std::string stranger_in(const mim::detail::index& index, table_index attribute,
                                          const cell& value) const {
        if (value.kind == cell_kind::typed) {
            const table_index type = known_.find(keyword_of(value));
            return type != no_index && lacks_[type] != 0 ? known_[type].name : "";
        }
        const index_list& members = members_[known_.attribute_at(attribute).type];
        if (members.empty() || value.kind != cell_kind::reference || value.link == no_slot ||
            !index.is_known(value.link))
            return {};
        for (std::size_t next = 1; next < members.size(); ++next)
            if (index.is_a(value.link, members[next]))
                return {};
        return index.describe(value.link);
    }

    const mim_schema& known_;
    const protocol* chosen_;
    buffer<std::uint8_t> lacks_;
    buffer<index_list> members_;
    index_list mandatory_;
};

} // namespace stepmap::detail
