#pragma once

#include <stepmap/arm/model.hpp>
#include <stepmap/mapping/compiled_schema.hpp>
#include <stepmap/mapping/explanation.hpp>
#include <stepmap/mapping/options.hpp>
#include <stepmap/mim/model.hpp>
#include <stepmap/mim/view.hpp>

#include <vector>

namespace stepmap {

/// The ARM objects that a file holds. Whatever cannot be mapped, or was repaired or guessed, is in
/// the model's `diagnostics()`; the rest is mapped.
template <class Schema>
[[nodiscard]] arm::model<Schema> to_arm(const mim::model& file,
                                        const to_arm_options& options = {}) {
    arm::model<Schema> model;
    arm::detail::table_of(model) = compiled_schema<Schema>::read(file, options.strict);
    return model;
}

/// A new file that holds the model; its `diagnostics()` have the warnings. Throws `error`, with
/// the objects and rules at fault, if the file would be invalid or the protocol cannot hold it.
template <class Schema>
[[nodiscard]] mim::model to_mim(const arm::model<Schema>& model,
                                const to_mim_options& options = {}) {
    return compiled_schema<Schema>::write(model, options);
}

/// Changes `file` so that it holds `model`, which was read from it, and keeps every other byte.
/// The model is then as if read again, under its own keys, and can be edited further. Throws
/// `error`, with both left as they were, if the edit would bring a new fault.
template <class Schema>
changes update(mim::model& file, arm::model<Schema>& model) {
    return compiled_schema<Schema>::update(file, model);
}

/// Checks a model's references, bounds and values, and the ARM rules of its modules.
template <class Schema>
[[nodiscard]] std::vector<diagnostic> validate(const arm::model<Schema>& model,
                                               const limits& bounds = {}) {
    return compiled_schema<Schema>::check(model, bounds);
}

/// Checks the syntax of every instance, the types of those that the schema knows, and the MIM and
/// ARM rules. What reading the file found is in `file.diagnostics()`, and is not repeated.
template <class Schema>
[[nodiscard]] std::vector<diagnostic> validate(const mim::model& file,
                                               const to_arm_options& options = {}) {
    return compiled_schema<Schema>::check(file, options.strict);
}

/// The path and the instances behind each attribute of an object that was read from `file`.
template <class Schema>
[[nodiscard]] explanation explain(const mim::model& file, const arm::model<Schema>& model,
                                  arm::any_ref object) {
    return compiled_schema<Schema>::explain(file, model, object.key());
}

/// What became of an instance, with the step at which each path that could map it failed.
template <class Schema>
[[nodiscard]] explanation explain(const mim::model& file, instance_id instance,
                                  const to_arm_options& options = {}) {
    return compiled_schema<Schema>::explain(file, options.strict, instance);
}

/// Typed access to those instances of `file` whose entities the schema declares.
template <class Schema>
[[nodiscard]] mim::view view_of(const mim::model& file) {
    return compiled_schema<Schema>::view(file);
}
template <class Schema>
mim::view view_of(const mim::model&& file) = delete;

} // namespace stepmap
