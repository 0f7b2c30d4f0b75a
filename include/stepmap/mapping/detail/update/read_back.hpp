#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mapping/detail/update/pairing.hpp>
#include <stepmap/mapping/detail/write/object_ids.hpp>

#include <cstddef>
#include <string>

namespace stepmap::detail {

/// Holds a reading of the updated file against the model that was written into it. If they agree,
/// the model takes over the origins, and whatever the file implies beyond it.
class read_back {
public:
    read_back(const write_job& job, const object_ids& ids, const reading& after,
              const object_table& fresh)
        : job_(job), ids_(ids), model_(job.model), after_(after), fresh_(fresh),
          pairs_(job.model, fresh) {
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (model_.alive(key))
                pairs_.pair(key, match(key));
    }

    /// Reports each object that the file does not give back as it is. `removed` are the origins
    /// and types of those that it should give no longer.
    void verify(const buffer<const candidate*>& removed, report& log) const {
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (model_.alive(key))
                verify_object(key, log);
        for (const candidate* gone : removed) {
            const mim::detail::store& file = job_.before->index.file();
            arm::origin from{file.id(gone->instance)};
            if (gone->item != no_slot)
                from.item = file.id(gone->item);
            const candidate* back = after_.find(from, gone->type);
            if (back != nullptr && pairs_.in_model(back->key) == 0)
                log.add(after_.index.finding(severity::error, "contradiction", back->instance,
                                             std::string("would still be read as a ") +
                                                 model_.types()[gone->type].name +
                                                 ", because other objects need it"));
        }
    }

    /// `model` is the caller's; the one that was written may be a reshaped copy with more keys.
    void apply(object_table& model) const {
        const object_key own_keys = model.last_key();
        for (object_key key = 1; key <= own_keys; ++key)
            if (model.alive(key) && (pairs_.in_file(key) == nullptr ||
                                     pairs_.in_model(pairs_.in_file(key)->key) != key))
                model.erase(key);
        buffer<object_key> keys(fresh_.last_key() + std::size_t{1}); // By key of the reading.
        for (object_key key = 1; key <= fresh_.last_key(); ++key) {
            object_key& own = keys[key] = pairs_.in_model(key);
            if (own == 0 || own > own_keys)
                own = model.add(fresh_.type(key));
            else if (model.type(own) != fresh_.type(key))
                model.retype(own, fresh_.type(key));
            model.set_origin(own, fresh_.origin_of(key));
        }
        for (object_key key = 1; key <= fresh_.last_key(); ++key)
            for (std::size_t member = 0; member < fresh_.info(key).attributes.size; ++member)
                take_over(model.attribute(keys[key], member), fresh_.attribute(key, member), keys);
        model.read = fresh_.read;
    }

private:
    [[nodiscard]] const candidate* match(object_key key) const {
        arm::origin from{ids_[key]};
        if (const int member = job_.plan_of(key).per_item; member != no_member)
            if (const object_key item =
                    model_.attribute(key, static_cast<std::size_t>(member))[0].key;
                model_.alive(item))
                from.item = ids_[item];
        if (from.instance == 0 && !model_.origin_of(key))
            return nullptr;
        const candidate* found = after_.find(from, model_.type(key));
        if (found == nullptr)
            found = after_.find(from, no_index);
        const bool is_host = found != nullptr && found->type != model_.type(key) &&
                             job_.plan_of(key).identical != no_member;
        return is_host ? nullptr : found;
    }

    void contradict(object_key key, const std::string& message, report& log) const {
        log.add(finding_at(model_, key, severity::error, "contradiction", message));
    }

    void verify_object(object_key key, report& log) const {
        const candidate* back = pairs_.in_file(key);
        const route_list& elements = job_.plan_of(key).elements;
        const bool comes_and_goes = !elements.empty() && elements[0].is_on_demand();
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
        const bool is_merged = job_.host_of(key) != key;
        for (std::size_t member = 0;
             !ids_.is_altered(key) && member < model_.info(key).attributes.size; ++member) {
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
               job_.plan_of(own[0].key).is_written_per_use();
    }

    /// Leaves an attribute that is equal untouched, so that pointers into it stay valid.
    static void take_over(const values& own, const values& read, const buffer<object_key>& keys) {
        bool equal = own.size() == read.size();
        const auto translated = [&](std::size_t at) {
            scalar value = read[at];
            value.key = keys[value.key];
            return value;
        };
        for (std::size_t at = 0; equal && at < read.size(); ++at)
            equal = same_scalar(own[at], read[at]) && own[at].key == translated(at).key;
        if (equal)
            return;
        buffer<scalar> all;
        for (std::size_t at = 0; at < read.size(); ++at)
            all.push_back(translated(at));
        own.assign(all);
    }

    const write_job& job_;
    const object_ids& ids_;
    const object_table& model_;
    const reading& after_;
    const object_table& fresh_;
    pairing pairs_;
};

} // namespace stepmap::detail
