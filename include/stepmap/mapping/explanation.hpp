#pragma once

#include <stepmap/express/diagnostic.hpp>

#include <string>
#include <vector>

namespace stepmap {

/// One path that was tried from an instance.
struct tried_path {
    std::string subject{}; ///< `Envelope` for an element, `Envelope.wrapping` for an attribute.
    std::string path{};    ///< On one line.
    bool holds = false;
    std::vector<instance_id> instances{}; ///< Those that it passed through, if it holds.
    std::string failure{};                ///< Otherwise the step at which it failed, and where.
};

/// What lies behind an ARM object, or why an instance gave none.
struct explanation {
    std::string subject{}; ///< The object, or the instance.
    std::string verdict{}; ///< One sentence.
    std::vector<tried_path> paths{};
};

} // namespace stepmap
