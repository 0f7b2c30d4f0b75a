#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/mapping/detail/update/old_object.hpp>
#include <stepmap/mapping/detail/update/pairing.hpp>
#include <stepmap/mapping/detail/update/subtype_shedder.hpp>
#include <stepmap/mapping/detail/write/drafter.hpp>
#include <stepmap/mapping/detail/write/fill_values.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace stepmap::detail {

/// Changes the instances of an object that was read, so that its paths lead to its new values.
class redrafter {
public:
    redrafter(const write_job& job, draft& nodes, drafter& objects, file_edits& edits,
              reading& before, const object_table& baseline, const pairing& pairs)
        : job_(job), nodes_(nodes), drafter_(objects), edits_(edits), before_(before),
          baseline_(baseline), pairs_(pairs), model_(job.model) {}

    [[nodiscard]] bool is_changed(object_key key) const {
        const candidate& old = *pairs_.in_file(key);
        for (std::size_t member = 0; member < model_.info(key).attributes.size; ++member)
            if (differs(key, member))
                return true;
        for (const route& fill : job_.plan_of(key).fills)
            if (copy_differs(fill, key, old.key))
                return true;
        return false;
    }

    [[nodiscard]] bool differs(object_key key, std::size_t member) const {
        return !pairs_.same(model_.attribute(key, member),
                            baseline_.attribute(pairs_.in_file(key)->key, member),
                            job_.plan_of(key).attributes[member][0].is(trait::empty_is_unset));
    }

    /// For an object that is one item among many, the text of its instance with that item alone,
    /// which spares decoding the others for each. Otherwise it is empty.
    [[nodiscard]] std::string own_text(object_key key) const {
        const candidate& old = *pairs_.in_file(key);
        const mim::detail::index& index = before_.index;
        const cell* items =
            old.item == no_slot || edits_.is_rewritten(old.instance)
                ? nullptr
                : index.value(old.instance, before_.classes.item_attribute(old.type, old.instance));
        if (items == nullptr || items->link < 2 || items[items->link].kind != cell_kind::reference)
            return {};
        const std::string_view body = index.file().body(old.instance);
        std::string text(mim::detail::text_begin(body), items->text + 1);
        mim::detail::encode_reference(index.file().id(old.item), text);
        return text.append(end_of(items[items->link]), mim::detail::text_end(body));
    }

    /// Reports each changed attribute that something outside the ARM depends on.
    void check_pins(object_key key, report& log) const {
        for (const route& pin : job_.plan_of(key).pins) {
            const int member =
                job_.schema.arm.locate(model_.type(key), pin.declarer, pin.data->attribute).member;
            if (!differs(key, static_cast<std::size_t>(member)))
                continue;
            const classifier::borrowed_walker walk(before_.classes);
            walk->walk(pin.steps, pairs_.in_file(key)->instance);
            for (const arrival& end : walk->arrivals) {
                if (before_.is_object(end.at) || edits_.users_of(end.at) == 0)
                    continue;
                const std::string name =
                    job_.schema.arm.name_of(model_.type(key), static_cast<std::size_t>(member));
                diagnostic found =
                    finding_at(model_, key, severity::error, "still-referenced",
                               name + " cannot change, because " + before_.index.describe(end.at) +
                                   " depends on it: " + pin.data->remark);
                found.attribute = name;
                log.add(std::move(found));
            }
        }
    }

    /// Drafts the object's changes into `root`, which holds its instance.
    void edit(object_key key, node& root) {
        key_ = key;
        old_ = pairs_.in_file(key);
        if (old_->item != no_slot)
            keep_own_item(root);
        else
            part_from_used_up_items(root);
        if (!fits(root))
            return rewrite(root);
        for (std::size_t member = 0; member < model_.info(key).attributes.size; ++member)
            if (differs(key, member))
                edit_attribute(member, root);
        for (const route& fill : job_.plan_of(key).fills)
            if (copy_differs(fill, key, old_->key))
                reopen(fill, root);
        shed_conditional_subtypes(root);
        const route* element = !nodes_.has_copies() ? nullptr : job_.choice.element_for(key);
        if (element != nullptr)
            drafter_.draft_element(*element, root);
    }

    /// Takes a removed object out of `root`, which others still need.
    void evict(const candidate& guest, node& root) {
        old_ = &guest;
        const entity_plan& entity = before_.schema.entities[guest.type];
        for (std::size_t member = 0; member < entity.attributes.size(); ++member)
            if (before_.type_of(guest, member).aggregate)
                old_values().cut(member, root, nullptr);
        // What the ARM does not show may still be listed there.
        for (const traced_value& value : before_.values_of(guest))
            if (value.state == outcome::used_up || value.state == outcome::miss)
                return;
        for (const traced_value& value :
             old_values().values_of(static_cast<std::size_t>(entity.identical)))
            if (value.state == outcome::object) {
                root.types = {before_.element_of(before_.candidates[value.target]).start};
                nodes_.forget_foreign_values(root);
            }
    }

private:
    [[nodiscard]] old_object old_values() const { return {before_, *old_, nodes_}; }

