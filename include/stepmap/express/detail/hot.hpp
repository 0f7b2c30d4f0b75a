#pragma once

// For the few small functions that run for each token or step. A unit as large as the engine uses
// up GCC's budget for inlining before it comes to them.
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define STEPMAP_DETAIL_HOT __attribute__((always_inline))
#else
#define STEPMAP_DETAIL_HOT
#endif
