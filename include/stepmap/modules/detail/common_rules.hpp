#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/resources/basic_attribute.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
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

/// Tells, for a UNIQUE rule, whether a combination of values has been seen before. `$` equals
/// nothing, so the caller passes over what has one.
class uniqueness {
public:
    bool is_repeat(std::uint64_t first, std::uint64_t second, const std::string& text = {}) {
        return ++seen_[std::to_string(first) + ' ' + std::to_string(second) + ' ' + text] > 1;
    }

private:
    std::map<std::string, std::size_t> seen_;
};

} // namespace stepmap::detail