    [[nodiscard]] bool copy_differs(const route& fill, object_key key, object_key old) const {
        return *fill.data->attribute != '\0' && !fill.is(trait::conditional) &&
               !pairs_.same(copied_by(fill, model_, key), copied_by(fill, baseline_, old), false);
    }

    /// The instance lists other items too, so this object gets a copy with its own alone.
    void keep_own_item(node& root) {
        const table_index items = before_.classes.item_attribute(old_->type, old_->instance);
        const instance_id own = before_.index.file().id(old_->item);
        root.remove_if(
            [&](const entry& next) { return next.attribute == items && next.id != own; });
        root.shared =
            !root.changed.empty() || root.body.data() != nodes_.file().body(root.base).data();
        if (root.shared)
            edits_.detach(root.base, items, old_->item);
    }

    /// Where other mappings use some items of the set, a change beyond it needs a copy without
    /// them.
    void part_from_used_up_items(node& root) {
        number_set used_up;
        table_index items = no_index;
        bool changes_more = false;
        for (std::size_t member = 0; member < model_.info(key_).attributes.size; ++member) {
            if (!before_.type_of(*old_, member).aggregate) {
                changes_more = changes_more || differs(key_, member);
                continue;
            }
            for (const traced_value& value : old_values().values_of(member))
                if (value.state == outcome::used_up) {
                    items = before_.route_of(*old_, value).first_move()->operand;
                    used_up.push_back(before_.index.file().id(value.target));
                }
        }
        if (!changes_more || used_up.empty())
            return;
        used_up.sort();
        root.shared = true;
        root.remove_if([&](const entry& next) {
            return next.attribute == items && used_up.contains(next.id);
        });
        for (const entry& next : root.entries)
            if (const slot item = before_.index.file().find(next.id);
                next.attribute == items && item != no_slot)
                edits_.detach(root.base, items, item);
    }

    /// Whether the instance's entity can take the new values.
    [[nodiscard]] bool fits(const node& root) const {
        for (std::size_t member = 0; member < model_.info(key_).attributes.size; ++member) {
            const values now = model_.attribute(key_, member);
            const route_list& routes = job_.plan_of(key_).attributes[member];
            const std::size_t size = differs(key_, member) ? now.size() : 0;
            for (std::size_t at = 0; at < size; ++at)
                if (!job_.choice.can_take(routes, root.types, *now.type, now[at]))
                    return false;
        }
        return true;
    }

    /// Writes the object anew as another entity, under the same id. Members of a set that the ARM
    /// does not show move to the attribute of the same name.
    void rewrite(node& root) {
        const route* element = job_.choice.element_for(key_);
        for (std::size_t member = 0;
             element != nullptr && member < model_.info(key_).attributes.size; ++member)
            old_values().cut(member, root, nullptr);
        const mim_schema& known = before_.schema.mim;
        for (const route& fill : job_.plan_of(key_).fills)
            if (copy_differs(fill, key_, old_->key))
                root.unset(attribute_filled(fill.steps));
        for (entry& left : root.entries) {
            const attribute_declaration& declared = *known.attribute_at(left.attribute).declared;
            const auto heir =
                element == nullptr
                    ? mim::detail::mim_names::found_attribute{}
                    : known.names().find_attribute(known[element->start], declared.hash);
            if (heir.matches == 1 && declared.shape == aggregation::set)
                left.attribute = heir.number;
        }
        if (element != nullptr)
            root.types = {element->start};
        nodes_.forget_foreign_values(root);
        drafter_.draft_whole(key_, root);
    }

    void edit_attribute(std::size_t member, node& root) {
        const values now = model_.attribute(key_, member);
        if (now.type->aggregate && now.type->refers())
            return edit_set(member, root);
        const route_list& routes = job_.plan_of(key_).attributes[member];
        const buffer<old_value> old = old_values().retrace(member);
        const scalar value = now.size() == 0 ? scalar{} : now[0];
        const bool is_blank = now.size() == 0 || route_choice::is_blank(routes, *now.type, value);
        if (const values was = baseline_.attribute(old_->key, member);
            was.size() != 0 && was[0].type != value.type)
            shed(root).restrictions_of(routes[0].start, before_.element_of(*old_));
        if (!old.empty() && !now.type->aggregate &&
            stays_on(*old[0].along, routes, root, *now.type, value, is_blank)) {
            const step* last = old[0].taken.back().by;
            if (node* end = last->aggregate ? path_writer(nodes_).follow(root, old[0].hops(), last)
                                            : nullptr)
                end->unset(last->operand);
            return drafter_.write(key_, member, *old[0].along, root, {&value, 1}, old[0].hops());
        }
        old_values().cut(member, root, nullptr);
        drafter_.draft_attribute(key_, member, root);
        if (!old.empty())
            shed(root).if_emptied(*old[0].along);
    }

