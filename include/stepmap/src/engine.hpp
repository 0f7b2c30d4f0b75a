#pragma once

// Compiles the engine, for a program that defines STEPMAP_COMPILED. One source file includes it,
// before any other header of stepmap. That file can also compile schemas: see docs/compiling.md.

#if defined(STEPMAP_DETAIL_BODIES)
#error "include <stepmap/src/engine.hpp> before any other header of stepmap"
#endif

#if !defined(STEPMAP_COMPILED)
#define STEPMAP_COMPILED
#endif
#define STEPMAP_DETAIL_ENGINE_SOURCE
#define STEPMAP_DETAIL_SCHEMA_SOURCE

// Each header that has an .ipp file, or leads to one.
#include <stepmap/arm/lookup.hpp>
#include <stepmap/arm/usage_index.hpp>
#include <stepmap/jobs.hpp>
#include <stepmap/mapping.hpp>
#include <stepmap/modules/assembly_structure/queries.hpp>
#include <stepmap/modules/envelope/acknowledgement.hpp>
#include <stepmap/p21.hpp>
#include <stepmap/testing.hpp>
