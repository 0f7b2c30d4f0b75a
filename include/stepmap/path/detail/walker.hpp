#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/hot.hpp>
#include <stepmap/mim/detail/schema/index.hpp>
#include <stepmap/path/detail/allowance.hpp>
#include <stepmap/path/detail/hop.hpp>
#include <stepmap/path/detail/step.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::detail {

/// Where a walk ended: at an instance, or at a value of it.
struct arrival {
    slot at = no_slot;
    const cell* value = nullptr;
    std::uint32_t first_hop = 0;
    std::uint32_t last_hop = 0;
    bool missed = false; ///< The last move led here, but what follows it in the path did not hold.
};

/// Answers `/MAPPING_OF(X)/`.
struct arm_oracle {
    bool (*is_object)(void* context, slot at, table_index entity) = nullptr;
    void* context = nullptr;
};

/// Reads along compiled paths. It recurses on the path only, never on the data.
class walker {
public:
    walker(const mim::detail::index& instances, bool tolerant, arm_oracle oracle = {},
           allowance* work = nullptr)
        : index_(&instances), tolerant_(tolerant), oracle_(oracle), work_(work) {}

    /// Finds every end of the path from `root`.
    void walk(const step* path, slot root) {
        reset(root);
        go(path, {root}, mode::main_line);
    }

    /// Whether the path leads anywhere. If so, `hops` are those that it took.
    bool holds(const step* path, slot root) {
        reset(root);
        const bool found = go(path, {root}, mode::test);
        hops.swap(taken_);
        return found;
    }

    /// From now on the root's attribute has the one member `item`.
    void pin(table_index attribute, slot item) {
        pinned_attribute_ = item == no_slot ? no_index : attribute;
        pinned_item_ = item;
    }

    [[nodiscard]] slice<hop> hops_of(const arrival& end) const {
        return {hops.data() + end.first_hop, end.last_hop - end.first_hop};
    }

    static constexpr std::uint64_t cost_of_hop = 4; ///< Its time, as bytes of the allowance.

    buffer<arrival> arrivals;
    buffer<hop> hops;
    slot broken_at = no_slot; ///< Where the main line met a value that its declaration forbids.
    const step* furthest = nullptr; ///< The last step, in the path's order, that was tried.
    slot furthest_at = no_slot;

private:
    enum class mode : std::uint8_t { main_line, test, collect };

    struct cursor {
        slot at;
        const cell* value = nullptr;
    };

    void reset(slot root) {
        root_ = root;
        arrivals.clear();
        hops.clear();
        taken_.clear();
        broken_at = no_slot;
        furthest = nullptr;
    }

    /// True when a test has succeeded, and the search is over.
    bool go(const step* next, cursor here, mode how) {
        for (;; next = next_on_main_line(next)) {
            if (furthest == nullptr || next > furthest) {
                furthest = next;
                furthest_at = here.at;
            }
            switch (next->code) {
            case op::end: return arrive(here, how);
            case op::is_a:
                if (here.value != nullptr || !index_->is_a(here.at, next->operand))
                    return false;
                break;
            case op::forward: return here.value == nullptr && forward(next, here.at, how);
            case op::inverse: return here.value == nullptr && inverse(next, here.at, how);
            case op::choice: return choose(next, here, how);
            case op::tree: return here.value == nullptr && climb(next, here.at, how);
            default:
                if (!passes(next, here))
                    return false;
            }
        }
    }

    bool passes(const step* test, cursor& here) {
        const bool at_instance = here.value == nullptr;
        const std::size_t mark = taken_.size();
        switch (test->code) {
        case op::exactly:
            return at_instance &&
                   index_->layout_of(here.at).is_exactly(index_->known(), test->operand);
        case op::equals: return at_instance && equals(test, here.at);
        case op::mapping_of:
            return at_instance && oracle_.is_object != nullptr &&
                   oracle_.is_object(oracle_.context, here.at, test->operand);
        case op::require: return go(test + 1, here, mode::test);
        case op::forbid: {
            const step* const before = furthest;
            const bool found = go(test + 1, here, mode::test);
            taken_.truncate(mark);
            furthest = before;
            return !found;
        }
        case op::typed:
            if (at_instance || here.value->kind != cell_kind::typed || here.value->link == 0 ||
                !same_but_for_case(keyword_of(*here.value), index_->known()[test->operand].name))
                return false;
            ++here.value;
            return true;
        default: return true;
        }
    }

