#pragma once

#include <stepmap/mim/value.hpp>

#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

// Public, through mim/record.hpp.
namespace stepmap::mim {

/// An entity name, in lower case, with the parameters written after it.
struct part {
    std::string entity;
    std::vector<value> parameters{};

    friend bool operator==(const part&, const part&) = default;
};

/// The content of an instance: one part, or several for a complex instance.
struct record {
    std::vector<part> parts;

    record() = default;

    /// `record{"product_category", {"part", unset{}}}`
    record(std::string entity, std::vector<value> parameters) {
        parts.push_back({std::move(entity), std::move(parameters)});
    }

    /// `record{part{"named_unit", {derived{}}}, part{"length_unit"}}`
    record(std::initializer_list<part> listed) : parts(listed) {}

    friend bool operator==(const record&, const record&) = default;
};

} // namespace stepmap::mim
