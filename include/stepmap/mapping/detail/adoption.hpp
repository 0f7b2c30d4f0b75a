#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mapping/detail/correspondence.hpp>
#include <stepmap/mapping/detail/object_writer.hpp>

#include <cstddef>
#include <string>

namespace stepmap::detail {

/// Holds a reading of the updated file against the model that was written into it. If they agree,
/// the model takes over the origins, and whatever the file implies beyond it.
class adoption {
public:
    adoption(const object_writer& written, const reading& after, const object_table& fresh)
        : writer_(written), model_(written.model), after_(after), fresh_(fresh),
          pairs_(written.model, fresh) {
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (model_.alive(key))
                pairs_.pair(key, match(key));
    }

    /// Reports each object that the file does not give back as it is. `removed` are the origins
    /// and types of those that it should give no longer.
    void verify(const buffer<const candidate*>& removed, const reading& before, report& log) const {
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (model_.alive(key))
                verify_object(key, log);
        for (const candidate* gone : removed) {
            const mim::detail::store& file = before.index.file();
            arm::origin from{file.id(gone->instance)};
            if (gone->item != no_slot)
                from.item = file.id(gone->item);
            const candidate* back = after_.find(from, gone->type);
            if (back != nullptr && pairs_.ours[back->key] == 0)
                log.add(after_.index.finding(severity::error, "contradiction", back->instance,
                                             std::string("would still be read as a ") +
                                                 model_.types()[gone->type].name +
                                                 ", because other objects need it"));
        }
    }

    /// `model` is the caller's; the one that was written may be a reshaped copy with more keys.
    void apply(object_table& model) {
        const object_key own_keys = model.last_key();
        for (object_key key = 1; key <= own_keys; ++key)
            if (model.alive(key) &&
                (pairs_.theirs[key] == nullptr || pairs_.ours[pairs_.theirs[key]->key] != key))
                model.erase(key);
        for (object_key key = 1; key <= fresh_.last_key(); ++key) {
            object_key& own = pairs_.ours[key];
            if (own == 0 || own > own_keys)
                own = model.add(fresh_.type(key));
            else if (model.type(own) != fresh_.type(key))
                model.retype(own, fresh_.type(key));
            model.set_origin(own, fresh_.origin_of(key));
        }
        for (object_key key = 1; key <= fresh_.last_key(); ++key)
            for (std::size_t member = 0; member < fresh_.info(key).attributes.size; ++member)
                take_over(model.attribute(pairs_.ours[key], member), fresh_.attribute(key, member));
        model.read = fresh_.read;
    }

private:
    [[nodiscard]] const candidate* match(object_key key) const {
        arm::origin from{writer_.ids[key]};
        if (const int member = writer_.plan_of(key).per_item; member >= 0)
            if (const object_key item =
                    model_.attribute(key, static_cast<std::size_t>(member))[0].key;
                model_.alive(item))
                from.item = writer_.ids[item];
        if (from.instance == 0 && !model_.origin_of(key))
            return nullptr;
        const candidate* found = after_.find(from, model_.type(key));
        if (found == nullptr)
            found = after_.find(from, no_index);
        const bool is_host = found != nullptr && found->type != model_.type(key) &&
                             writer_.plan_of(key).identical >= 0;
        return is_host ? nullptr : found;
    }

    void contradict(object_key key, const std::string& message, report& log) const {
        log.add(finding_at(model_, key, severity::error, "contradiction", message));
    }

    void verify_object(object_key key, report& log) const {
        const candidate* back = pairs_.theirs[key];
        const route_list& forms = writer_.plan_of(key).forms;
        const bool comes_and_goes = !forms.empty() && forms[0].is_on_demand();
        if (back == nullptr) {
            if (!comes_and_goes)
                contradict(key, "the file would no longer give this object", log);
            return;
        }
        // The MIM has no mark for some subtypes; a new object takes the one that its values imply.
        const bool may_change =
            (!model_.origin_of(key) || comes_and_goes || back->item != no_slot) &&
            after_.schema.marked_type(back->type) == after_.schema.marked_type(model_.type(key));
        if (back->type != model_.type(key)) {
            if (!may_change)
                contradict(key,
                           std::string("it would be read back as a ") + fresh_.info(back->key).name,
                           log);
            return;
        }
        const bool is_merged = writer_.host_of(key) != key;
        for (std::size_t member = 0;
             writer_.altered[key] == 0 && member < model_.info(key).attributes.size; ++member) {
            const values own = model_.attribute(key, member);
            if (!pairs_.same(own, fresh_.attribute(back->key, member), true) &&
                !refers_to_copies(own) && !(is_merged && own.type->aggregate))
                contradict(key,
                           after_.schema.arm.name_of(back->type, member) +
                               " would not be read back as it is: the edit contradicts what "
                               "the file says elsewhere",
                           log);
        }
    }

    [[nodiscard]] bool refers_to_copies(const values& own) const {
        return own.type->refers() && own.size() != 0 && model_.alive(own[0].key) &&
               writer_.plan_of(own[0].key).is_written_per_use();
    }

    /// Leaves an attribute that is equal untouched, so that pointers into it stay valid.
    void take_over(const values& own, const values& read) const {
        bool equal = own.size() == read.size();
        const auto translated = [&](std::size_t at) {
            scalar value = read[at];
            value.key = pairs_.ours[value.key];
            return value;
        };
        for (std::size_t at = 0; equal && at < read.size(); ++at)
            equal = same_scalar(own[at], read[at]) && own[at].key == translated(at).key;
        if (equal)
            return;
        own.clear();
        for (std::size_t at = 0; at < read.size(); ++at)
            own.put(translated(at));
    }

    const object_writer& writer_;
    const object_table& model_;
    const reading& after_;
    const object_table& fresh_;
    correspondence pairs_;
};

} // namespace stepmap::detail
