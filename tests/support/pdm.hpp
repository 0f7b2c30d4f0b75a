#pragma once

#include <stepmap/protocols/pdm.hpp>

// Compiled once for all tests, in pdm.cpp.
extern template struct stepmap::compiled_schema<stepmap::protocols::pdm>;

namespace support {

using pdm = stepmap::protocols::pdm;
using model = stepmap::arm::model<pdm>;

} // namespace support
