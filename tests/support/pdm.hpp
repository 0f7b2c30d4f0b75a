#pragma once

#include <stepmap/protocols/pdm.hpp>

namespace support {

using pdm = stepmap::protocols::pdm;
using model = stepmap::arm::model<pdm>;

} // namespace support