    /// Whether the new value can take the old one's place.
    [[nodiscard]] bool stays_on(const route& along, const route_list& routes, const node& root,
                                const member_type& type, const scalar& value, bool is_blank) const {
        if (along.data->is_constant() ||
            (along.is(trait::read_only) && along.tier() == tier::fallback) ||
            (is_blank &&
             (!along.is(trait::empty_is_unset) || along.first_move()->code == op::inverse)))
            return false;
        const route* best = job_.choice.route_for(routes, root.types, type, value);
        return job_.choice.fits(along, root.types, type, value) &&
               (best == nullptr || best == &along || along.is(trait::spelling) ||
                along.is(trait::read_only)) &&
               !(best != nullptr && job_.limits.owns(*best));
    }

    void edit_set(std::size_t member, node& root) {
        const values now = model_.attribute(key_, member);
        const buffer<old_value> old = old_values().retrace(member);
        number_set had;
        number_set kept;
        had.reserve(old.size());
        for (const old_value& value : old)
            had.push_back(value.target);
        had.sort();
        buffer<scalar> added;
        for (std::size_t at = 0; at < now.size(); ++at) {
            const candidate* was =
                model_.alive(now[at].key) ? pairs_.in_file(now[at].key) : nullptr;
            if (was != nullptr && had.contains(was->instance))
                kept.push_back(was->instance);
            else
                added.push_back(now[at]);
        }
        kept.sort();
        old_values().cut(member, root, now.size() == 0 ? nullptr : &kept);
        if (!added.empty() && !old.empty() && job_.plan_of(key_).attributes[member].size() == 1)
            drafter_.write(key_, member, *old[0].along, root, {added.data(), added.size()},
                           old[0].hops());
        else
            drafter_.draft_members(key_, member, root, std::move(added));
        if (!old.empty())
            shed(root).if_emptied(*old[0].along);
    }

    [[nodiscard]] subtype_shedder shed(node& root) const { return {nodes_, root}; }

    /// A subtype that a fill adds for one value goes with that value.
    void shed_conditional_subtypes(node& root) const {
        for (const route& fill : job_.plan_of(key_).fills)
            if (fill.is(trait::conditional) && attribute_filled(fill.steps) == no_index &&
                before_.schema.mim.any_is_a(root.types, fill.end) &&
                applies(fill, baseline_, old_->key) && !applies(fill, model_, key_))
                nodes_.drop_type(root, fill.end);
    }

    /// A copy follows its original, unless the file had something else in its place.
    void reopen(const route& fill, node& root) {
        const table_index attribute = attribute_filled(fill.steps);
        for (std::size_t member = 0; member < model_.info(key_).attributes.size; ++member)
            for (const old_value& old :
                 differs(key_, member) ? buffer<old_value>{} : old_values().retrace(member)) {
                if (const step* move = old.along->first_move();
                    move->code == op::forward && move->operand == attribute && !moves_on(move + 1))
                    return; // The original itself was read from there.
                path_writer(nodes_).write(old.along->steps, root, nullptr, old.hops());
            }
        const values was = copied_by(fill, baseline_, old_->key);
        const bool is_text = before_.schema.mim[fill.end].kind != type_kind::entity &&
                             !moves_on(fill.first_move() + 1);
        std::string text;
        if (is_text && was.size() != 0)
            encode_value(before_.schema.mim, fill.first_move(), was.type->element.kind, was[0],
                         text);
        for (std::size_t at = 0; at < nodes_.size(); ++at) {
            node& next = nodes_[at];
            const entry* old = next.find(attribute);
            if (!before_.schema.mim.any_is_a(next.types, fill.start) ||
                (is_text && (old != nullptr ? nodes_.text_of(*old) : "") != text))
                continue;
            next.unset(attribute);
            next.refilled.push_back(attribute);
        }
    }

    const write_job& job_;
    draft& nodes_;
    drafter& drafter_;
    file_edits& edits_;
    reading& before_;
    const object_table& baseline_;
    const pairing& pairs_;
    const object_table& model_;
    object_key key_ = 0;
    const candidate* old_ = nullptr;
};

} // namespace stepmap::detail
