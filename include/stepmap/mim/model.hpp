#pragma once

#include <stepmap/express/diagnostic.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/mim/detail/header_text.hpp>
#include <stepmap/mim/detail/store.hpp>
#include <stepmap/mim/header.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stepmap::mim {

class model;
struct record; // Include mim/record.hpp to use the members that take or give one.

namespace detail {
inline store& store_of(model& instances) noexcept;
inline const store& store_of(const model& instances) noexcept;
} // namespace detail

/// The instances of one exchange file, of any schema. What is not changed is written back byte for
/// byte. Copies are cheap and independent, and many threads may use one model through `const`.
/// A call that names an absent instance throws `error`, as does one that would write invalid Part
/// 21; the model is then unchanged.
class model {
public:
    model() = default;
    ~model() = default;
    model(const model&) = default;
    model& operator=(const model& other) { return *this = model(other); }

    /// Leaves `other` empty.
    model(model&& other) noexcept : store_(std::exchange(other.store_, detail::store(nullptr))) {}
    model& operator=(model&& other) noexcept {
        store_ = std::exchange(other.store_, detail::store(nullptr));
        return *this;
    }

    /// The number of instances.
    [[nodiscard]] std::size_t size() const noexcept { return store_.living(); }

    [[nodiscard]] bool contains(instance_id id) const noexcept {
        return store_.find(id) != detail::no_slot;
    }

    /// In file order, then in order of addition.
    [[nodiscard]] std::vector<instance_id> ids() const {
        std::vector<instance_id> found;
        found.reserve(size());
        for (detail::slot at = 0; at != store_.slots(); ++at)
            if (store_.alive(at))
                found.push_back(store_.id(at));
        return found;
    }

    /// Decodes an instance; the parts of a complex one come in the standard's order. Throws
    /// `error`, with line and column, if its parameters are malformed.
    [[nodiscard]] inline record get(instance_id id) const;

    /// The instance as written, without `#id=` and `;`. Valid until the model is assigned to or
    /// destroyed.
    [[nodiscard]] std::string_view text(instance_id id) const { return store_.body(slot_of(id)); }

    /// Where the instance begins in the file that was read; 0 for an added one.
    [[nodiscard]] std::size_t line(instance_id id) const { return store_.line(slot_of(id)); }

    /// Adds an instance under an id that the file does not mention.
    inline instance_id add(const record& content);

    /// Changes an instance, its type too. Parameters that stay equal keep their bytes.
    inline void replace(instance_id id, const record& content);

    /// Removes an instance. References to it are left to dangle: see `referrers`.
    void erase(instance_id id) { store_.erase(slot_of(id)); }

    /// The instances that refer to `id`, which need not exist. Each call scans the whole model.
    [[nodiscard]] std::vector<instance_id> referrers(instance_id id) const {
        std::vector<instance_id> found;
        for (detail::slot at = 0; at != store_.slots(); ++at) {
            bool refers = false;
            store_.for_each_reference(at, [&](instance_id to) { refers = refers || to == id; });
            if (refers)
                found.push_back(store_.id(at));
        }
        return found;
    }

    [[nodiscard]] const mim::header& header() const noexcept { return store_.header(); }

    /// In a file that was read, only the header entities that differ are written anew.
    void set_header(mim::header fields) {
        detail::header_bodies(fields); // Refuses now what could not be written later.
        store_.set_header(std::move(fields));
    }

    /// What reading or `to_mim` found, and a warning if an edit has voided the file's signature.
    [[nodiscard]] const std::vector<diagnostic>& diagnostics() const noexcept {

        const detail::source_file* file = store_.source();
        if (file == nullptr)
            return store_.notes;
        return store_.edited() ? file->diagnostics_once_edited : file->diagnostics;
    }

private:
    friend detail::store& detail::store_of(model&) noexcept;
    friend const detail::store& detail::store_of(const model&) noexcept;

    [[nodiscard]] detail::slot slot_of(instance_id id) const {
        const detail::slot at = store_.find(id);
        if (at == detail::no_slot)
            throw error(diagnostic{.code = "no-such-instance",
                                   .message = "the model has no instance #" + std::to_string(id),
                                   .instance = id});
        return at;
    }

    detail::store store_;
};

inline detail::store& detail::store_of(model& instances) noexcept {
    return instances.store_;
}

inline const detail::store& detail::store_of(const model& instances) noexcept {
    return instances.store_;
}

} // namespace stepmap::mim