    bool arrive(cursor here, mode how) {
        if (how == mode::collect && here.value == nullptr)
            collected_.push_back(here.at);
        if (how == mode::main_line) {
            const auto first = static_cast<std::uint32_t>(hops.size());
            hops.append(taken_.begin(), taken_.end());
            arrivals.push_back(
                {here.at, here.value, first, static_cast<std::uint32_t>(hops.size())});
        }
        return how == mode::test;
    }

    bool take(const step* move, slot from, cursor to, mode how) {
        const std::size_t mark = taken_.size();
        const std::size_t found = arrivals.size();
        if (work_ != nullptr)
            work_->spend(cost_of_hop);
        taken_.push_back(
            {move, from, to.value == nullptr ? to.at : no_slot, how != mode::main_line});
        if (go(move + 1, to, how))
            return true;
        if (how == mode::main_line && move->code == op::forward && arrivals.size() == found &&
            !moves_on(move + 1))
            arrivals.push_back({.at = to.at, .value = to.value, .missed = true});
        taken_.truncate(mark);
        return false;
    }

    bool faulty(slot at, mode how) {
        if (how == mode::main_line)
            broken_at = at;
        return false;
    }

    bool forward(const step* move, slot from, mode how) {
        if (from == root_ && move->operand == pinned_attribute_)
            return take(move, from, {pinned_item_}, how);
        const cell* value = index_->value(from, move->operand);
        const attribute_declaration& declared =
            *index_->known().attribute_at(move->operand).declared;
        if (value == nullptr || value->kind == cell_kind::unset)
            return !declared.optional && faulty(from, how);
        if (value->kind == cell_kind::derived)
            return false;
        if (move->aggregate != (value->kind == cell_kind::list))
            return faulty(from, how);
        if (!move->aggregate)
            return member(move, from, *value, how);
        if (value->link == 0 && declared.lower != 0)
            return faulty(from, how);
        table_index position = 0;
        for (const cell& listed : mim::detail::children(*value))
            if ((move->position == 0 || ++position == move->position) &&
                member(move, from, listed, how))
                return true;
        return false;
    }

    STEPMAP_DETAIL_HOT bool member(const step* move, slot from, const cell& value, mode how) {
        const table_index type = index_->known().attribute_at(move->operand).type;
        const declaration& declared = index_->known()[type];
        if (value.kind != cell_kind::reference)
            return declared.kind == type_kind::entity ? faulty(from, how)
                                                      : take(move, from, {from, &value}, how);
        const bool closed = declared.kind != type_kind::select || !declared.open;
        if (value.link == no_slot) // What lies in another file is sound, and only out of reach.
            return index_->file().external_name(id_of(value)).empty() && faulty(from, how);
        if (declared.kind < type_kind::select ||
            (closed && index_->is_known(value.link) && !index_->is_a(value.link, type) &&
             !index_->layout_of(value.link).has_unknown_part))
            return faulty(from, how);
        return take(move, from, {value.link}, how);
    }

    bool inverse(const step* move, slot to, mode how) {
        const slice<mim::detail::user> users = index_->users(to, move->operand);
        // An object's own walk is made once, and an update needs all that it passes.
        const bool is_own = to == root_ && how == mode::main_line && pinned_attribute_ == no_index;
        if (users.size > few_users && how != mode::collect && !is_own)
            return through_crowd(move, to, users, how);
        for (const auto& user : users)
            if (take(move, to, {user.from}, how))
                return true;
        return false;
    }

    /// Many walks may come to an instance with many users. The first tries them all, and the others
    /// only those that led somewhere new.
    bool through_crowd(const step* move, slot to, slice<mim::detail::user> users, mode how) {
        const std::uint64_t key = (2 * key_of(move, to)) + (how == mode::test ? 1 : 0);
        if (const std::uint64_t known = crowds_[key]; known != 0) {
            for (std::uint64_t next = known - 1; useful_[next] != no_slot; ++next)
                if (take(move, to, {useful_[next]}, how))
                    return true;
            return false;
        }
        buffer<slot> useful;
        std::map<std::uint64_t, std::uint64_t> ends;
        bool holds = false;
        for (std::size_t next = 0; next < users.size && !holds; ++next) {
            const std::size_t before = arrivals.size();
            const bool was_whole = broken_at == no_slot;
            bool is_new = holds = take(move, to, {users[next].from}, how);
            for (std::size_t at = before; at < arrivals.size(); ++at)
                is_new =
                    ++ends[(2 * std::uint64_t{arrivals[at].at}) + (arrivals[at].missed ? 1 : 0)] ==
                        1 ||
                    is_new;
            if (is_new || (was_whole && broken_at != no_slot))
                useful.push_back(users[next].from);
        }
        crowds_[key] = useful_.size() + 1;
        useful_.append(useful.begin(), useful.end());
        useful_.push_back(no_slot);
        return holds;
    }

