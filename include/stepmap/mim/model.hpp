#pragma once

#include <stepmap/express/detail/config.hpp>
#include <stepmap/express/diagnostic.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/mim/detail/forward.hpp>
#include <stepmap/mim/header.hpp>

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace stepmap::mim {

class model;
struct record; // Include mim/record.hpp to use the members that take or give one.

namespace detail {
STEPMAP_DETAIL_DECL store& store_of(model& instances);
STEPMAP_DETAIL_DECL const store& store_of(const model& instances) noexcept;
} // namespace detail

/// The instances of one exchange file, of any schema. What is not changed is written back byte for
/// byte. Copies are cheap and independent, and many threads may use one model through `const`.
/// A call that names an absent instance throws `error`, as does one that would write invalid Part
/// 21; the model is then unchanged.
class model {
public:
    STEPMAP_DETAIL_DECL model();
    STEPMAP_DETAIL_DECL ~model();
    STEPMAP_DETAIL_DECL model(const model& other);
    STEPMAP_DETAIL_DECL model& operator=(const model& other);

    /// Leaves `other` empty.
    STEPMAP_DETAIL_DECL model(model&& other) noexcept;
    STEPMAP_DETAIL_DECL model& operator=(model&& other) noexcept;

    /// The number of instances.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::size_t size() const noexcept;

    [[nodiscard]] STEPMAP_DETAIL_DECL bool contains(instance_id id) const noexcept;

    /// In file order, then in order of addition.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<instance_id> ids() const;

    /// Decodes an instance; the parts of a complex one come in the standard's order. Throws
    /// `error`, with line and column, if its parameters are malformed.
    [[nodiscard]] STEPMAP_DETAIL_DECL record get(instance_id id) const;

    /// The instance as written, without `#id=` and `;`. Valid until the model is assigned to or
    /// destroyed.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::string_view text(instance_id id) const;

    /// Where the instance begins in the file that was read; 0 for an added one.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::size_t line(instance_id id) const;

    /// Adds an instance under an id that the file does not mention.
    STEPMAP_DETAIL_DECL instance_id add(const record& content);

    /// Changes an instance, its type too. Parameters that stay equal keep their bytes.
    STEPMAP_DETAIL_DECL void replace(instance_id id, const record& content);

    /// Removes an instance. References to it are left to dangle: see `referrers`.
    STEPMAP_DETAIL_DECL void erase(instance_id id);

    /// The instances that refer to `id`, which need not exist. Each call scans the whole model.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<instance_id> referrers(instance_id id) const;

    [[nodiscard]] STEPMAP_DETAIL_DECL const mim::header& header() const& noexcept;
    [[nodiscard]] const mim::header header() const&& { return header(); }

    /// In a file that was read, only the header entities that differ are written anew.
    STEPMAP_DETAIL_DECL void set_header(mim::header fields);

    /// What reading or `to_mim` found. An edit adds a warning if it voids the file's signature, or
    /// writes a string or a header that Part 21 does not allow.
    [[nodiscard]] STEPMAP_DETAIL_DECL const std::vector<diagnostic>& diagnostics() const& noexcept;
    [[nodiscard]] const std::vector<diagnostic> diagnostics() const&& { return diagnostics(); }

private:
    friend detail::store& detail::store_of(model&);
    friend const detail::store& detail::store_of(const model&) noexcept;

    std::unique_ptr<detail::store> store_; ///< Null once moved from.
};

} // namespace stepmap::mim

#if STEPMAP_DETAIL_BODIES
#include <stepmap/mim/detail/model.ipp>
#endif
