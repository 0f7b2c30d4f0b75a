#pragma once

// Checks and generators for your own tests, tied to no framework.
#include <stepmap/testing/compare.hpp>
#include <stepmap/testing/generator.hpp>
#include <stepmap/testing/laws.hpp>
#include <stepmap/testing/verdict.hpp>
