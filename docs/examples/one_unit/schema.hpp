// Include this in place of <stepmap/protocols/pdm.hpp>.
#pragma once

#include <stepmap/protocols/pdm.hpp>

extern template struct stepmap::compiled_schema<stepmap::protocols::pdm>;
