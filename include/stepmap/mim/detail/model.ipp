#pragma once

#include <stepmap/mim/detail/store/store.hpp>
#include <stepmap/mim/detail/store/written_text_check.hpp>
#include <stepmap/mim/detail/text/header_text.hpp>

#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::mim {

detail::store& detail::store_of(model& instances) {
    if (!instances.store_)
        instances.store_ = std::make_unique<store>();
    return *instances.store_;
}

const detail::store& detail::store_of(const model& instances) noexcept {
    static const store empty(nullptr);
    return instances.store_ ? *instances.store_ : empty;
}

namespace detail {
inline slot require_slot(const model& file, instance_id id) {
    const slot at = store_of(file).find(id);
    if (at == no_slot)
        throw error(diagnostic{.code = "no-such-instance",
                               .message = "the model has no instance #" + std::to_string(id),
                               .instance = id});
    return at;
}
} // namespace detail

model::model() : store_(std::make_unique<detail::store>()) {}
model::~model() = default;
model::model(const model& other)
    : store_(std::make_unique<detail::store>(detail::store_of(other))) {}
model::model(model&& other) noexcept = default;

model& model::operator=(const model& other) {
    return *this = model(other);
}

// Both stores stay where they are, and with them what `header()` and `diagnostics()` gave.
model& model::operator=(model&& other) noexcept {
    if (!store_)
        store_ = std::move(other.store_);
    else if (other.store_)
        *store_ = std::exchange(*other.store_, detail::store(nullptr));
    else
        *store_ = detail::store(nullptr);
    return *this;
}

std::size_t model::size() const noexcept {
    return detail::store_of(*this).living();
}

bool model::contains(instance_id id) const noexcept {
    return detail::store_of(*this).find(id) != detail::no_slot;
}

std::vector<instance_id> model::ids() const {
    std::vector<instance_id> found;
    found.reserve(size());
    for (detail::slot at = 0; at != detail::store_of(*this).slot_count(); ++at)
        if (detail::store_of(*this).alive(at))
            found.push_back(detail::store_of(*this).id(at));
    return found;
}

std::string_view model::text(instance_id id) const {
    return detail::store_of(*this).written_body(detail::require_slot(*this, id));
}

std::size_t model::line(instance_id id) const {
    return detail::store_of(*this).line(detail::require_slot(*this, id));
}

void model::erase(instance_id id) {
    detail::store_of(*this).erase(detail::require_slot(*this, id));
    detail::store_of(*this).renew_warnings(id, {});
}

std::vector<instance_id> model::referrers(instance_id id) const {
    std::vector<instance_id> found;
    for (detail::slot at = 0; at != detail::store_of(*this).slot_count(); ++at) {
        bool refers = false;
        detail::store_of(*this).for_each_reference(
            at, [&](instance_id to) { refers = refers || to == id; });
        if (refers)
            found.push_back(detail::store_of(*this).id(at));
    }
    return found;
}

const mim::header& model::header() const& noexcept {
    return detail::store_of(*this).header();
}

void model::set_header(mim::header fields) {
    detail::header_bodies(fields); // Refuses now what could not be written later.
    detail::store_of(*this).set_header(std::move(fields));
    stepmap::detail::report findings;
    detail::header_check::run(detail::store_of(*this), findings);
    detail::store_of(*this).renew_warnings({}, findings.take());
}

const std::vector<diagnostic>& model::diagnostics() const& noexcept {
    return detail::store_of(*this).diagnostics();
}

} // namespace stepmap::mim
