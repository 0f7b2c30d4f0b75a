#pragma once

#include <stepmap/mapping/detail/write/file_edits.hpp>
#include <stepmap/mapping/protocol.hpp>

#include <string>
#include <string_view>

namespace stepmap::detail {

/// Each protocol wants its definition on the application contexts, of which it needs one.
inline void add_protocol_definitions(file_edits& edits, const protocol& chosen,
                                     const std::string& application) {
    mim::detail::store& file = edits.file();
    const auto quoted = [](std::string_view text) {
        std::string literal;
        if (!mim::detail::encode_string(text, literal))
            refuse("invalid-text", "a text of the protocol is not valid UTF-8");
        return literal;
    };
    buffer<instance_id> contexts;
    for (slot at = 0; at < file.slot_count(); ++at)
        if (file.body(at).starts_with("APPLICATION_CONTEXT("))
            contexts.push_back(file.id(at));
    edits.write_for(0);
    if (contexts.empty()) {
        contexts.push_back(file.next_id());
        edits.put(contexts[0], "APPLICATION_CONTEXT(" + quoted(application) + ')');
        // A context may not stand without an element.
        edits.put(file.next_id(),
                  "PRODUCT_DEFINITION_CONTEXT('',#" + std::to_string(contexts[0]) + ",'')");
    }
    for (const instance_id context : contexts)
        edits.put(file.next_id(), "APPLICATION_PROTOCOL_DEFINITION(" + quoted(chosen.status) + ',' +
                                      quoted(chosen.model_name) + ',' +
                                      std::to_string(chosen.year) + ",#" + std::to_string(context) +
                                      ')');
}

} // namespace stepmap::detail
