#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/hot.hpp>
#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/express/detail/relation.hpp>
#include <stepmap/express/detail/shared.hpp>
#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/mapping/detail/read/candidate.hpp>
#include <stepmap/path/detail/walker.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace stepmap::detail {

/// Decides, when first asked, which ARM entities an instance is an element of.
class classifier {
public:
    struct range {
        std::uint32_t first;
        std::uint32_t last;
    };

    classifier(const plan& schema, const mim::detail::index& instances, bool strict,
               const buffer<arm::detail::kept_type>& kept, allowance& work)
        : plan_(schema), index_(instances), strict_(strict), kept_(kept), work_(work),
          ranges_(instances.numbers(), range{0, unasked}) {
        for (const mim::detail::layout& shape : instances.layouts())
            options_.push_back(options_for(shape));
        candidates.reserve(instances.instances().size());
        for (std::uint32_t number = 0; number < kept.size(); ++number)
            kept_at_.add(instances.file().find(kept[number].from.instance), number);
        kept_at_.sort();
    }
    classifier(const classifier&) = delete;
    classifier& operator=(const classifier&) = delete;
    ~classifier() = default;

    buffer<candidate> candidates;

    /// The instance's candidates, ordered by item. It may add to `candidates`.
    range classify(slot at) {
        if (index_.is_waiting(at) && (options(at).empty() || !index_.wake(at)))
            return {0, 0};
        while (ranges_.size() < index_.numbers())
            ranges_.push_back({0, unasked});
        if (ranges_[index_.number(at)].last == unasked && index_.is_known(at))
            decide(at);
        return decided(at);
    }

    /// Those found so far.
    [[nodiscard]] STEPMAP_DETAIL_HOT range decided(slot at) const {
        const std::uint32_t number = at < index_.file().slot_count() ? index_.number(at) : 0;
        return number < ranges_.size() && ranges_[number].last != unasked ? ranges_[number]
                                                                          : range{0, 0};
    }

    /// An element that the instances of some layout could match.
    struct option {
        table_index type;
        std::uint8_t element;
    };
    [[nodiscard]] const buffer<option>& options(slot at) const {
        return options_[index_.layout_number(at)];
    }
    [[nodiscard]] const route& element_of(table_index type, std::uint8_t element) const {
        return plan_.entities[type].elements[element];
    }

    /// A walker for the caller alone while this lives; walks nest through `/MAPPING_OF/`.
    class borrowed_walker {
    public:
        explicit borrowed_walker(classifier& owner) : owner_(owner) {
            if (owner.lent_ == owner.walkers_.size())
                owner.walkers_.push_back(shared(new walker(
                    owner.index_, !owner.strict_, arm_oracle{is_object, &owner}, &owner.work_)));
            walker_ = owner.walkers_[owner.lent_++].get();
            walker_->pin(no_index, no_slot);
        }
        borrowed_walker(const borrowed_walker&) = delete;
        borrowed_walker& operator=(const borrowed_walker&) = delete;
        ~borrowed_walker() { --owner_.lent_; }
        walker* operator->() const { return walker_; }
        walker& operator*() const { return *walker_; }

    private:
        classifier& owner_;
        walker* walker_;
    };

    /// The MIM attribute whose items give the objects of `type` at this instance.
    [[nodiscard]] table_index item_attribute(table_index type, slot at) const {
        const entity_plan& entity = plan_.entities[type];
        if (entity.per_item != no_member)
            for (const route& along : entity.attributes[static_cast<std::size_t>(entity.per_item)])
                if (index_.is_a(at, along.start))
                    return along.first_move()->operand;
        return no_index;
    }

private:
    static constexpr std::uint32_t unasked = ~std::uint32_t{0};

    static bool is_object(void* context, slot at, table_index entity) {
        auto& self = *static_cast<classifier*>(context);
        const range found = self.classify(at);
        for (std::uint32_t next = found.first; next < found.last; ++next)
            if (self.plan_.arm.is_a(self.candidates[next].type, entity))
                return true;
        return false;
    }

    /// Subtypes come after their supertypes in a schema, so backwards is most specific first.
    [[nodiscard]] buffer<option> options_for(const mim::detail::layout& shape) const {
        buffer<option> found;
        for (table_index type = plan_.arm.size(); !shape.types.empty() && type-- != 0;) {
            const route_list& elements = plan_.entities[type].elements;
            for (std::size_t element = 0; element < elements.size(); ++element)
                if (!plan_.arm[type].is_abstract && elements[element].is_read(strict_) &&
                    shape.kinds[elements[element].start] != 0 && may_hold(elements[element], shape))
                    found.push_back({type, static_cast<std::uint8_t>(element)});
        }
        return found;
    }

