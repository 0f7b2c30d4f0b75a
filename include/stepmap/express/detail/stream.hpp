#pragma once

#include <cstddef>
#include <iterator>
#include <utility>

namespace stepmap::detail {

/// A range whose rows are made one by one, by `bool Source::next(Row&)`. Each `begin` starts
/// afresh.
template <class Row, class Source>
class stream {
public:
    class iterator {
    public:
        using iterator_concept = std::input_iterator_tag;
        using value_type = Row;
        using difference_type = std::ptrdiff_t;

        explicit iterator(Source from) : source_(std::move(from)) { ++*this; }

        const Row& operator*() const { return row_; }
        const Row* operator->() const { return &row_; }
        iterator& operator++() {
            has_row_ = source_.next(row_);
            return *this;
        }
        void operator++(int) { ++*this; }
        bool operator==(std::default_sentinel_t /*end*/) const { return !has_row_; }

    private:
        Source source_;
        Row row_{};
        bool has_row_ = false;
    };

    explicit stream(Source start) : start_(std::move(start)) {}

    [[nodiscard]] iterator begin() const { return iterator(start_); }
    [[nodiscard]] std::default_sentinel_t end() const { return {}; }

private:
    Source start_;
};

} // namespace stepmap::detail
