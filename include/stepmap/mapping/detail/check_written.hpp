#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mapping/detail/check_model.hpp>
#include <stepmap/mapping/detail/editor.hpp>
#include <stepmap/mapping/detail/protocol_limits.hpp>
#include <stepmap/mim/detail/type_check.hpp>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Checks the instances that an editor touched against their declarations and the protocol, and
/// the whole file against the MIM rules.
inline void check_written(const plan& schema, const mim::model& file,
                          const mim::detail::index& index, const buffer<slot>& touched,
                          const protocol_limits& limits, report& log) {
    buffer<std::uint8_t> done(index.file().slots());
    mim::detail::type_check types(index, log);
    for (const slot at : touched)
        if (at < done.size() && index.is_known(at) && std::exchange(done[at], 1) == 0) {
            types.instance(at);
            limits.check(index, at, log);
        }
    check_mim_rules(schema, file, index, log);
}

/// Puts the name of the ARM object in front of each finding on an instance written for one.
inline void name_objects(std::vector<diagnostic>& findings, const editor& edits,
                         const object_table& model) {
    buffer<object_key> owners(findings.empty() ? 0 : edits.file().slots());
    for (std::size_t at = 0; !owners.empty() && at < edits.touched.size(); ++at)
        owners[edits.touched[at]] = edits.owners[at];
    for (diagnostic& finding : findings) {
        const slot at = finding.instance ? edits.file().find(*finding.instance) : no_slot;
        if (finding.object == 0 && at != no_slot && model.alive(owners[at])) {
            finding.object = owners[at];
            finding.message = model.describe(finding.object) + ", written as " + finding.message;
        }
    }
}

/// Hands over the findings, or throws them if one is an error.
inline std::vector<diagnostic> unless_errors(std::vector<diagnostic> findings) {
    if (has_errors(findings))
        throw error(std::move(findings));
    return findings;
}

} // namespace stepmap::detail
