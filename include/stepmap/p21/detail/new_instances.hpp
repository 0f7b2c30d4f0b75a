#pragma once

#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/mim/detail/store/store.hpp>
#include <stepmap/p21/detail/output_buffer.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace stepmap::p21::detail {

inline void sort_by_id(const mim::detail::store& model, buffer<mim::detail::slot>& order) {
    stepmap::detail::number_set ids;
    for (const mim::detail::slot at : order)
        ids.push_back(model.id(at));
    ids.sort();
    for (std::size_t at = 0; at != ids.size(); ++at)
        order[at] = model.find(ids[at]);
}

/// The instances of `model` from slot `first` on, in the order of their ids.
inline buffer<mim::detail::slot> slots_by_id(const mim::detail::store& model,
                                             mim::detail::slot first) {
    buffer<mim::detail::slot> order;
    bool ascending = true;
    for (mim::detail::slot at = first; at != model.slot_count(); ++at) {
        if (!model.alive(at))
            continue;
        ascending = ascending && (order.empty() || model.id(order.back()) < model.id(at));
        order.push_back(at);
    }
    if (!ascending)
        sort_by_id(model, order);
    return order;
}

inline void write_instances(const mim::detail::store& model, const buffer<mim::detail::slot>& order,
                            std::string_view line_end, output_buffer& out) {
    std::string line;
    for (const mim::detail::slot at : order) {
        line.clear();
        if (model.id(at) < model.comments.size() && !model.comments[model.id(at)].empty())
            line.append("/* ").append(model.comments[model.id(at)]).append(" */").append(line_end);
        mim::detail::encode_reference(model.id(at), line);
        line += '=';
        line += model.body(at);
        line += ';';
        line += line_end;
        out.put(line);
    }
}

} // namespace stepmap::p21::detail
