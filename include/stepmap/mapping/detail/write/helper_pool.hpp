#pragma once

#include <stepmap/mapping/detail/write/file_edits.hpp>
#include <stepmap/mapping/detail/write/write_job.hpp>
#include <stepmap/path/detail/renderer.hpp>

#include <cstdint>
#include <map>
#include <string>
#include <utility>

namespace stepmap::detail {

/// Calls `visit(node, renderer)` with each instance of `type` that the file had and that is no ARM
/// object.
template <class Visit>
void for_each_helper(const reading& before, const mim::detail::store& file, table_index type,
                     Visit visit) {
    draft scratch(before.schema.mim, file, &before.index);
    const renderer text(scratch);
    for (const slot at : before.index.instances())
        if (before.index.is_a(at, type) && !before.is_object(at))
            visit(scratch.restart(at), text);
}

/// The helpers that a file has, by their content, so that equal ones are written once.
class helper_pool {
public:
    helper_pool(const write_job& job, const draft& nodes, file_edits& edits)
        : before_(job.before), edits_(edits), text_(nodes), seeded_(job.schema.mim.size()) {}

    /// The id of the instance that equals `helper`. It is 0 if there is none, for the caller to
    /// set.
    instance_id& equal_to(const node& helper) {
        if (before_ != nullptr && std::exchange(seeded_[helper.types[0]], 1) == 0)
            seed(helper.types[0]);
        key_ = helper.copy_of != 0 ? std::to_string(helper.copy_of) : "";
        append_key(helper);
        instance_id& equal = ids_[key_];
        const slot at = equal != 0 && before_ != nullptr ? edits_.file().find(equal) : no_slot;
        if (edits_.was_there(at) && edits_.is_rewritten(at))
            equal = 0;
        return equal;
    }

private:
    /// The text of a node and its satellites, in which those that have no id yet read `#0`.
    void append_key(const node& of) {
        text_.render_whole(of, key_);
        for (const node* child = of.first_child; child != nullptr; child = child->next_sibling)
            if (child->role == node_role::satellite && !child->removed)
                append_key(*child);
    }

    void seed(table_index type) {
        for_each_helper(*before_, edits_.file(), type,
                        [&](const node& loaded, const renderer& text) {
                            key_.clear();
                            text.render_whole(loaded, key_);
                            if (edits_.satellites_of(loaded.base).size == 0)
                                if (instance_id& first = ids_[key_]; first == 0)
                                    first = loaded.id;
                        });
    }

    const reading* before_;
    file_edits& edits_;
    renderer text_;
    buffer<std::uint8_t> seeded_; ///< For each entity, whether the file's own are in `ids_`.
    std::map<std::string, instance_id> ids_;
    std::string key_;
};

} // namespace stepmap::detail
