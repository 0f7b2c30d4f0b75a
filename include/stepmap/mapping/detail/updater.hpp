#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mapping/detail/adoption.hpp>
#include <stepmap/mapping/detail/check_written.hpp>
#include <stepmap/mapping/detail/object_editor.hpp>
#include <stepmap/mapping/detail/read_model.hpp>
#include <stepmap/mapping/detail/write_model.hpp>
#include <stepmap/mapping/options.hpp>

#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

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

/// Tells the faults that an edit brings from those that were there before.
class fault_tally {
public:
    static report whole_report() {
        return report({.diagnostics = ~std::size_t{0}, .repeats = ~std::size_t{0}});
    }

    void count_old(const std::vector<diagnostic>& findings) {
        for (const diagnostic& finding : findings)
            ++old_[key_of(finding)];
    }

    void pass_new(std::vector<diagnostic> findings, report& log) {
        for (diagnostic& finding : findings) {
            if (instance_id& left = old_[key_of(finding)]; left != 0)
                --left;
            else
                log.add(std::move(finding));
        }
    }

private:
    static std::string key_of(const diagnostic& finding) {
        return (finding.instance ? std::to_string(*finding.instance) : "new") + finding.code +
               finding.attribute + finding.rule;
    }

    text_table old_;
};

/// Applies the edits of a model to the file that it was read from. All is done on a copy of the
/// file, which is read again and held against the model before either is touched.
class updater {
public:
    updater(const plan& schema, mim::model& file, arm::objects& model)
        : plan_(schema), file_(file), given_(model), log_(mim::detail::store_of(file).bounds()),
          before_(schema, mim::detail::store_of(file), arm::detail::table_of(model).read.strict,
                  ignored_),
          baseline_(read_objects(before_)),
          limits_(schema.mim, protocol_of(schema, file.header())) {}

    changes run() {
        find_lines_in(before_.index.file(), log_);
        check_edited_model();
        const std::optional<arm::objects> copy = reshaped(plan_, given_);
        const arm::objects& objects = copy ? *copy : given_;
        mim::model edited = file_;
        editor edits(plan_, mim::detail::store_of(edited), &before_);
        object_writer writer(plan_, objects, edits, limits_, log_);
        write(writer);
        if (edits.touched.empty() && edits.removed.empty() && !is_edited_)
            return {};

        report findings(mim::detail::store_of(edited).bounds(), before_.strict);
        reading after(plan_, mim::detail::store_of(edited), before_.strict, findings);
        object_table fresh = read_objects(after);
        fresh.read.diagnostics = findings.take();
        check_edited_file(edited, after.index, edits, writer.model);
        adoption adopted(writer, after, fresh);
        adopted.verify(removed_, before_, log_);

        changes made = list_changes(edits);
        made.diagnostics = unless_errors(log_.take());
        adopted.apply(arm::detail::table_of(given_));
        file_ = std::move(edited);
        return made;
    }

private:
    void check_edited_model() {
        report all = fault_tally::whole_report();
        check_model(plan_, given_, all);
        std::vector<diagnostic> findings;
        // What the file has and no object uses any more simply stays in it.
        for (diagnostic& finding : all.take())
            if (finding.code != "unused-object" || !finding.instance)
                findings.push_back(std::move(finding));
        fault_tally tally;
        if (!findings.empty()) {
            check_model(plan_, baseline_, all);
            tally.count_old(all.take());
        }
        tally.pass_new(std::move(findings), log_);
        log_.stop_on_errors();
    }

    void check_edited_file(const mim::model& edited, const mim::detail::index& index,
                           const editor& edits, const object_table& model) {
        report all = fault_tally::whole_report();
        check_written(plan_, edited, index, edits.touched, limits_, all);
        std::vector<diagnostic> findings = all.take();
        fault_tally tally;
        if (!findings.empty()) {
            check_written(plan_, file_, before_.index, edits.touched, limits_, all);
            tally.count_old(all.take());
        }
        name_objects(findings, edits, model);
        tally.pass_new(std::move(findings), log_);
        log_.stop_on_errors();
    }

    /// A guest that has moved to another host counts as removed and added.
    [[nodiscard]] correspondence pair_by_origin(object_writer& writer) const {
        const object_table& model = writer.model;
        correspondence pairs(model, arm::detail::table_of(baseline_));
        for (object_key key = 1; key <= model.last_key(); ++key) {
            const auto from = model.alive(key) ? model.origin_of(key) : std::nullopt;
            const auto host = from ? model.origin_of(writer.host_of(key)) : std::nullopt;
            if (!from || !host || host->instance != from->instance)
                continue;
            pairs.pair(key, before_.find(*from, model.type(key)));
            writer.ids[key] = from->instance;
        }
        return pairs;
    }

