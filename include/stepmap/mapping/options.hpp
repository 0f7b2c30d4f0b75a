#pragma once

#include <stepmap/express/diagnostic.hpp>
#include <stepmap/express/limits.hpp>
#include <stepmap/mapping/protocol.hpp>
#include <stepmap/mim/header.hpp>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace stepmap {

/// How `to_arm` and `validate` read a file.
struct to_arm_options {
    /// Takes the modules' own paths alone, matches literals exactly, and makes each warning an
    /// error. A model is still returned; `has_errors(model.diagnostics())` tells.
    bool strict = false;
};

/// How `to_mim` writes a model.
struct to_mim_options {
    /// Without one, the file is written under the names of the modules' own MIM schemas.
    std::optional<stepmap::protocol> protocol{};

    /// Its `schemas`, if empty, are filled in.
    mim::header header{};

    /// Values for MIM attributes that have no ARM attribute, by name. The modules take
    /// `application_context.application` and `product_context.discipline_type`.
    std::map<std::string, std::string> defaults{};

    /// Puts a comment that names each ARM object above its instances.
    bool comments = false;

    /// Those on diagnostics apply.
    stepmap::limits limits{};

    /// Leaves out what the protocol cannot hold, and what cannot do without that, with a warning
    /// for each. Otherwise it is refused.
    bool leave_out = false;
};

/// What `update` did to a file. The ids are in ascending order.
struct changes {
    std::vector<instance_id> added{};
    std::vector<instance_id> changed{};
    std::vector<instance_id> removed{};
    std::vector<diagnostic> diagnostics{}; ///< Notes and warnings about the edit.

    [[nodiscard]] bool empty() const noexcept {
        return added.empty() && changed.empty() && removed.empty();
    }
};

} // namespace stepmap
