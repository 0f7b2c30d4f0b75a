#pragma once

#include <stepmap/arm/detail/cascade.hpp>
#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/mapping/detail/write/new_file.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

namespace stepmap::detail {

/// Takes out of a model what its protocol cannot hold. It writes the model on trial, and traces
/// each misfit back to a value or, failing that, to the object.
class protocol_fitter {
public:
    /// `model` is that of the job.
    protocol_fitter(const write_job& job, object_table& model, report& log)
        : job_(job), model_(model), log_(log), trial_(job, ignored_),
          index_(trial_.edits.file(), job.schema.mim, ignored_),
          is_doomed_(model.last_key() + std::size_t{1}) {}

    /// False if all fits. Otherwise there may be more to do, as what is left may be written
    /// otherwise.
    bool run() {
        for (const diagnostic& refusal : ignored_.take())
            if (refusal.code == "not-in-protocol" && is_doomed_[refusal.object] == 0)
                doom(refusal.object, "the protocol has no way to it: " + refusal.message);
        const buffer<object_key> owners = trial_.edits.owners();
        for (const slot at : index_.instances()) {
            buffer<protocol_limits::misfit> misfits;
            for (const protocol_limits::misfit& odd : job_.limits.misfits_of(index_, at))
                if (odd.is_certain)
                    misfits.push_back(odd);
            if (!misfits.empty() && model_.alive(owners[at]) && is_doomed_[owners[at]] == 0)
                fit(owners[at], misfits);
        }
        for (const object_key key : arm::detail::dependents_of(model_, doomed_))
            doom(key, "it needs what is left out");
        for (const object_key key : doomed_)
            model_.erase(key);
        erase_unused();
        return is_changed_;
    }

private:
    void fit(object_key key, const buffer<protocol_limits::misfit>& misfits) {
        const std::string why = job_.limits.words_for(index_, misfits[0]);
        if (job_.choice.element_for(key) == nullptr)
            return;
        const route& element = *job_.choice.element_for(key);
        number_set strangers;
        for (const protocol_limits::misfit& odd : misfits)
            if (odd.target != no_slot)
                strangers.push_back(index_.file().id(odd.target));
        strangers.sort();
        const bool can_stay = element.is(trait::implied) || job_.limits.can_write(element.steps);
        for (std::size_t member = 0; can_stay && member < job_.plan_of(key).attributes.size();
             ++member) {
            const arm::detail::values values = model_.attribute(key, member);
            buffer<scalar> kept;
            buffer<scalar> dropped;
            for (const scalar& value : values.all()) {
                const route* along = job_.choice.route_for(job_.plan_of(key).attributes[member],
                                                           {element.start}, *values.type, value);
                const bool is_set = values.type->refers() ||
                                    values.type->element.kind != value_kind::string ||
                                    !value.text.empty();
                (is_set && along != nullptr &&
                         is_to_blame(key, *along, value, misfits[0], strangers)
                     ? dropped
                     : kept)
                    .push_back(value);
            }
            if (dropped.empty())
                continue;
            const bool is_text =
                values.type->element.kind == value_kind::string && !values.type->aggregate;
            if (!is_text && !arm::detail::can_shrink_to(*values.type, kept.size()))
                break;
            for (const scalar& value : dropped)
                tell(key, job_.schema.arm.name_of(model_.type(key), member),
                     value.key != 0 ? model_.describe(value.key) : "its value", why);
            last_trimmed_ = key;
            return values.assign(kept);
        }
        if (last_trimmed_ != key)
            doom(key, why);
    }

    [[nodiscard]] bool is_to_blame(object_key key, const route& along, const scalar& value,
                                   const protocol_limits::misfit& odd,
                                   const number_set& strangers) const {
        if (odd.attribute == no_index)
            return !job_.limits.can_write(along.steps);
        for (const step& next : slice<step>{along.steps, size_of(along.steps)})
            if (is_move(next.code) && next.operand == odd.attribute)
                return value.key == 0 || strangers.contains(trial_.ids[value.key]) ||
                       strangers.contains(trial_.ids[key]);
        return false;
    }

    /// A unit or the like cannot stand alone once its users are gone.
    void erase_unused() {
        const relation users = arm::detail::users_in(model_);
        for (object_key key = 1; key <= model_.last_key(); ++key)
            if (model_.alive(key) && users.run_of(key).empty() &&
                job_.plan_of(key).elements[0].is(trait::only_when_used)) {
                tell(key, "", "it", "only what is left out used it");
                model_.erase(key);
            }
    }

    void doom(object_key key, const std::string& why) {
        tell(key, "", "it", why);
        is_doomed_[key] = 1;
        doomed_.push_back(key);
    }

    void tell(object_key key, const std::string& attribute, const std::string& what,
              const std::string& why) {
        diagnostic found =
            finding_at(model_, key, severity::warning, "left-out",
                       (attribute.empty() ? "" : attribute + ": ") + what + " is left out: " + why);
        found.attribute = attribute.empty() ? model_.info(key).name : attribute;
        log_.add(std::move(found));
        is_changed_ = true;
    }

    const write_job& job_;
    object_table& model_;
    report& log_;
    report ignored_;
    new_file trial_;
    mim::detail::index index_;
    buffer<std::uint8_t> is_doomed_;
    buffer<object_key> doomed_;
    /// The last object that lost a value, which may mend its other misfits.
    object_key last_trimmed_ = 0;
    bool is_changed_ = false;
};

} // namespace stepmap::detail
