#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mapping/detail/correspondence.hpp>
#include <stepmap/mapping/detail/subtype_shedder.hpp>
#include <stepmap/mapping/detail/unit_writer.hpp>

#include <cstddef>
#include <cstdint>
#include <string>

namespace stepmap::detail {

/// Changes the instances of an object that was read, so that its paths lead to its new values.
class object_editor {
public:
    object_editor(object_writer& objects, reading& before, const object_table& baseline,
                  const correspondence& pairs)
        : writer_(objects), before_(before), baseline_(baseline), pairs_(pairs),
          model_(objects.model) {}

    [[nodiscard]] bool is_changed(object_key key) const {
        const candidate& old = *pairs_.theirs[key];
        for (std::size_t member = 0; member < model_.info(key).attributes.size; ++member)
            if (differs(key, member))
                return true;
        for (const route& fill : writer_.plan_of(key).fills)
            if (copy_differs(fill, key, old.key))
                return true;
        return false;
    }

    /// Drafts the object's changes into `root`, which holds its instance.
    void edit(object_key key, node& root) {
        key_ = key;
        old_ = pairs_.theirs[key];
        if (old_->item != no_slot)
            keep_own_item(root);
        else
            part_from_spent_items(root);
        if (!fits(root))
            return rewrite(root);
        for (std::size_t member = 0; member < model_.info(key).attributes.size; ++member)
            if (differs(key, member))
                edit_attribute(member, root);
        for (const route& fill : writer_.plan_of(key).fills)
            if (copy_differs(fill, key, old_->key))
                reopen(fill, root);
        shed_conditional_subtypes(root);
        const route* form = writer_.copies.empty() ? nullptr : writer_.choice.form_for(key);
        if (form != nullptr)
            writer_.draft_element(*form, root);
    }

    /// Takes a removed object out of `root`, which others still need.
    void evict(const candidate& guest, node& root) {
        old_ = &guest;
        const entity_plan& entity = before_.schema.entities[guest.type];
        for (std::size_t member = 0; member < entity.attributes.size(); ++member)
            if (before_.type_of(guest, member).aggregate)
                cut(member, root, nullptr);
        // What the ARM does not show may still be listed there.
        for (std::uint32_t next = guest.first_found; next < guest.last_found; ++next)
            if (before_.founds[next].state == outcome::spent ||
                before_.founds[next].state == outcome::miss)
                return;
        for (const found& value : founds_of(static_cast<std::size_t>(entity.identical)))
            if (value.state == outcome::object) {
                root.types = {before_.form_of(before_.candidates[value.target]).start};
                writer_.nodes.forget_foreign_values(root);
            }
    }

private:
    /// An old value, and the way by which it was found.
    struct trace {
        const route* way;
        buffer<hop> hops;
        slot target;
    };

    [[nodiscard]] bool differs(object_key key, std::size_t member) const {
        return !pairs_.same(model_.attribute(key, member),
                            baseline_.attribute(pairs_.theirs[key]->key, member),
                            writer_.plan_of(key).attributes[member][0].is(trait::empty_is_unset));
    }

    [[nodiscard]] bool copy_differs(const route& fill, object_key key, object_key old) const {
        return *fill.data->attribute != '\0' && !fill.is(trait::conditional) &&
               !pairs_.same(copied_by(fill, model_, key), copied_by(fill, baseline_, old), false);
    }

    [[nodiscard]] slice<found> founds_of(std::size_t member) const {
        std::uint32_t first = old_->first_found;
        while (first < old_->last_found && before_.founds[first].member != member)
            ++first;
        return {before_.founds.data() + first, before_.end_of_attribute(*old_, first) - first};
    }