    void write(object_writer& writer) {
        const object_table& model = writer.model;
        correspondence pairs = pair_by_origin(writer);
        const std::map<std::string, std::string> defaults = defaults_for({}, limits_.chosen());
        unit_writer units(writer, defaults);
        object_editor changer(writer, before_, arm::detail::table_of(baseline_), pairs);
        remove_objects(pairs, writer.edits, units, changer);
        leave_to_geometry(pairs, writer, changer);
        // Users copy an object that is written for each use, so it must be up to date first.
        for (const bool per_use : {true, false})
            for (object_key key = 1; key <= model.last_key(); ++key)
                if (pairs.theirs[key] != nullptr &&
                    writer.plan_of(key).is_written_per_use() == per_use)
                    edit_object(key, pairs, writer, units, changer);
        for (object_key key = 1; key <= model.last_key(); ++key)
            if (model.alive(key) && pairs.theirs[key] == nullptr) {
                units.write_new(key);
                is_edited_ = true;
            }
        log_.stop_on_errors();
        units.finish();
        writer.edits.finish(log_);
        log_.stop_on_errors();
    }

    /// A unit or the like that unmapped instances need too stays as it is. Its edited object is
    /// written anew, which is an edit to the objects that refer to it.
    void leave_to_geometry(correspondence& pairs, object_writer& writer,
                           const object_editor& changer) const {
        buffer<std::uint8_t> needed;
        for (bool again = true; std::exchange(again, false);)
            for (object_key key = 1; key <= writer.model.last_key(); ++key) {
                const candidate* old = pairs.theirs[key];
                if (old == nullptr || !before_.form_of(*old).is_on_demand() ||
                    !changer.is_changed(key))
                    continue;
                if (needed.empty())
                    needed = unmapped_instances(before_).dependencies();
                if (needed[old->instance] == 0)
                    continue;
                pairs.theirs[key] = nullptr;
                writer.ids[key] = 0;
                again = true;
            }
    }

    void edit_object(object_key key, const correspondence& pairs, object_writer& writer,
                     unit_writer& units, object_editor& changer) {
        if (changer.is_changed(key)) {
            is_edited_ = true;
            node& root = units.begin(key, pairs.theirs[key]->instance);
            changer.edit(key, root);
            units.end(key, root, nullptr);
            writer.ids[key] = root.id;
        }
        buffer<object_key> guests;
        for (const object_key guest : units.guests_of(key))
            if (pairs.theirs[guest] == nullptr)
                guests.push_back(guest);
        if (guests.empty())
            return;
        node& root = units.begin(guests[0], pairs.theirs[key]->instance);
        units.add_guests(guests, root);
        units.end(key, root, nullptr);
    }

    void remove_objects(const correspondence& pairs, editor& edits, unit_writer& units,
                        object_editor& changer) {
        for (const candidate& old : before_.candidates) {
            if (!old.live || pairs.ours[old.key] != 0)
                continue;
            is_edited_ = true;
            removed_.push_back(&old);
            const object_key survivor = survivor_at(old.instance, pairs);
            if (old.item != no_slot) {
                edits.detach(old.instance, before_.classes.item_attribute(old.type, old.instance),
                             old.item);
            } else if (before_.lists_others(old) ||
                       (survivor != 0 && plan_.entities[old.type].identical >= 0)) {
                node& root = units.begin(survivor, old.instance);
                changer.evict(old, root);
                units.end_without_fills(root);
            } else if (survivor == 0 && !lists_others(old.instance)) {
                edits.remove(old.instance);
            }
        }
    }

    [[nodiscard]] bool lists_others(slot at) const {
        const classifier::range all = before_.classes.decided(at);
        for (std::uint32_t next = all.first; next < all.last; ++next)
            if (before_.lists_others(before_.candidates[next]))
                return true;
        return false;
    }

    [[nodiscard]] object_key survivor_at(slot at, const correspondence& pairs) const {
        const classifier::range all = before_.classes.decided(at);
        for (std::uint32_t next = all.first;
             next < all.last && before_.candidates[next].item == no_slot; ++next)
            if (const object_key key = pairs.ours[before_.candidates[next].key]; key != 0)
                return key;
        return 0;
    }

    [[nodiscard]] static changes list_changes(const editor& edits) {
        number_set added;
        number_set changed;
        number_set removed;
        const mim::detail::store& file = edits.file();
        for (const slot at : edits.touched)
            if (file.alive(at))
                (edits.was_there(at) ? changed : added).push_back(file.id(at));
        for (const slot at : edits.removed)
            removed.push_back(file.id(at));
        const auto sorted = [](number_set& ids) {
            ids.sort();
            return std::vector<instance_id>(ids.begin(), ids.end());
        };
        return {sorted(added), sorted(changed), sorted(removed)};
    }

    const plan& plan_;
    mim::model& file_;
    arm::objects& given_;
    report log_;
    report ignored_{{.diagnostics = 0}};
    reading before_;
    arm::objects baseline_;
    protocol_limits limits_;
    buffer<const candidate*> removed_;
    bool is_edited_ = false;
};

} // namespace stepmap::detail
