// All that a program on `protocols::pdm` links, if it defines STEPMAP_COMPILED and has no CMake.
#include <stepmap/src/engine.hpp>

#include <stepmap/protocols/pdm.hpp>

template struct stepmap::detail::schema_tables<stepmap::protocols::pdm>;
template struct stepmap::compiled_schema<stepmap::protocols::pdm>;
