#pragma once

// What a translation unit compiles for itself; docs/compiling.md has the user's side of it.
//
// A public header declares its larger functions with STEPMAP_DETAIL_DECL, and ends by including
// their bodies, an .ipp file, if STEPMAP_DETAIL_BODIES says so.

#if defined(STEPMAP_COMPILED_SCHEMAS) && !defined(STEPMAP_COMPILED)
#define STEPMAP_COMPILED
#endif

#if !defined(STEPMAP_COMPILED)
#define STEPMAP_DETAIL_DECL inline
#elif defined(_GLIBCXX_DEBUG) // Its containers differ, so the linker must see a mismatch.
#define STEPMAP_DETAIL_DECL __attribute__((abi_tag("glibcxx_debug")))
#else
#define STEPMAP_DETAIL_DECL
#endif

#if !defined(STEPMAP_COMPILED) || defined(STEPMAP_DETAIL_ENGINE_SOURCE)
#define STEPMAP_DETAIL_BODIES 1
#else
#define STEPMAP_DETAIL_BODIES 0
#endif

// Whether the library's own schemas, such as `pdm`, are linked: their headers then have no paths.
#if defined(STEPMAP_COMPILED) && !defined(STEPMAP_DETAIL_SCHEMA_SOURCE)
#define STEPMAP_DETAIL_LINKS_PROTOCOLS 1
#else
#define STEPMAP_DETAIL_LINKS_PROTOCOLS 0
#endif

// Whether every schema is.
#if defined(STEPMAP_COMPILED_SCHEMAS) && !defined(STEPMAP_DETAIL_SCHEMA_SOURCE)
#define STEPMAP_DETAIL_LINKS_SCHEMAS 1
#else
#define STEPMAP_DETAIL_LINKS_SCHEMAS 0
#endif
