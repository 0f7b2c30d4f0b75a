#pragma once

#include <stepmap/express/detail/relation.hpp>
#include <stepmap/mapping/detail/write/write_job.hpp>

#include <cstddef>
#include <cstdint>

namespace stepmap::detail {

/// The instance that holds each object of a model that is being written.
class object_ids {
public:
    object_ids(const write_job& job, mim::detail::store& file)
        : job_(job), file_(file), ids_(job.model.last_key() + std::size_t{1}),
          altered_(ids_.size()) {
        for (object_key key = 1; key <= job.model.last_key(); ++key)
            if (job.model.alive(key) && job.host_of(key) != key)
                guests_.add(job.host_of(key), key);
        guests_.sort();
    }

    /// 0 while the object has none.
    instance_id operator[](object_key key) const { return ids_[key]; }
    void set(object_key key, instance_id id) { ids_[key] = id; }

    /// The object's id, which is a new one if neither it nor its host has any.
    instance_id reserve(object_key key) {
        instance_id& id = ids_[job_.host_of(key)];
        if (id == 0)
            id = file_.next_id();
        return ids_[key] = id;
    }

    [[nodiscard]] buffer<object_key> guests_of(object_key host) const {
        buffer<object_key> found;
        for (auto [next, last] = guests_.run_of(host); next != last; ++next)
            found.push_back(guests_[next].to);
        return found;
    }

    /// An altered object is written otherwise than it stands, and so will not read back equal.
    void mark_altered(object_key key) { altered_[key] = 1; }
    [[nodiscard]] bool is_altered(object_key key) const { return altered_[key] != 0; }

private:
    const write_job& job_;
    mim::detail::store& file_;
    buffer<instance_id> ids_;
    buffer<std::uint8_t> altered_;
    relation guests_;
};

} // namespace stepmap::detail
