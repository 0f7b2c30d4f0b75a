#pragma once

// The everyday jobs of a PDM application, as plain functions over a model of `pdm` or `plm`.
#include <stepmap/jobs/bill_of_materials.hpp>
#include <stepmap/jobs/components.hpp>
#include <stepmap/jobs/erasing.hpp>
#include <stepmap/jobs/file_resolver.hpp>
#include <stepmap/modules/value_with_unit/units.hpp>
