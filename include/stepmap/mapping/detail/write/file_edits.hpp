#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/express/detail/relation.hpp>
#include <stepmap/mapping/detail/read/reading.hpp>
#include <stepmap/mapping/detail/write/satellite_table.hpp>
#include <stepmap/path/detail/draft.hpp>
#include <stepmap/path/detail/renderer.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::detail {

/// Puts instances into a file, and keeps track of what that leaves unused. In a file that was read
/// (`before`), it removes satellites with their anchors and helpers with their last users.
class file_edits {
public:
    file_edits(const plan& schema, mim::detail::store& file, const reading* before)
        : before_(before), plan_(schema), file_(file),
          draft_(schema.mim, file, before != nullptr ? &before->index : nullptr), text_(draft_) {}

    /// Names the object on whose behalf instances are put from now on; 0 for none.
    void write_for(object_key key) { owner_ = key; }
    [[nodiscard]] object_key owner() const { return owner_; }

    /// The instances that were added or changed; one may stand twice.
    [[nodiscard]] const buffer<slot>& touched() const { return touched_; }
    [[nodiscard]] const buffer<slot>& removed() const { return removed_; }

    /// For each slot, the object for which it was last put.
    [[nodiscard]] buffer<object_key> owners() const {
        buffer<object_key> by_slot(file_.slot_count());
        for (std::size_t at = 0; at < touched_.size(); ++at)
            by_slot[touched_[at]] = owners_[at];
        return by_slot;
    }

    [[nodiscard]] mim::detail::store& file() const { return file_; }
    [[nodiscard]] bool was_there(slot at) const {
        return before_ != nullptr && at < before_->index.file().slot_count();
    }
    [[nodiscard]] bool is_rewritten(slot at) const {
        return file_.body(at).data() != before_->index.file().body(at).data();
    }

    void put(instance_id id, std::string_view body) {
        const slot old = before_ != nullptr ? file_.find(id) : no_slot;
        if (old != no_slot && file_.body(old) == body)
            return;
        if (old != no_slot)
            release(old, body);
        touched_.push_back(file_.put(id, body));
        owners_.push_back(owner_);
        if (!counts_.empty())
            count_references(touched_.back(), 1);
    }

    /// Takes `anchor` out of the instance's attribute; the instance goes when that was all of it.
    void detach(slot satellite, table_index attribute, slot anchor) {
        detachments_.push_back({satellite, anchor, attribute});
    }

    void remove(slot at) {
        count_all();
        if (is_dead(at))
            return;
        release(at, {});
        state_[at] = state::dead;
        removed_.push_back(at);
        for (const crossing& satellite : satellites_of(at))
            detach(satellite.to, satellite.attribute, at);
    }

    /// For the instance of a removed object: from now on it is a helper like any other.
    void remove_if_unused(slot at) {
        count_all();
        state_[at] = state::given_up;
        orphans_.push_back(at);
    }

    slice<crossing> satellites_of(slot anchor) { return satellites_.of(*before_, anchor); }

    /// How many references to the instance there are, its satellites' apart.
    std::size_t users_of(slot at) {
        count_all();
        std::size_t count = counts_[at];
        for (const crossing& satellite : satellites_of(at))
            count -= count != 0 && !is_dead(satellite.to) && still_lists(satellite) ? 1U : 0U;
        return count;
    }

    /// Carries out the removals, and reports each removed instance that is still referred to.
    void finish(report& log) {
        while (!detachments_.empty() || !orphans_.empty()) {
            carry_out(std::exchange(detachments_, {}));
            if (!orphans_.empty())
                count_all();
            for (const slot at : std::exchange(orphans_, {}))
                if (!is_dead(at) && (state_[at] == state::given_up || !before_->is_object(at)) &&
                    users_of(at) == 0)
                    remove(at);
        }
        report_users(log);
        for (const slot at : removed_)
            file_.erase(at);
    }

private:
    enum class state : std::uint8_t { as_read, given_up, dead };

    struct detachment {
        slot satellite;
        slot anchor;
        table_index attribute;
    };

    [[nodiscard]] bool is_dead(slot at) const {
        return at < state_.size() && state_[at] == state::dead;
    }

    [[nodiscard]] bool still_lists(const crossing& satellite) const {
        bool found = !is_rewritten(satellite.to);
        if (!found)
            file_.for_each_reference(satellite.to, [&](instance_id id) {
                found = found || id == file_.id(satellite.from);
            });
        return found;
    }

