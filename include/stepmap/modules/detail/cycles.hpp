#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/diagnostic.hpp>

#include <algorithm>
#include <cstdint>

namespace stepmap::detail {

/// A relationship object seen as an edge between two others.
struct edge {
    object_key from = 0;
    object_key to = 0;
    object_key relationship = 0;
};

/// One relationship from each cycle: those that a depth-first search finds leading back.
inline buffer<object_key> closing_edges(const buffer<edge>& edges) {
    enum : std::uint8_t { fresh, open, done };
    object_key nodes = 0;
    for (const edge& next : edges)
        nodes = (std::max)(nodes, (std::max)(next.from, next.to) + 1U);
    // A list of each node's edges, threaded through two arrays; 0 ends it.
    buffer<std::uint32_t> head(nodes);
    buffer<std::uint32_t> following(edges.size());
    for (auto at = static_cast<std::uint32_t>(edges.size()); at-- != 0;) {
        following[at] = head[edges[at].from];
        head[edges[at].from] = at + 1;
    }
    buffer<std::uint8_t> state(nodes, fresh);
    buffer<object_key> closing;
    buffer<object_key> stack;
    for (const edge& start : edges) {
        if (start.from != 0 && state[start.from] == fresh)
            stack.push_back(start.from);
        while (!stack.empty()) {
            const object_key at = stack.back();
            state[at] = head[at] == 0 ? done : open;
            if (head[at] == 0) {
                stack.pop_back();
                continue;
            }
            const edge& next = edges[head[at] - 1];
            head[at] = following[head[at] - 1];
            if (state[next.to] == open)
                closing.push_back(next.relationship);
            else if (next.to != 0 && state[next.to] == fresh)
                stack.push_back(next.to);
        }
    }
    return closing;
}

} // namespace stepmap::detail