    /// False where the element begins by asking for no subtype, and the layout is of one.
    [[nodiscard]] bool may_hold(const route& element, const mim::detail::layout& shape) const {
        const step& second = element.steps[element.steps->code == op::is_a ? 1 : 0];
        return second.code != op::exactly || shape.is_exactly(plan_.mim, second.operand);
    }

    void decide(slot at) {
        ranges_[index_.number(at)] = {0, 0}; // A path that leads back here finds nothing.
        const std::size_t mark = matched_.size();
        table_index items = no_index;
        for (const option& next : options(at))
            if (items == no_index)
                items = item_attribute(next.type, at);
        if (items != no_index)
            for (const std::uint64_t item : members(at, items))
                match(at, items, static_cast<slot>(item));
        match(at, no_index, no_slot);
        if (!kept_.empty())
            for (auto [next, last] = kept_at_.run_of(at); next != last; ++next)
                keep_type(kept_[kept_at_[next].to], mark);
        ranges_[index_.number(at)].first = static_cast<std::uint32_t>(candidates.size());
        candidates.append(matched_.begin() + mark, matched_.end());
        ranges_[index_.number(at)].last = static_cast<std::uint32_t>(candidates.size());
        matched_.truncate(mark);
    }

    /// Turns the candidate that was matched for that origin into one of the kept type.
    void keep_type(const arm::detail::kept_type& wanted, std::size_t mark) {
        const slot item = wanted.from.item ? index_.file().find(*wanted.from.item) : no_slot;
        candidate* object =
            std::partition_point(matched_.begin() + mark, matched_.end(),
                                 [item](const candidate& next) { return next.item < item; });
        for (; object != matched_.end() && object->item == item; ++object)
            for (const option& next : options(object->instance))
                if (next.type == wanted.type &&
                    plan_.marked_type(object->type) == plan_.marked_type(wanted.type)) {
                    object->type = next.type;
                    object->element = next.element;
                    return;
                }
    }

    /// Without any, the instance still gives one object, whose reference is null.
    [[nodiscard]] number_set members(slot at, table_index attribute) const {
        number_set found;
        const cell* list = index_.value(at, attribute);
        if (list != nullptr && list->kind == cell_kind::list)
            for (const cell& member : mim::detail::children(*list))
                if (member.kind == cell_kind::reference && member.link != no_slot)
                    found.push_back(member.link);
        found.sort();
        if (found.empty())
            found.push_back(no_slot);
        return found;
    }

    [[nodiscard]] bool is_beaten(std::size_t mark, table_index type, std::uint8_t element) const {
        const bool immune = element_of(type, element).is(trait::despite_precedence);
        for (std::size_t next = mark; next < matched_.size(); ++next) {
            const table_index other = matched_[next].type;
            if (plan_.entities[other].beats[type] != 0 && (!immune || plan_.arm.is_a(other, type)))
                return true;
        }
        return false;
    }

    void match(slot at, table_index items, slot item) {
        const std::size_t mark = matched_.size();
        const borrowed_walker walk(*this);
        walk->pin(items, item);
        for (const option& next : options(at)) {
            const bool has_matched = matched_.size() != mark && matched_.back().type == next.type;
            if ((plan_.entities[next.type].per_item != no_member) == (items != no_index) &&
                !has_matched && !is_beaten(mark, next.type, next.element) &&
                walk->holds(element_of(next.type, next.element).steps, at))
                matched_.push_back(
                    {.instance = at, .item = item, .type = next.type, .element = next.element});
        }
        if (matched_.size() - mark < 2)
            return;
        for (std::size_t next = mark; next < matched_.size(); ++next)
            matched_[next].dropped = is_beaten(mark, matched_[next].type, matched_[next].element);
        std::size_t kept = mark;
        for (std::size_t next = mark; next < matched_.size(); ++next)
            if (!matched_[next].dropped)
                matched_[kept++] = matched_[next];
        matched_.truncate(kept);
        for (std::size_t first = mark; first + 1 < kept; ++first)
            std::swap(matched_[first], matched_[--kept]);
    }

    const plan& plan_;
    const mim::detail::index& index_;
    bool strict_;
    buffer<arm::detail::kept_type> kept_;
    relation kept_at_; ///< From an instance to its places in `kept_`.
    allowance& work_;
    buffer<range> ranges_;
    buffer<buffer<option>> options_;
    buffer<candidate> matched_;
    buffer<shared<walker>> walkers_;
    std::size_t lent_ = 0;
};

} // namespace stepmap::detail