    /// This looks at every instance, so it waits until something depends on it.
    void count_all() {
        if (!counts_.empty())
            return;
        counts_.resize(before_->index.file().slot_count() + std::size_t{1});
        state_.resize(counts_.size());
        for (slot at = 0; at < file_.slot_count(); ++at)
            if (file_.alive(at))
                count_references(at, 1);
        for (const mim::detail::link& anchor : file_.anchors())
            if (const slot at = file_.find(anchor.id); was_there(at))
                ++counts_[at];
    }

    void count_references(slot from, int change) {
        file_.for_each_reference(from, [&](instance_id id) {
            if (const slot to = file_.find(id); was_there(to))
                counts_[to] += static_cast<std::uint32_t>(change);
        });
    }

    /// The instance is about to become `successor`, which may leave its helpers unused.
    void release(slot at, std::string_view successor) {
        if (!counts_.empty())
            count_references(at, -1);
        if (!was_there(at) || !before_->index.is_known(at))
            return;
        before_->index.for_each_value(at, [&](table_index attribute, const cell& parameter) {
            const std::string_view text(
                parameter.text, static_cast<std::size_t>(end_of(parameter) - parameter.text));
            const bool is_helper = plan_.leads_to_helper[attribute] != 0;
            if ((!is_helper && state_.empty()) || keeps(successor, text))
                return;
            for (const cell* value = &parameter; value != mim::detail::sibling_after(&parameter);
                 ++value)
                if (value->kind == cell_kind::reference && value->link != no_slot &&
                    before_->index.is_known(value->link) &&
                    (is_helper || state_[value->link] == state::given_up))
                    orphans_.push_back(value->link);
        });
    }

    /// Spares a plain edit the count of all references.
    static bool keeps(std::string_view body, std::string_view parameter) {
        const std::size_t at = body.find(parameter);
        const std::size_t after = at + parameter.size();
        return at != std::string_view::npos && after < body.size() &&
               (body[after] < '0' || body[after] > '9');
    }

    /// Each instance is written once, however many of its items go.
    void carry_out(const buffer<detachment>& wanted) {
        relation order;
        for (std::uint32_t at = 0; at < wanted.size(); ++at)
            order.add(wanted[at].satellite, at);
        order.sort();
        for (std::size_t next = 0; next < order.size();) {
            const detachment& first = wanted[order[next].to];
            number_set items;
            for (; next < order.size() && order[next].from == first.satellite; ++next)
                items.push_back(file_.id(wanted[order[next].to].anchor));
            items.sort();
            if (!is_dead(first.satellite))
                take_out(first.satellite, first.attribute, items);
        }
    }

    void take_out(slot at, table_index attribute, const number_set& items) {
        node& listing = draft_.restart(at);
        listing.remove_if([&](const entry& next) {
            return next.attribute == attribute && next.is_reference && items.contains(next.id);
        });
        if (listing.changed.empty())
            return;
        if (listing.find(attribute) == nullptr)
            return remove(at);
        std::string body;
        text_.render(listing, body);
        put(listing.id, body);
    }

    void report_users(report& log) {
        for (const mim::detail::link& anchor : file_.anchors())
            if (const slot at = file_.find(anchor.id); is_dead(at))
                log.add(before_->index.finding(severity::error, "still-referenced", at,
                                               "cannot be removed, because the anchor <" +
                                                   std::string(anchor.name) + "> names it"));
        bool any = false;
        for (const slot at : removed_)
            any = any || counts_[at] != 0;
        for (slot from = 0; any && from < file_.slot_count(); ++from)
            if (file_.alive(from) && !is_dead(from))
                file_.for_each_reference(from, [&](instance_id id) {
                    if (const slot to = file_.find(id); is_dead(to))
                        log.add(before_->index.finding(severity::error, "still-referenced", to,
                                                       "cannot be removed, because " +
                                                           mim::detail::describe(file_, from) +
                                                           " refers to it" + remark_on(to, from)));
                });
    }

    /// What a pin of the removed object has to say of such a user.
    [[nodiscard]] std::string remark_on(slot removed, slot user) const {
        const classifier::range all = before_->classes.decided(removed);
        for (std::uint32_t next = all.first; next < all.last && was_there(user); ++next)
            for (const route& pin : plan_.entities[before_->candidates[next].type].pins)
                if (before_->index.is_a(user, pin.end) && !before_->is_object(user))
                    return std::string(": ") + pin.data->remark;
        return {};
    }

    const reading* before_;
    const plan& plan_;
    mim::detail::store& file_;
    draft draft_;
    renderer text_;
    buffer<std::uint32_t> counts_;
    buffer<state> state_;
    buffer<slot> orphans_;
    buffer<detachment> detachments_;
    satellite_table satellites_;
    object_key owner_ = 0;
    buffer<slot> touched_;
    buffer<object_key> owners_; ///< Of each that was touched.
    buffer<slot> removed_;
};

} // namespace stepmap::detail