    /// Walks again those paths that gave the attribute a value.
    [[nodiscard]] buffer<trace> traces_of(std::size_t member) const {
        buffer<trace> traces;
        const classifier::loan walk(before_.classes);
        before_.focus(*walk, *old_);
        const route* walked = nullptr;
        std::size_t next = 0;
        for (const found& value : founds_of(member)) {
            const route& way = before_.route_of(*old_, value);
            if (!before_.is_shown(value) || way.identical)
                continue;
            if (std::exchange(walked, &way) != &way) {
                walk->walk(way.steps, old_->instance);
                next = 0;
            }
            const slot target = before_.instance_of(value);
            // Ends come in the order in which they were found, but for one that was preferred.
            for (std::size_t tried = 0; tried < walk->arrivals.size(); ++tried) {
                const arrival& end = walk->arrivals[next++ % walk->arrivals.size()];
                if (!end.missed && end.at == target && end.value == value.value) {
                    const slice<hop> hops = walk->hops_of(end);
                    traces.push_back({&way, {hops.begin(), hops.end()}, target});
                    break;
                }
            }
        }
        return traces;
    }

    static slice<hop> trail_of(const trace& old) { return {old.hops.data(), old.hops.size()}; }

    /// The instance lists other items too, so this object gets a copy with its own alone.
    void keep_own_item(node& root) {
        const table_index items = before_.classes.item_attribute(old_->type, old_->instance);
        const instance_id own = before_.index.file().id(old_->item);
        root.remove_if(
            [&](const entry& next) { return next.attribute == items && next.id != own; });
        root.shared = !root.changed.empty();
        if (root.shared)
            writer_.edits.detach(root.base, items, old_->item);
    }

    /// Where other mappings use some items of the set, a change beyond it needs a copy without
    /// them.
    void part_from_spent_items(node& root) {
        number_set spent;
        table_index items = no_index;
        bool changes_more = false;
        for (std::size_t member = 0; member < model_.info(key_).attributes.size; ++member) {
            if (!before_.type_of(*old_, member).aggregate) {
                changes_more = changes_more || differs(key_, member);
                continue;
            }
            for (const found& value : founds_of(member))
                if (value.state == outcome::spent) {
                    items = before_.route_of(*old_, value).first_move()->operand;
                    spent.push_back(before_.index.file().id(value.target));
                }
        }
        if (!changes_more || spent.empty())
            return;
        spent.sort();
        root.shared = true;
        root.remove_if(
            [&](const entry& next) { return next.attribute == items && spent.contains(next.id); });
        for (const entry& next : root.entries)
            if (const slot item = before_.index.file().find(next.id);
                next.attribute == items && item != no_slot)
                writer_.edits.detach(root.base, items, item);
    }

    /// Whether the instance's entity can take the new values.
    [[nodiscard]] bool fits(const node& root) const {
        for (std::size_t member = 0; member < model_.info(key_).attributes.size; ++member) {
            const values now = model_.attribute(key_, member);
            const route_list& routes = writer_.plan_of(key_).attributes[member];
            const std::size_t size = differs(key_, member) ? now.size() : 0;
            for (std::size_t at = 0; at < size; ++at)
                if (!route_choice::is_blank(routes, *now.type, now[at]) &&
                    writer_.choice.route_for(routes, root.types, *now.type, now[at]) == nullptr)
                    return false;
        }
        return true;
    }

    /// Writes the object anew as another entity, under the same id. Members of a set that the ARM
    /// does not show move to the attribute of the same name.
    void rewrite(node& root) {
        const route* form = writer_.choice.form_for(key_);
        for (std::size_t member = 0; form != nullptr && member < model_.info(key_).attributes.size;
             ++member)
            cut(member, root, nullptr);
        const catalog& known = before_.schema.mim;
        for (const route& fill : writer_.plan_of(key_).fills)
            if (copy_differs(fill, key_, old_->key))
                root.unset(attribute_filled(fill.steps));
        for (entry& left : root.entries) {
            const attribute_declaration& declared = *known.attribute_at(left.attribute).declared;
            const auto heir =
                form == nullptr ? mim::detail::dictionary::found_attribute{}
                                : known.source().find_attribute(known[form->start], declared.hash);
            if (heir.matches == 1 && declared.shape == aggregation::set)
                left.attribute = heir.number;
        }
        if (form != nullptr)
            root.types = {form->start};
        writer_.nodes.forget_foreign_values(root);
        writer_.draft_whole(key_, root);
    }