    bool choose(const step* choice, cursor here, mode how) {
        const step* const end = choice + 1 + choice->length;
        for (const step* branch = choice + 1; branch != end; branch += 1 + branch->length)
            if (take(branch, here.at, here, how))
                return true;
        return false;
    }

    /// A number for a step at an instance, under which to remember what was found there.
    std::uint64_t key_of(const step* at, slot instance) {
        std::size_t number = 0;
        while (number < remembered_.size() && remembered_[number] != at)
            ++number;
        if (number == remembered_.size())
            remembered_.push_back(at);
        return (number * std::uint64_t{index_->file().slot_count()}) + instance;
    }

    /// Searches breadth first. A test remembers its answers, so that asking at every instance of
    /// a deep tree stays linear.
    bool climb(const step* tree, slot start, mode how) {
        struct reached {
            slot at;
            std::size_t parent;
        };
        const std::uint64_t first_key = key_of(tree, 0);
        const auto key = [first_key](slot at) { return first_key + at; };
        const std::uint64_t round = (rounds_ += 2);
        buffer<reached> queue{{start, 0}};
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const slot at = queue[next].at;
            std::uint64_t& seen = climbed_[key(at)];
            if (seen == round || (how == mode::test && seen == leads_nowhere))
                continue;
            const bool known_to_lead = how == mode::test && seen == leads_there;
            seen = round;
            if (known_to_lead || go(tree + 1 + tree->length, {at}, how)) {
                for (std::size_t back = next; back != 0; back = queue[back].parent)
                    climbed_[key(queue[back].at)] = leads_there;
                climbed_[key(start)] = leads_there;
                return true;
            }
            const std::size_t mark = collected_.size();
            go(tree + 1, {at}, mode::collect);
            for (std::size_t found = mark; found < collected_.size(); ++found)
                queue.push_back({collected_[found], next});
            collected_.truncate(mark);
        }
        for (const reached& passed : queue)
            climbed_[key(passed.at)] = how == mode::test ? leads_nowhere : 0;
        return false;
    }

    bool equals(const step* test, slot at) {
        const cell* value = index_->value(at, test->operand);
        if (value != nullptr && value->kind == cell_kind::typed && value->link != 0)
            ++value;
        if (value == nullptr)
            return false;
        const std::string_view inner(test->text + 1, test->length < 2 ? 0U : test->length - 2U);
        if (*test->text == '.')
            return value->kind == cell_kind::enumeration &&
                   same_but_for_case(keyword_of(*value), inner);
        if (*test->text != '\'')
            return equals_number(*test, *value);
        if (value->kind != cell_kind::string || value->link > test->length + most_padding)
            return false;
        const std::string_view text = index_->text(*value, at, buffer_, ignored_);
        if (text == inner)
            return true;
        // A blank is a value as much as any other text is.
        if (!tolerant_ || inner.empty() || text.size() < inner.size() ||
            !same_but_for_case(trimmed(text), inner))
            return false;
        taken_.push_back({test, at, no_slot, true});
        return true;
    }

    static bool equals_number(const step& test, const cell& value) {
        double wanted = 0;
        double found = 0;
        return (value.kind == cell_kind::real || value.kind == cell_kind::integer) &&
               to_real(cell{test.text, test.length, cell_kind::real, false}, wanted) &&
               to_real(value, found) && wanted == found;
    }

    static constexpr std::size_t few_users = 16;
    /// No text with more bytes beyond a literal's is decoded, since many walks may come to it.
    static constexpr std::size_t most_padding = 1024;

    // Odd, and so never the number of a round.
    static constexpr std::uint64_t leads_there = 1;
    static constexpr std::uint64_t leads_nowhere = 3;

    const mim::detail::index* index_;
    bool tolerant_;
    arm_oracle oracle_;
    allowance* work_;
    slot root_ = no_slot;
    table_index pinned_attribute_ = no_index;
    slot pinned_item_ = no_slot;
    buffer<hop> taken_;
    buffer<slot> collected_;
    buffer<const step*> remembered_;
    std::map<std::uint64_t, std::uint64_t> crowds_; ///< Where the run in `useful_` begins, from 1.
    buffer<slot> useful_;                           ///< Runs of users, each ended by `no_slot`.

    std::map<std::uint64_t, std::uint64_t> climbed_;
    std::uint64_t rounds_ = 0;
    std::string buffer_;
    report ignored_{{.diagnostics = 0}};
};

} // namespace stepmap::detail
