#pragma once

#include <stepmap/arm/lookup.hpp>
#include <stepmap/jobs/detail/effectivity_test.hpp>
#include <stepmap/jobs/detail/wording.hpp>
#include <stepmap/modules/configuration_effectivity/arm.hpp>
#include <stepmap/modules/product_replacement/arm.hpp>

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Says which usages belong to the units that a filter asks about. The standard gives no procedure;
/// docs/changes.md has this one.
class usage_filter {
public:
    enum class fate : std::uint8_t { goes, undecided, stays };

    /// Without `designs`, each one counts.
    usage_filter(const arm::lookup& in, const effectivity_filter& asked,
                 std::set<arm::any_ref> designs)
        : in_(in), model_(in.model()), test_(in.model(), asked), designs_(std::move(designs)),
          is_idle_(!asked.asks_anything()) {
        if (test_.is_asked(kind::date))
            find_validities();
        if (!is_idle_)
            settle_substitutes();
    }

    [[nodiscard]] fate of(arm::ref<arm::Next_assembly_usage> usage) const {
        if (is_idle_)
            return fate::stays;
        const auto settled = places_.find(usage);
        return settled != places_.end() ? settled->second.own : by_itself(usage);
    }

    /// Whether it is only for some units, or stands in for another.
    [[nodiscard]] bool is_variant(arm::any_ref usage) const {
        return !in_.users_of<arm::Item_usage_effectivity>(usage).empty() ||
               !bases_of(usage).empty();
    }

private:
    using kind = effectivity_test::kind;
    using answer = effectivity_test::answer;
    using substitution = arm::Assembly_relationship_substitution;

    /// A usage that has a substitute, or is one.
    struct place {
        fate own = fate::goes;
        bool is_taken = false; ///< By itself, or by a usage for which it stands in.
        bool is_settled = false;
    };

    static fate fate_by(answer given) {
        return given == answer::fails     ? fate::goes
               : given == answer::unknown ? fate::undecided
                                          : fate::stays;
    }

    /// Of two that substitute each other, the first is the base.
    [[nodiscard]] std::vector<arm::any_ref> bases_of(arm::any_ref usage) const {
        std::vector<arm::any_ref> bases;
        for (const auto link : in_.users_of<substitution>(usage, "substitute_relationship"))
            if (const arm::any_ref base = model_.read(link).base_relationship;
                model_.contains(base) && base != usage)
                bases.push_back(base);
        if (!bases.empty())
            for (const auto link : in_.users_of<substitution>(usage, "base_relationship"))
                if (const arm::any_ref other = model_.read(link).substitute_relationship;
                    usage < other)
                    std::erase(bases, other);
        return bases;
    }

    /// Bases come before their substitutes. A longer ring is cut where the search closes it.
    void settle_substitutes() {
        std::vector<arm::any_ref> pending;
        for (const substitution& link : model_.all<substitution>())
            if (model_.contains(link.substitute_relationship))
                pending.push_back(link.substitute_relationship);
        std::ranges::sort(pending);
        while (!pending.empty()) {
            const arm::any_ref usage = pending.back();
            if (const auto [found, is_new] = places_.try_emplace(usage); is_new) {
                for (const arm::any_ref base : bases_of(usage))
                    if (!places_.contains(base))
                        pending.push_back(base);
            } else {
                if (!found->second.is_settled)
                    found->second = place_of(usage);
                pending.pop_back();
            }
        }
    }

    [[nodiscard]] place place_of(arm::any_ref usage) const {
        bool stands_in = false;
        bool is_taken = false;
        for (const arm::any_ref base : bases_of(usage)) {
            stands_in = stands_in || places_.at(base).is_settled;
            is_taken = is_taken || places_.at(base).is_taken;
        }
        const fate own =
            is_taken || (stands_in && domains_of(usage).empty()) ? fate::goes : by_itself(usage);
        return {own, is_taken || own != fate::goes, true};
    }

    /// Its effectivities for each design that counts.
    [[nodiscard]] std::map<arm::any_ref, std::vector<arm::any_ref>>
    domains_of(arm::any_ref usage) const {
        std::map<arm::any_ref, std::vector<arm::any_ref>> found;
        for (const auto object : in_.users_of<arm::Item_usage_effectivity>(usage))
            if (const arm::Item_usage_effectivity link = model_.read(object);
                designs_.empty() || designs_.contains(link.resolved_configuration))
                found[link.resolved_configuration].push_back(link.effectivity_domain);
        return found;
    }

    [[nodiscard]] fate by_itself(arm::any_ref usage) const {
        fate best =
            in_.users_of<arm::Item_usage_effectivity>(usage).empty() ? fate::stays : fate::goes;
        for (const auto& [design, domains] : domains_of(usage))
            best = (std::max)(best, by_domains(domains));
        return test_.is_asked(kind::date) ? (std::min)(best, by_validity(usage)) : best;
    }

    [[nodiscard]] fate by_domains(const std::vector<arm::any_ref>& domains) const {
        std::map<kind, answer> answers;
        for (const arm::any_ref range : domains) {
            const kind which = test_.kind_of(range);
            if (which == kind::plain)
                return fate::stays;
            if (test_.is_asked(which))
                answers[which] = (std::max)(answers[which], test_.of(range));
        }
        fate worst = answers.empty() ? fate::undecided : fate::stays;
        for (const auto& [which, given] : answers)
            worst = (std::min)(worst, fate_by(given));
        return worst;
    }

    /// By what holds in every configuration, of the usage and of its component.
    [[nodiscard]] fate by_validity(arm::any_ref usage) const {
        const arm::any_ref component =
            model_.read(model_.as<arm::View_definition_usage>(usage)).related_view;
        std::optional<answer> of_component = validity_of(component);
        if (const auto view = arm::try_read<arm::Product_view_definition>(model_, component);
            view && !of_component)
            of_component = validity_of(view->defined_version);
        return fate_by((std::min)(validity_of(usage).value_or(answer::holds),
                                  of_component.value_or(answer::holds)));
    }

    [[nodiscard]] std::optional<answer> validity_of(arm::any_ref item) const {
        const auto found = validities_.find(item);
        return found != validities_.end() ? std::optional(found->second) : std::nullopt;
    }

    void find_validities() {
        for (const arm::Effectivity_assignment& link : model_.all<arm::Effectivity_assignment>())
            if (!is_named(link.role, "planned") &&
                test_.kind_of(link.assigned_effectivity) == kind::date) {
                const answer given = test_.of(link.assigned_effectivity);
                for (const arm::any_ref item : link.items)
                    validities_[item] = (std::max)(validities_[item], given);
            }
    }

    arm::lookup in_;
    const arm::objects& model_;
    effectivity_test test_;
    std::set<arm::any_ref> designs_;
    std::map<arm::any_ref, answer> validities_;
    std::map<arm::any_ref, place> places_;
    bool is_idle_;
};

} // namespace stepmap::detail
