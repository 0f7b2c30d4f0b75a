#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mapping/detail/reading.hpp>
#include <stepmap/path/detail/draft.hpp>
#include <stepmap/path/detail/renderer.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace stepmap::detail {

/// Puts instances into a file, and keeps track of what that leaves unused. In a file that was read
/// (`before`), it removes satellites with their anchors and helpers with their last users.
class editor {
public:
    editor(const plan& schema, mim::detail::store& file, const reading* read)
        : before(read), plan_(schema), file_(file), draft_(schema.mim, file), text_(draft_, file) {
        draft_.read_as = read != nullptr ? &read->index : nullptr;
    }

    const reading* before;
    object_key writing = 0;    ///< The object on whose behalf instances are put.
    buffer<slot> touched;      ///< Added or changed; one may stand twice.
    buffer<object_key> owners; ///< For each of those, the object.
    buffer<slot> removed;

    [[nodiscard]] mim::detail::store& file() const { return file_; }
    [[nodiscard]] bool was_there(slot at) const {
        return before != nullptr && at < before->index.file().slots();
    }
    [[nodiscard]] bool is_rewritten(slot at) const {
        return file_.body(at).data() != before->index.file().body(at).data();
    }

    void put(instance_id id, std::string_view body) {
        const slot old = before != nullptr ? file_.find(id) : no_slot;
        if (old != no_slot && file_.body(old) == body)
            return;
        if (old != no_slot)
            release(old, body);
        touched.push_back(file_.put(id, body));
        owners.push_back(writing);
        if (!counts_.empty())
            count_references(touched.back(), 1);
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
        dead_[at] = 1;
        removed.push_back(at);
        for (const passage& satellite : satellites_of(at))
            detach(satellite.to, satellite.attribute, at);
    }

    /// The instances that the reading found by going backwards from `anchor`, and that exist for
    /// it.
    slice<passage> satellites_of(slot anchor) {
        if (!has_satellites_)
            gather_satellites();
        const std::uint64_t* first = anchors_.from(pair_of(anchor, 0));
        return {
            satellites_.data() + (first - anchors_.begin()),
            static_cast<std::size_t>(anchors_.from(pair_of(anchor + std::uint64_t{1}, 0)) - first)};
    }

    /// How many references to the instance there are, its satellites' apart.
    std::size_t users_of(slot at) {
        count_all();
        std::size_t count = counts_[at];
        for (const passage& satellite : satellites_of(at))
            count -= count != 0 && !is_dead(satellite.to) && still_lists(satellite) ? 1U : 0U;
        return count;
    }

    /// Carries out the removals, and reports each removed instance that is still referred to.
    void finish(report& log) {
        while (!detachments_.empty() || !orphans_.empty()) {
            carry_out(std::exchange(detachments_, {}));
            for (const slot at : std::exchange(orphans_, {}))
                if (!is_dead(at) && !before->is_object(at) && users_of(at) == 0)
                    remove(at);
        }
        report_users(log);
        for (const slot at : removed)
            file_.erase(at);
    }

private:
    struct detachment {
        slot satellite;
        slot anchor;
        table_index attribute;
    };

    [[nodiscard]] bool is_dead(slot at) const { return at < dead_.size() && dead_[at] != 0; }

    [[nodiscard]] bool still_lists(const passage& satellite) const {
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
        counts_.resize(before->index.file().slots() + std::size_t{1});
        dead_.resize(counts_.size());
        for (slot at = 0; at < file_.slots(); ++at)
            if (file_.alive(at))
                count_references(at, 1);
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
        if (!was_there(at) || !before->index.is_known(at))
            return;
        before->index.for_each_value(at, [&](table_index attribute, const cell& parameter) {
            const std::string_view text(
                parameter.text, static_cast<std::size_t>(end_of(parameter) - parameter.text));
            if (plan_.leads_to_helper[attribute] == 0 || keeps(successor, text))
                return;
            for (const cell* value = &parameter; value != mim::detail::sibling_after(&parameter);
                 ++value)
                if (value->kind == cell_kind::reference && value->link != no_slot &&
                    before->index.is_known(value->link))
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

    void gather_satellites() {
        has_satellites_ = true;
        const auto is_satellite = [&](const passage& passed) {
            return passed.backwards && passed.owned && before->candidates[passed.owner].live &&
                   (passed.uses_up || !before->is_object(passed.to));
        };
        for (const passage& passed : before->passages)
            if (is_satellite(passed))
                anchors_.push_back(pair_of(passed.from, passed.to));
        anchors_.sort();
        satellites_.resize(anchors_.size());
        for (const passage& passed : before->passages)
            if (is_satellite(passed))
                satellites_
                    .data()[anchors_.from(pair_of(passed.from, passed.to)) - anchors_.begin()] =
                    passed;
    }

    /// Each instance is written once, however many of its items go.
    void carry_out(const buffer<detachment>& wanted) {
        number_set order;
        for (std::size_t at = 0; at < wanted.size(); ++at)
            order.push_back(pair_of(wanted[at].satellite, at));
        order.sort();
        for (std::size_t next = 0; next < order.size();) {
            const detachment& first = wanted[low_of(order[next])];
            number_set items;
            for (; next < order.size() && high_of(order[next]) == first.satellite; ++next)
                items.push_back(file_.id(wanted[low_of(order[next])].anchor));
            items.sort();
            if (!is_dead(first.satellite))
                take_out(first.satellite, first.attribute, items);
        }
    }

    void take_out(slot at, table_index attribute, const number_set& items) {
        draft_.clear();
        node& listing = draft_.add(node_role::root);
        draft_.load(listing, at);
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
        bool any = false;
        for (const slot at : removed)
            any = any || counts_[at] != 0;
        for (slot from = 0; any && from < file_.slots(); ++from)
            if (file_.alive(from) && !is_dead(from))
                file_.for_each_reference(from, [&](instance_id id) {
                    if (const slot to = file_.find(id); is_dead(to))
                        log.add(before->index.finding(severity::error, "still-referenced", to,
                                                      "cannot be removed, because " +
                                                          mim::detail::describe(file_, from) +
                                                          " refers to it"));
                });
    }

    const plan& plan_;
    mim::detail::store& file_;
    draft draft_;
    renderer text_;
    buffer<std::uint32_t> counts_;
    buffer<std::uint8_t> dead_;
    buffer<slot> orphans_;
    buffer<detachment> detachments_;
    number_set anchors_;         ///< Each anchor with each satellite.
    buffer<passage> satellites_; ///< In the same order.
    bool has_satellites_ = false;
};

} // namespace stepmap::detail
