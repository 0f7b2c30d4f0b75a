#pragma once

// ISO 10303-21 text to and from `mim::model`.

#include <stepmap/mim/record.hpp>
#include <stepmap/p21/bytes.hpp>
#include <stepmap/p21/encoding.hpp>
#include <stepmap/p21/read.hpp>
#include <stepmap/p21/read_options.hpp>
#include <stepmap/p21/write.hpp>
