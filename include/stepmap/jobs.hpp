#pragma once

// The everyday jobs of a PDM application, as plain functions over a model of `pdm` or `plm`.
#include <stepmap/jobs/bill_of_materials.hpp>
#include <stepmap/jobs/comparing.hpp>
#include <stepmap/jobs/components.hpp>
#include <stepmap/jobs/copying.hpp>
#include <stepmap/jobs/erasing.hpp>
#include <stepmap/jobs/file_resolver.hpp>
#include <stepmap/jobs/navigation.hpp>
#include <stepmap/jobs/printing.hpp>
#include <stepmap/jobs/properties.hpp>
#include <stepmap/jobs/releasing.hpp>
#include <stepmap/jobs/sending.hpp>
#include <stepmap/modules/value_with_unit/units.hpp>
