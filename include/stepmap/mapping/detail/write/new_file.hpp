#pragma once

#include <stepmap/mapping/detail/write/instance_writer.hpp>
#include <stepmap/mim/model.hpp>

namespace stepmap::detail {

/// The instances that hold a model, before they are checked.
struct new_file {
    /// Throws if some object cannot be written.
    new_file(const write_job& job, report& log)
        : edits(job.schema, mim::detail::store_of(file), nullptr), ids(job, edits.file()) {
        draft nodes(job.schema.mim, edits.file());
        drafter objects(job, nodes, ids, edits, log);
        instance_writer writer(job, nodes, objects, ids, edits, log);
        for (object_key key = 1; key <= job.model.last_key(); ++key)
            if (job.model.alive(key))
                writer.write_new(key);
        log.stop_on_errors();
        writer.finish();
    }

    mim::model file;
    file_edits edits;
    object_ids ids;
};

} // namespace stepmap::detail
