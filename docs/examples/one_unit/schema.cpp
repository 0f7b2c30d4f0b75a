// The one translation unit that compiles the paths and the engine.
#include "schema.hpp"

template struct stepmap::compiled_schema<stepmap::protocols::pdm>;
