#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mapping/detail/check/module_presence.hpp>
#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/mapping/detail/plan/protocol_of.hpp>
#include <stepmap/mapping/protocol.hpp>
#include <stepmap/mim/detail/schema/index.hpp>
#include <stepmap/path/detail/hop.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::detail {

/// A `protocol` resolved against a schema. Without one, nothing is ruled out.
class protocol_limits {
public:
    protocol_limits(const plan& schema, const protocol* chosen)
        : known_(schema.mim), chosen_(chosen), presence_(schema, chosen), lacks_(known_.size()),
          members_(known_.size()) {
        if (chosen == nullptr)
            return;
        for (table_index type = 0; type < known_.size(); ++type) {
            lacks_[type] = presence_[type] == presence::absent ? 1 : 0;
            if (known_[type].kind == type_kind::select && known_[type].supertypes.size != 0 &&
                presence_[type] != presence::tabulated)
                extensions_.push_back(type);
        }
        for (std::string_view rest = chosen->lacks; !rest.empty();)
            if (const table_index type = known_.find(take_word(rest)); type != no_index)
                lacks_[type] = 1;
        for (table_index attribute = 0; attribute < known_.attribute_count(); ++attribute)
            if (known_.attribute_at(attribute).declared->optional &&
                index_of_word(chosen->mandatory, known_.attribute_name(attribute)) >= 0)
                (known_.attribute_at(attribute).declared->type->kind < type_kind::select
                     ? mandatory_
                     : demanded_)
                    .push_back(attribute);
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

    [[nodiscard]] bool lacks_entity_of(const mim::detail::index& index, slot at) const {
        for (const table_index type : index.layout_of(at).types)
            if (lacks_[type] != 0)
                return true;
        return false;
    }

    /// Whether the protocol has each entity that writing along the path would make.
    [[nodiscard]] bool can_write(const step* next) const {
        for (; chosen_ != nullptr && next->code != op::end; next = next_on_main_line(next))
            if ((next->code == op::is_a && lacks_[next->operand] != 0) ||
                (next->code == op::require && !can_write(next + 1)))
                return false;
        return true;
    }

    /// What the protocol cannot hold of an instance, or is not known to.
    struct misfit {
        table_index attribute; ///< `no_index` where it is the entity.
        table_index type; ///< The entity or defined type at fault; `no_index` where it is `target`.
        slot target;
        bool is_certain;
    };

    [[nodiscard]] buffer<misfit> misfits_of(const mim::detail::index& index, slot at) const {
        buffer<misfit> found;
        if (chosen_ == nullptr)
            return found;
        for (const table_index type : index.layout_of(at).types) {
            if (lacks_[type] != 0)
                return buffer<misfit>(1, {no_index, type, no_slot, true});
            if (presence_[type] == presence::unstated)
                found.push_back({no_index, type, no_slot, false});
        }
        index.for_each_value(at, [&](table_index attribute, const cell& parameter) {
            if (parameter.kind == cell_kind::unset && mim::detail::contains(demanded_, attribute))
                found.push_back({attribute, no_index, no_slot, true});
            for (const cell* value = &parameter; value != mim::detail::sibling_after(&parameter);
                 ++value)
                if (value->kind == cell_kind::typed)
                    check_type(attribute, known_.find(keyword_of(*value)), found);
                else if (value->kind == cell_kind::reference && value->link != no_slot &&
                         index.is_known(value->link))
                    check_member(index, attribute, value->link, found);
        });
        return found;
    }

    /// As "AP214 has no entity envelope".
    [[nodiscard]] std::string words_for(const mim::detail::index& index, const misfit& odd) const {
        const std::string what = odd.type != no_index    ? known_[odd.type].name
                                 : odd.target != no_slot ? index.describe(odd.target)
                                                         : "an unset value";
        const std::string subject = odd.attribute == no_index
                                        ? "entity " + what
                                        : what + " in " + known_.attribute_name(odd.attribute);
        if (!odd.is_certain)
            return "it is not known whether " + name() + " allows " + subject +
                   "; its module can say so in found_in";
        return name() + (odd.attribute == no_index ? " has no " : " does not allow ") + subject;
    }

    /// Reports the misfits of one instance.
    void check(const mim::detail::index& index, slot at, report& log) const {
        for (const misfit& odd : misfits_of(index, at)) {
            diagnostic found = index.finding(
                odd.is_certain ? severity::error : severity::warning,
                odd.is_certain ? "not-in-protocol" : "unchecked-schema", at, words_for(index, odd));
            found.attribute = odd.attribute == no_index ? known_[odd.type].name
                                                        : known_.attribute_name(odd.attribute);
            if (odd.is_certain)
                log.add(std::move(found));
            else
                log.sum(std::move(found));
        }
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

    void check_type(table_index attribute, table_index type, buffer<misfit>& found) const {
        if (type != no_index && (lacks_[type] != 0 || presence_[type] == presence::unstated))
            found.push_back({attribute, type, no_slot, lacks_[type] != 0});
    }

    void check_member(const mim::detail::index& index, table_index attribute, slot target,
                      buffer<misfit>& found) const {
        const table_index select = known_.attribute_at(attribute).type;
        const index_list& members = members_[select];
        for (std::size_t next = 1; next < members.size(); ++next)
            if (index.is_a(target, members[next]))
                return;
        bool is_refused = !members.empty();
        bool is_doubtful = false;
        for (const table_index extension : extensions_) {
            if (!is_kind_of(known_[extension], known_[select]) || !adds(index, extension, target))
                continue;
            if (presence_[extension] == presence::stated)
                return;
            (presence_[extension] == presence::absent ? is_refused : is_doubtful) = true;
        }
        if (is_refused || is_doubtful)
            found.push_back({attribute, no_index, target, !is_doubtful});
    }

    [[nodiscard]] bool adds(const mim::detail::index& index, table_index extension,
                            slot target) const {
        for (const declaration* member : known_[extension].members)
            if (index.is_a(target, known_.names().find(member->hash)))
                return true;
        return false;
    }

    const mim_schema& known_;
    const protocol* chosen_;
    module_presence presence_;
    index_list demanded_;   ///< The optional references that it requires.
    index_list extensions_; ///< Of selects, by modules that the protocol's tables do not cover.
    buffer<std::uint8_t> lacks_;
    buffer<index_list> members_;
    index_list mandatory_;
};

} // namespace stepmap::detail
