#pragma once

namespace stepmap {

/// What `copy` takes along, beside all that the objects refer to.
struct copy_options {
    /// The versions and views of products, and the components of assemblies with their placements.
    bool structure = false;
    /// What is assigned: categories, properties, approvals with their signers, documents with their
    /// files, and so on. An assignment of several items keeps only those that are copied.
    bool assignments = false;
    /// Takes an object of the target that has the same values and references, in place of a copy.
    bool reuse_equal = false;
};

} // namespace stepmap