    void edit_attribute(std::size_t member, node& root) {
        const values now = model_.attribute(key_, member);
        if (now.type->aggregate && now.type->refers())
            return edit_set(member, root);
        const route_list& routes = writer_.plan_of(key_).attributes[member];
        const buffer<trace> old = traces_of(member);
        const scalar value = now.size() == 0 ? scalar{} : now[0];
        const bool is_blank = now.size() == 0 || route_choice::is_blank(routes, *now.type, value);
        if (const values was = baseline_.attribute(old_->key, member);
            was.size() != 0 && was[0].type != value.type)
            shed(root).restrictions_of(routes[0].start, before_.form_of(*old_));
        if (!old.empty() && !now.type->aggregate &&
            stays_on(*old[0].way, routes, root, *now.type, value, is_blank)) {
            const step* last = old[0].hops.back().by;
            if (node* end = last->aggregate
                                ? path_writer(writer_.nodes).follow(root, trail_of(old[0]), last)
                                : nullptr)
                end->unset(last->operand);
            return writer_.write(key_, member, *old[0].way, root, {&value, 1}, trail_of(old[0]));
        }
        cut(member, root, nullptr);
        writer_.draft_attribute(key_, member, root);
        if (!old.empty())
            shed(root).if_emptied(*old[0].way);
    }

    /// Whether the new value can take the old one's place.
    [[nodiscard]] bool stays_on(const route& way, const route_list& routes, const node& root,
                                const member_type& type, const scalar& value, bool is_blank) const {
        if (way.data->is_constant() || (way.is(trait::read_only) && way.tier() == 2) ||
            (is_blank && (!way.is(trait::empty_is_unset) || way.first_move()->code == op::inverse)))
            return false;
        const route* best = writer_.choice.route_for(routes, root.types, type, value);
        return writer_.choice.fits(way, root.types, type, value) &&
               (best == nullptr || best == &way || way.is(trait::lenient) ||
                way.is(trait::read_only)) &&
               !(best != nullptr && writer_.limits.owns(*best));
    }

    void edit_set(std::size_t member, node& root) {
        const values now = model_.attribute(key_, member);
        const buffer<trace> old = traces_of(member);
        number_set had;
        number_set kept;
        had.reserve(old.size());
        for (const trace& value : old)
            had.push_back(value.target);
        had.sort();
        buffer<scalar> added;
        for (std::size_t at = 0; at < now.size(); ++at) {
            const candidate* was = model_.alive(now[at].key) ? pairs_.theirs[now[at].key] : nullptr;
            if (was != nullptr && had.contains(was->instance))
                kept.push_back(was->instance);
            else
                added.push_back(now[at]);
        }
        kept.sort();
        cut(member, root, now.size() == 0 ? nullptr : &kept);
        if (!added.empty() && !old.empty() && writer_.plan_of(key_).attributes[member].size() == 1)
            writer_.write(key_, member, *old[0].way, root, {added.data(), added.size()},
                          trail_of(old[0]));
        else
            writer_.draft_members(key_, member, root, std::move(added));
        if (!old.empty())
            shed(root).if_emptied(*old[0].way);
    }

    /// Whether the paths of other attributes begin with the same move.
    [[nodiscard]] bool serves_others(const step& move, std::size_t member) const {
        const buffer<route_list>& all = before_.schema.entities[old_->type].attributes;
        for (std::size_t other = 0;
             move.code == op::forward && !move.aggregate && other < all.size(); ++other)
            for (const route& way : all[other])
                if (other != member && way.first_move()->code == op::forward &&
                    way.first_move()->operand == move.operand && moves_on(&move + 1))
                    return true;
        return false;
    }

