#pragma once

#include <stepmap/mapping/detail/write/helper_pool.hpp>
#include <stepmap/path/detail/walker.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

namespace stepmap::detail {

/// The satellites that list many objects, as a category does its products. Their members are
/// gathered first, and each is written once at the end.
class listings {
public:
    listings(const write_job& job, draft& nodes, file_edits& edits)
        : job_(job), draft_(nodes), edits_(edits), text_(nodes) {}

    /// Adds the parent of `satellite`, which `element` has drafted.
    void add(node& satellite, const route* element) {
        satellite.unset(satellite.link);
        body_.clear();
        text_.render_whole(satellite, body_);
        std::size_t at = 0;
        while (at < all_.size() && all_[at].empty != body_)
            ++at;
        if (at == all_.size())
            all_.push_back(
                {body_, {}, element, satellite.types[0], satellite.link, edits_.owner()});
        all_[at].members.push_back(satellite.parent->id);
    }

    /// Where the model states such a listing itself, the path already holds, and nothing is added.
    void write() {
        for (listing& next : all_)
            if (!next.element->is(trait::uses_up) && has_written(next.type))
                drop_listed(next);
        for (const listing& next : all_)
            if (!next.members.empty())
                write(next);
    }

private:
    struct listing {
        std::string empty; ///< The instance without members.
        buffer<instance_id> members;
        const route* element = nullptr;
        table_index type = 0;
        table_index attribute = 0;
        object_key first_owner = 0;
    };

    [[nodiscard]] bool has_written(table_index type) const {
        const mim::detail::store& file = edits_.file();
        for (std::uint32_t number = 0; number < file.types(); ++number)
            for (const std::string& name : file.type_names(number))
                if (const table_index found = job_.schema.mim.find_entity(name);
                    found != no_index && job_.schema.mim.is_a(found, type))
                    return true;
        return false;
    }

    void drop_listed(listing& from) {
        report ignored;
        if (!written_)
            written_.emplace(edits_.file(), job_.schema.mim, ignored);
        walker walk(*written_, false);
        std::size_t kept = 0;
        for (const instance_id member : from.members)
            if (!walk.holds(from.element->steps, edits_.file().find(member)))
                from.members[kept++] = member;
        from.members.resize(kept);
    }

    void write(const listing& wanted) {
        edits_.write_for(wanted.first_owner);
        instance_id id = 0;
        if (job_.before != nullptr)
            for_each_helper(*job_.before, edits_.file(), wanted.type,
                            [&](node& loaded, const renderer& text) {
                                std::string key;
                                loaded.unset(wanted.attribute);
                                text.render_whole(loaded, key);
                                id = id == 0 && key == wanted.empty ? loaded.id : id;
                            });
        if (id == 0)
            edits_.put(id = edits_.file().next_id(), wanted.empty);
        node& whole = draft_.restart(edits_.file().find(id));
        whole.touch(wanted.attribute);
        for (const instance_id member : wanted.members)
            whole.entries.push_back(
                {.attribute = wanted.attribute, .is_reference = true, .id = member});
        body_.clear();
        text_.render(whole, body_);
        edits_.put(id, body_);
    }

    const write_job& job_;
    draft& draft_;
    file_edits& edits_;
    renderer text_;
    buffer<listing> all_;
    std::optional<mim::detail::index> written_;
    std::string body_;
};

} // namespace stepmap::detail
