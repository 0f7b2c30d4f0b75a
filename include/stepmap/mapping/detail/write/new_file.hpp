#pragma once

#include <stepmap/mapping/detail/write/instance_writer.hpp>
#include <stepmap/mim/model.hpp>

#include <string>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// The instances that hold a model, before they are checked.
struct new_file {
    /// What cannot be written is in `log`, and then the file is not whole.
    new_file(const write_job& job, report& log, std::vector<std::string> file_schemas = {})
        : edits(job.schema, mim::detail::store_of(file), nullptr), ids(job, edits.file()) {
        edits.file().set_header({.schemas = std::move(file_schemas)}); // An order may depend on it.
        draft nodes(job.schema.mim, edits.file());
        drafter objects(job, nodes, ids, edits, log);
        instance_writer writer(job, nodes, objects, ids, edits, log);
        for (object_key key = 1; key <= job.model.last_key(); ++key)
            if (job.model.alive(key))
                writer.write_new(key);
        writer.finish();
    }

    mim::model file;
    file_edits edits;
    object_ids ids;
};

} // namespace stepmap::detail
