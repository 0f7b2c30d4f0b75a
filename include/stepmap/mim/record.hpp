#pragma once

// `record` and `part`, and the members of `model` and `view` that use them. They stand apart
// because a program that works on the ARM alone need not compile the variant of values.
#include <stepmap/express/detail/config.hpp>
#include <stepmap/mim/detail/record/record_type.hpp>
#include <stepmap/mim/model.hpp>
#include <stepmap/mim/value.hpp>
#include <stepmap/mim/view.hpp>

#if STEPMAP_DETAIL_BODIES
#include <stepmap/mim/detail/record.ipp>
#endif
