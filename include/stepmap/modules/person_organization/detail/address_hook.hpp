#pragma once

#include <stepmap/mapping/hook.hpp>
#include <stepmap/modules/person_organization/arm.hpp>
#include <stepmap/modules/person_organization/mim.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace stepmap::detail {

/// In the MIM an address is its own assignment: to organizations, or to one person in one.
struct address_shape {
    /// The address names a person and an organization, and means the pair.
    static bool is_at_organization(const mim::instance& address, const mim::instance& job) {
        const auto named = address.get<mim::organizational_address, "organizations">().targets();
        return !named.empty() &&
               job.get<mim::person_and_organization, "the_organization">().target() == named[0];
    }

    /// Whether all members are one person in one organization. A file that states that pair twice
    /// is read so, and must not be reshaped unasked.
    static bool has_one_job(const arm::objects& model, const arm::Address_assignment& whole) {
        arm::Person_in_organization first;
        for (const auto& member : whole.located_person_organizations) {
            const auto* listed = boost::variant2::get_if<1>(&member);
            if (listed == nullptr || !model.contains(*listed))
                return false;
            const arm::Person_in_organization job = model.read(*listed);
            if (!first.concerned_person)
                first = job;
            if (job.concerned_person != first.concerned_person ||
                job.containing_organization != first.containing_organization)
                return false;
        }
        return true;
    }

    /// The members of an assignment, in the groups that one instance can hold.
    static buffer<arm::Address_assignment> pieces_of(const arm::objects& model,
                                                     const arm::Address_assignment& whole) {
        if (has_one_job(model, whole))
            return buffer<arm::Address_assignment>(1, whole);
        buffer<arm::Address_assignment> pieces;
        arm::Address_assignment organizations{whole.address_type, whole.assigned_address};
        for (const auto& member : whole.located_person_organizations) {
            if (member.index() == 0)
                organizations.located_person_organizations.push_back(member);
            else
                pieces.push_back({whole.address_type, whole.assigned_address, {member}});
        }
        if (!organizations.located_person_organizations.empty())
            pieces.push_back(std::move(organizations));
        return pieces;
    }

    /// Marks an address as used, and tells whether it was already.
    static bool use(buffer<std::uint8_t>& used, arm::any_ref address) {
        if (address.key() >= used.size())
            used.resize(address.key() + std::size_t{1});
        return std::exchange(used[address.key()], 1) != 0;
    }

    static bool needs_reshaping(const arm::objects& model) {
        buffer<std::uint8_t> used;
        for (const auto object : model.refs<arm::Address_assignment>()) {
            const arm::Address_assignment assignment = model.read(object);
            if (model.contains(assignment.assigned_address) &&
                (use(used, assignment.assigned_address) || pieces_of(model, assignment).size() > 1))
                return true;
        }
        return false;
    }

    /// Gives each piece of each assignment an address of its own.
    static void reshape(arm::objects& model) {
        buffer<std::uint8_t> used;
        for (const auto object : model.refs<arm::Address_assignment>()) {
            bool is_first = true;
            for (arm::Address_assignment& piece : pieces_of(model, model.read(object))) {
                if (model.contains(piece.assigned_address) && use(used, piece.assigned_address))
                    piece.assigned_address = model.add(model.read(piece.assigned_address));
                if (std::exchange(is_first, false))
                    model.write(object, piece);
                else
                    model.add(piece);
            }
        }
    }
};

inline constexpr hook address_hook{.keep = address_shape::is_at_organization,
                                   .needs_reshaping = address_shape::needs_reshaping,
                                   .reshape = address_shape::reshape};

} // namespace stepmap::detail