    /// The move at which a path is cut so that it leads to its value no longer.
    [[nodiscard]] const hop* cut_point(const trace& old, std::size_t member,
                                       bool keeps_some) const {
        const member_type& type = before_.type_of(*old_, member);
        const hop* last = nullptr;
        const step* const fan_out = fan_out_of(old.way->steps);
        for (const hop& taken : old.hops) {
            if (taken.aside || !is_move(taken.by->code) || serves_others(*taken.by, member))
                continue;
            last = &taken;
            if (keeps_some ? taken.by == fan_out
                           : type.refers() || taken.by->code == op::inverse || taken.by->aggregate)
                return &taken;
        }
        return last;
    }

    /// Cuts the paths to all old values but those at the instances `kept`.
    void cut(std::size_t member, node& root, const number_set* kept) {
        struct loss {
            node* from;
            table_index attribute;
            number_set members;
        };
        buffer<loss> losses;
        for (const trace& old : traces_of(member)) {
            if (kept != nullptr && kept->contains(old.target))
                continue;
            if (old.way->data->is_constant())
                shed(root).of_constant(*old.way);
            const hop* at = cut_point(old, member, kept != nullptr);
            node* from = at == nullptr
                             ? nullptr
                             : path_writer(writer_.nodes).follow(root, trail_of(old), at->by);
            if (from == nullptr)
                continue;
            if (at->by->code == op::inverse) {
                writer_.nodes.add_satellite(*from, at->by->operand, at->to).removed = true;
            } else if (!at->by->aggregate || at->to == no_slot) {
                from->unset(at->by->operand);
            } else {
                if (losses.empty() || losses.back().from != from ||
                    losses.back().attribute != at->by->operand)
                    losses.push_back({from, at->by->operand, {}});
                losses.back().members.push_back(before_.index.file().id(at->to));
            }
        }
        for (loss& lost : losses) {
            lost.members.sort();
            lost.from->remove_if([&](const entry& next) {
                return next.attribute == lost.attribute && lost.members.contains(next.id);
            });
        }
    }

    [[nodiscard]] subtype_shedder shed(node& root) const { return {writer_.nodes, root}; }

    /// A subtype that a fill adds for one value goes with that value.
    void shed_conditional_subtypes(node& root) const {
        for (const route& fill : writer_.plan_of(key_).fills)
            if (fill.is(trait::conditional) && attribute_filled(fill.steps) == no_index &&
                before_.schema.mim.any_is_a(root.types, fill.end) &&
                applies(fill, baseline_, old_->key) && !applies(fill, model_, key_))
                writer_.nodes.drop_type(root, fill.end);
    }

    /// A copy follows its original, unless the file had something else in its place.
    void reopen(const route& fill, node& root) {
        for (std::size_t member = 0; member < model_.info(key_).attributes.size; ++member)
            for (const trace& old : differs(key_, member) ? buffer<trace>{} : traces_of(member))
                path_writer(writer_.nodes).write(old.way->steps, root, nullptr, trail_of(old));
        const table_index attribute = attribute_filled(fill.steps);
        const values was = copied_by(fill, baseline_, old_->key);
        const bool is_text = before_.schema.mim[fill.end].kind != type_kind::entity &&
                             !moves_on(fill.first_move() + 1);
        std::string text;
        if (is_text && was.size() != 0)
            encode_value(before_.schema.mim, fill.first_move(), was.type->element.kind, was[0],
                         text);
        for (std::size_t at = 0; at < writer_.nodes.size(); ++at) {
            node& next = writer_.nodes[at];
            const entry* old = next.find(attribute);
            if (!before_.schema.mim.any_is_a(next.types, fill.start) ||
                (is_text && (old != nullptr ? writer_.nodes.text_of(*old) : "") != text))
                continue;
            next.unset(attribute);
            next.refilled.push_back(attribute);
        }
    }

    object_writer& writer_;
    reading& before_;
    const object_table& baseline_;
    const correspondence& pairs_;
    const object_table& model_;
    object_key key_ = 0;
    const candidate* old_ = nullptr;
};

} // namespace stepmap::detail
