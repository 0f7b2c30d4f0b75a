#pragma once

#include <stepmap/mapping/detail/check/check_written.hpp>
#include <stepmap/mapping/detail/write/comments.hpp>
#include <stepmap/mapping/detail/write/file_schema.hpp>
#include <stepmap/mapping/detail/write/instance_writer.hpp>
#include <stepmap/mapping/detail/write/name_objects.hpp>
#include <stepmap/mapping/detail/write/protocol_definition.hpp>
#include <stepmap/mapping/detail/write/reshape.hpp>
#include <stepmap/mapping/options.hpp>

#include <string>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Makes a new file of the objects, or throws what is wrong with them.
inline mim::model write_objects(const plan& schema, const arm::objects& given,
                                const to_mim_options& options) {
    report log(options.limits);
    check_objects(schema, given, log);
    log.stop_on_errors();
    const std::optional<arm::objects> copy = reshaped(schema, given);

    const protocol* chosen = options.protocol ? &*options.protocol : nullptr;
    const protocol_limits limits(schema.mim, chosen);
    const write_job job(schema, copy ? *copy : given, limits, &options.defaults, nullptr);
    const object_table& model = job.model;

    mim::model file;
    mim::detail::store& store = mim::detail::store_of(file);
    file_edits edits(schema, store, nullptr);
    object_ids ids(job, store);
    draft nodes(schema.mim, store);
    drafter objects(job, nodes, ids, edits, log);
    instance_writer writer(job, nodes, objects, ids, edits, log);
    for (object_key key = 1; key <= model.last_key(); ++key)
        if (model.alive(key))
            writer.write_new(key);
    log.stop_on_errors();
    writer.finish();
    if (chosen != nullptr)
        add_protocol_definitions(edits, *chosen, *job.default_for(application_attribute));

    check_written(schema, file, mim::detail::index(store, schema.mim, log), edits.touched(), limits,
                  log);
    if (model.read.unmapped != 0)
        log.add(
            {.severity = severity::note,
             .code = "left-out",
             .message =
                 std::to_string(model.read.unmapped) +
                 " instances of the file that the model was read from, such as its geometry, are not in the ARM and are not written; update keeps them"});
    std::vector<diagnostic> findings = log.take();
    name_objects(findings, edits, model);
    store.notes = unless_errors(std::move(findings));
    if (options.comments)
        add_comments(edits, model);
    mim::header header = options.header;
    if (header.schemas.empty())
        header.schemas.push_back(chosen != nullptr ? std::string(chosen->file_schema)
                                                   : schema_for(schema, model));
    file.set_header(std::move(header));
    return file;
}

} // namespace stepmap::detail
