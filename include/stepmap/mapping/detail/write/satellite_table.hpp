#pragma once

#include <stepmap/express/detail/relation.hpp>
#include <stepmap/mapping/detail/read/reading.hpp>

#include <utility>

namespace stepmap::detail {

/// The instances that a reading found by going backwards from another, and that exist for it.
class satellite_table {
public:
    /// Most updates never ask, so the table is made by the first question.
    slice<crossing> of(const reading& read, slot anchor) {
        if (!std::exchange(is_gathered_, true))
            gather(read);
        const relation::run found = pairs_.run_of(anchor);
        return {crossings_.data() + found.first, found.last - found.first};
    }

private:
    void gather(const reading& read) {
        const auto is_satellite = [&](const crossing& passed) {
            return passed.backwards && passed.owned && read.candidates[passed.owner].live &&
                   (passed.uses_up || !read.is_object(passed.to));
        };
        for (const crossing& passed : read.crossings)
            if (is_satellite(passed))
                pairs_.add(passed.from, passed.to);
        pairs_.sort();
        crossings_.resize(pairs_.size());
        for (const crossing& passed : read.crossings)
            if (is_satellite(passed))
                crossings_[pairs_.place_of(passed.from, passed.to)] = passed;
    }

    relation pairs_;             ///< From each anchor to each of its satellites.
    buffer<crossing> crossings_; ///< In the same order.
    bool is_gathered_ = false;
};

} // namespace stepmap::detail
