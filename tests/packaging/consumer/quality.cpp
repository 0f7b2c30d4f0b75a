// What stepmap_add_schema does, for a build without CMake.
#include <stepmap/src/engine.hpp> // Before any other header of stepmap.

#include "quality.hpp"

template struct stepmap::compiled_schema<quality::schema>;
