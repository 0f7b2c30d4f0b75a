#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/resources/basic_attribute.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace stepmap::detail {

inline void refuse_second(const std::vector<mim::instance>& users, const mim::instance& owner,
                          const char* rule, const char* user, rule_report& rules) {
    if (users.size() > 1)
        rules.broken(owner, rule, std::string("more than one ") + user + " refers to it");
}

/// The MIM derives some attributes from another instance, of which there may be one at most.
template <class Owner, class User, fixed_string Attribute>
void at_most_one(const mim::view& file, const char* rule, rule_report& rules) {
    for (const mim::instance& owner : file.all<Owner>())
        refuse_second(owner.used_in<User, Attribute>(), owner, rule, User::declared.name, rules);
}

template <class Owner>
void one_id(const mim::view& file, const char* rule, rule_report& rules) {
    at_most_one<Owner, mim::id_attribute, "identified_item">(file, rule, rules);
}
template <class Owner>
void one_name(const mim::view& file, const char* rule, rule_report& rules) {
    at_most_one<Owner, mim::name_attribute, "named_item">(file, rule, rules);
}
template <class Owner>
void one_description(const mim::view& file, const char* rule, rule_report& rules) {
    at_most_one<Owner, mim::description_attribute, "described_item">(file, rule, rules);
}
template <class Owner>
void one_role(const mim::view& file, const char* rule, rule_report& rules) {
    at_most_one<Owner, mim::role_association, "item_with_role">(file, rule, rules);
}

/// Tells, for a UNIQUE rule, whether a combination of values has been seen before.
class uniqueness {
public:
    bool is_repeat(std::uint64_t first, std::uint64_t second, const std::string& text = {}) {
        return ++seen_[std::to_string(first) + ' ' + std::to_string(second) + ' ' + text] > 1;
    }

private:
    text_table seen_;
};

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
        nodes = std::max(nodes, std::max(next.from, next.to) + 1U);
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
