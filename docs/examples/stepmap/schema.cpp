#include <stepmap/mapping.hpp>
#include <stepmap/protocols/pdm.hpp>

template struct stepmap::compiled_schema<stepmap::protocols::pdm>;
