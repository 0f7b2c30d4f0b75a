#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/security_classification/mapping.hpp>
#include <stepmap/modules/security_classification/module.hpp>
#include <stepmap/modules/security_classification/rules.hpp>
