#pragma once

#include <stepmap/p21.hpp>
#include <stepmap/protocols/pdm.hpp>
#include <stepmap/protocols/plm.hpp>
#include <stepmap/version.hpp>

// Every module and protocol. The headers of interop/ and testing/ are included by themselves.
