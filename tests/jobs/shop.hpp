#pragma once

#include "modules/sample.hpp"
#include "support/plm.hpp"

#include <string>

namespace jobs_test {

using namespace stepmap;
using support::plm;
using support::plm_model;
using view = arm::ref<arm::Product_view_definition>;

inline mim::model sample_file(const std::string& name) {
    return p21::read_file(STEPMAP_SOURCE_DIR "/docs/examples/samples/" + name);
}

inline view view_named(const arm::objects& model, const char* number) {
    return part_view_of(model, find_part(model, number));
}

/// The code with which `work` is refused, which must leave the model as it was.
template <class Work>
std::string refused(const arm::objects& model, Work work) {
    const arm::objects before = model; // NOLINT(*-unnecessary-copy-*): `work` may change it.

    const std::string code = support::labels(support::refusal(work));
    return differences(before, model).empty() && before.size() == model.size()
               ? code
               : "the model has changed";
}

template <class Things>
std::string lines_of(const Things& things) {
    std::string text;
    for (const auto& next : things)
        support::append(text, "\n", to_string(next));
    return text;
}

/// One part, in a file of that schema.
template <class Schema = plm>
struct part_in {
    explicit part_in(const char* schema, const std::string& more = "")
        : file(support::file_of(support::one_part + more, schema)), model(to_arm<Schema>(file)),
          shaft(view_named(model, "A-1")) {}

    /// Updates the file, and gives the new instances without their ids.
    std::string written() {
        std::string text;
        for (const instance_id id : update(file, model).added)
            text += support::spelt_out(file, id) + '\n';
        return text;
    }

    mim::model file;
    arm::model<Schema> model;
    view shaft;
};

inline constexpr const char* ap203 = "CONFIG_CONTROL_DESIGN";
inline constexpr const char* ap214 = "AUTOMOTIVE_DESIGN";
inline constexpr const char* ap242 = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF";

inline bool has(const std::string& text, const std::string& piece) {
    return text.find(piece) != std::string::npos;
}

} // namespace jobs_test
