#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mapping/detail/update/pairing.hpp>
#include <stepmap/mapping/detail/write/object_ids.hpp>

#include <cstddef>
#include <string>

namespace stepmap::detail {

/// Holds a reading of the updated file against the model that was written into it.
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

    [[nodiscard]] const pairing& pairs() const { return pairs_; }

    /// The MIM has no mark for some subtypes, and reading goes by the values. An object whose
    /// values now say otherwise than its type keeps that type, since the caller holds it as such.
    [[nodiscard]] buffer<arm::detail::kept_type> types_to_keep() const {
        buffer<arm::detail::kept_type> kept;
        for (object_key key = 1; key <= model_.last_key(); ++key) {
            const candidate* back = pairs_.in_file(key);
            if (back != nullptr && back->type != model_.type(key) &&

                job_.schema.marked_type(back->type) == job_.schema.marked_type(model_.type(key)))
                kept.push_back({*fresh_.origin_of(back->key), model_.type(key)});
        }
        return kept;
    }

private:
    [[nodiscard]] bool comes_and_goes(object_key key) const {
        const route_list& elements = job_.plan_of(key).elements;
        return !elements.empty() && elements[0].is_on_demand();
    }

    /// Whether the object's instance is left only on the path of another object.
    [[nodiscard]] bool is_now_carrier(object_key key) const {
        const classifier::range all = after_.classes.decided(after_.index.file().find(ids_[key]));
        return all.first != all.last && after_.candidates[all.first].carrier &&
               model_.origin_of(key);
    }

    [[nodiscard]] const candidate* match(object_key key) const {
        arm::origin from{ids_[key]};
        if (const int member = job_.plan_of(key).per_item; member != no_member) {
            const object_key item = model_.attribute(key, static_cast<std::size_t>(member))[0].key;
            // An item that was faulty in the file is null in the model, and still there.
            if (model_.alive(item))
                from.item = ids_[item];
            else if (const auto was = model_.origin_of(key); was && was->item)
                from.item = was->item;
        }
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

        if (back == nullptr) {
            if (!comes_and_goes(key) && !is_now_carrier(key))
                contradict(key, "the file would no longer give this object", log);
            return;
        }
        if (back->type != model_.type(key))
            return contradict(
                key, std::string("it would be read back as a ") + fresh_.info(back->key).name, log);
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

    const write_job& job_;
    const object_ids& ids_;
    const object_table& model_;
    const reading& after_;
    const object_table& fresh_;
    pairing pairs_;
};

} // namespace stepmap::detail
