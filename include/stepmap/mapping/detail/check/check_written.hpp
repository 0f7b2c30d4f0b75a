#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mapping/detail/check/check_objects.hpp>
#include <stepmap/mapping/detail/check/protocol_limits.hpp>
#include <stepmap/mim/detail/schema/type_check.hpp>
#include <stepmap/mim/detail/store/written_text_check.hpp>

#include <cstdint>
#include <utility>

namespace stepmap::detail {

/// Checks the instances that were `touched` against their declarations and the protocol, and
/// the whole file against the MIM rules.
inline void check_written(const plan& schema, const mim::model& file,
                          const mim::detail::index& index, const buffer<slot>& touched,
                          const protocol_limits& limits, report& log) {
    buffer<std::uint8_t> done(index.file().slot_count());
    mim::detail::type_check types(index, log);
    for (const slot at : touched)
        if (at < done.size() && index.wake(at) && std::exchange(done[at], 1) == 0) {
            types.instance(at);
            mim::detail::check_string_lengths(index.file(), at, log);
            limits.check(index, at, log);
        }
    check_mim_rules(schema, file, index, log);
}

} // namespace stepmap::detail
