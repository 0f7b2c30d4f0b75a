#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/explanation.hpp>
#include <stepmap/mim/header.hpp>

#include <string>
#include <vector>

// The results that are meant for people.
namespace program {

/// All that `show` prints.
std::string overview(const stepmap::mim::header& header, const stepmap::arm::objects& model);

/// The count of each ARM type, and of unmapped instances.
std::string type_counts(const stepmap::arm::objects& model);

std::string explanation_text(stepmap::explanation found);

/// As "1 error, 2 warnings".
std::string verdict(const std::vector<stepmap::diagnostic>& findings);

} // namespace program
