#include "support/pdm.hpp"

template struct stepmap::compiled_schema<stepmap::protocols::pdm>;
