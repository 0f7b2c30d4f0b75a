#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/mapping/detail/write/object_ids.hpp>
#include <stepmap/path/detail/draft.hpp>

#include <cstddef>
#include <map>
#include <string>
#include <utility>

namespace stepmap::detail {

/// Where an unset attribute that is `numbered` would make two instances alike, numbers the second.
class repeat_numberer {
public:
    repeat_numberer(const write_job& job, draft& nodes, object_ids& ids, report& log)
        : job_(job), nodes_(nodes), ids_(ids), log_(log) {}

    void number(object_key key, node& root) {
        for (const route_list& routes : job_.plan_of(key).attributes) {
            entry* value = routes[0].is(trait::numbered)
                               ? root.find(routes[0].first_move()->operand)
                               : nullptr;
            if (value == nullptr || nodes_.text_of(*value) != "''")
                continue;
            const table_index owner = job_.schema.mim.attribute_at(value->attribute).owner;
            if (job_.before != nullptr && !std::exchange(has_seen_file_, true))
                see_file(routes[0], owner);
            if (++seen_[references_of(root, owner)] == 1)
                continue;
            const std::string number = routes[0].data->argument + std::to_string(ids_.reserve(key));
            *value = nodes_.text_entry(value->attribute, '\'' + number + '\'');
            ids_.mark_altered(key);
            log_.sum(finding_at(job_.model, key, severity::note, "numbered",
                                std::string(routes[0].data->attribute) + " is written as '" +
                                    number +
                                    "', to tell it from another between the same objects"));
        }
    }

private:
    [[nodiscard]] std::string references_of(const node& of, table_index owner) const {
        std::string key;
        const auto own = job_.schema.mim.own_attributes(owner);
        for (table_index attribute = own.first; attribute < own.last; ++attribute)
            for (const entry& next : of.entries)
                if (next.attribute == attribute && next.is_reference)
                    mim::detail::encode_reference(next.id, key);
        return key;
    }

    void see_file(const route& numbered, table_index owner) {
        const mim::detail::index& index = job_.before->index;
        draft scratch(job_.schema.mim, index.file());
        for (const slot at : index.instances()) {
            if (!index.is_a(at, numbered.start))
                continue;
            node& loaded = scratch.restart(at);
            const entry* value = loaded.find(numbered.first_move()->operand);
            if (value != nullptr && scratch.text_of(*value) == "''")
                ++seen_[references_of(loaded, owner)];
        }
    }

    const write_job& job_;
    draft& nodes_;
    object_ids& ids_;
    report& log_;
    std::map<std::string, std::size_t> seen_; ///< How many have each set of references.
    bool has_seen_file_ = false;
};

} // namespace stepmap::detail
