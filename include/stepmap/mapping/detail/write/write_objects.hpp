#pragma once

#include <stepmap/mapping/detail/check/check_written.hpp>
#include <stepmap/mapping/detail/write/comments.hpp>
#include <stepmap/mapping/detail/write/file_schema.hpp>
#include <stepmap/mapping/detail/write/instance_writer.hpp>
#include <stepmap/mapping/detail/write/name_objects.hpp>
#include <stepmap/mapping/detail/write/protocol_definition.hpp>
#include <stepmap/mapping/detail/write/protocol_fitter.hpp>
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
    std::optional<arm::objects> copy = reshaped(schema, given);

    const protocol* chosen = options.protocol ? &*options.protocol : nullptr;
    const protocol_limits limits(schema, chosen);
    if (options.leave_out && !copy)
        copy.emplace(given);
    const write_job job(schema, copy ? *copy : given, limits, &options.defaults, nullptr);
    const object_table& model = job.model;
    for (bool again = options.leave_out; again;)
        again = protocol_fitter(job, arm::detail::table_of(*copy), log).run();

    mim::header header = options.header;
    if (header.schemas.empty())
        header.schemas.push_back(chosen != nullptr ? std::string(chosen->file_schema)
                                                   : schema_for(schema, model));
    new_file written(job, log, header.schemas);
    log.stop_on_errors();
    mim::model& file = written.file;
    file_edits& edits = written.edits;
    mim::detail::store& store = edits.file();
    if (chosen != nullptr)
        add_protocol_definitions(edits, *chosen, *job.default_for(application_attribute));

    check_written(schema, file, mim::detail::index(store, schema.mim, log), edits.touched(), limits,
                  log);
    if (model.read.unmapped != 0)
        log.add({.severity = severity::note,
                 .code = "left-out",
                 .message = std::to_string(model.read.unmapped) +
                            " instances of the file that the model was read from, such as its "
                            "geometry, are not in the ARM and are not written; update keeps them"});
    std::vector<diagnostic> findings = log.take();
    name_objects(findings, edits, model);
    store.notes = unless_errors(std::move(findings));
    if (options.comments)
        add_comments(edits, model);
    file.set_header(std::move(header));
    return std::move(file);
}

} // namespace stepmap::detail
