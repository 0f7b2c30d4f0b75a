#pragma once

#include <stepmap/protocols/plm.hpp>

namespace support {

using plm = stepmap::protocols::plm;
using plm_model = stepmap::arm::model<plm>;

} // namespace support
