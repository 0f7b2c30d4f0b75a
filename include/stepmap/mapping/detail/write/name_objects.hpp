#pragma once

#include <stepmap/mapping/detail/write/file_edits.hpp>

#include <vector>

namespace stepmap::detail {

/// Puts the name of the ARM object in front of each finding on an instance written for one.
inline void name_objects(std::vector<diagnostic>& findings, const file_edits& edits,
                         const object_table& model) {
    const buffer<object_key> owners = findings.empty() ? buffer<object_key>() : edits.owners();
    for (diagnostic& finding : findings) {
        const slot at = finding.instance ? edits.file().find(*finding.instance) : no_slot;
        if (finding.object == 0 && at != no_slot && model.alive(owners[at])) {
            finding.object = owners[at];
            finding.message = model.describe(finding.object) + ", written as " + finding.message;
        }
    }
}

} // namespace stepmap::detail
