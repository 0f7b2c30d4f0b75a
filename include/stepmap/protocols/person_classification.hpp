#pragma once

#include <stepmap/modules/class_of_person.hpp>
#include <stepmap/modules/classification_assignment.hpp>
#include <stepmap/modules/person_organization.hpp>
#include <stepmap/protocols/person_classification/module.hpp>
