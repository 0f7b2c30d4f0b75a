// All that a program on `protocols::plm` links, if it defines STEPMAP_COMPILED and has no CMake.
// It takes the place of pdm.cpp, and has that schema too.
#include <stepmap/src/engine.hpp>

#include <stepmap/protocols/plm.hpp>

template struct stepmap::detail::schema_tables<stepmap::protocols::pdm>;
template struct stepmap::compiled_schema<stepmap::protocols::pdm>;
template struct stepmap::detail::schema_tables<stepmap::protocols::plm>;
template struct stepmap::compiled_schema<stepmap::protocols::plm>;
