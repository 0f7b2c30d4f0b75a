#pragma once

#include "support/files.hpp"
#include "support/pdm.hpp"

#include <string>

namespace editing {

/// A supplier's file, model-written, with odd spacing, comments and geometry.
inline constexpr const char* supplier_data =
    "#1=APPLICATION_CONTEXT('automotive design');\n"
    "#2=PRODUCT_CONTEXT(' ',#1,'mechanical');\n"
    "#3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');\n"
    "#10 = PRODUCT ( 'A' , /* name */ 'Shaft', 'caf\\X\\E9', ( #2 ) ) ;\n"
    "#11=PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE('1',$,#10,.BOUGHT.);\n"
    "#12=PRODUCT_DEFINITION('d',$,#11,#3);\n"
    "#13=PRODUCT_DEFINITION_SHAPE('',$,#12);\n"
    "#14=SHAPE_ASPECT('',$,#13,.T.);\n"
    "#20=PRODUCT('B','Box',$,(#2));\n"
    "#21=PRODUCT_DEFINITION_FORMATION('1',$,#20);\n"
    "#22=PRODUCT_DEFINITION('d',$,#21,#3);\n"
    "#23=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#10,#20));\n"
    "#24=NEXT_ASSEMBLY_USAGE_OCCURRENCE('u','',$,#22,#12,$);\n"
    "#25=PRODUCT_DEFINITION_SHAPE('',$,#24);\n";

/// That file with further instances, and its model.
struct sample {
    explicit sample(const std::string& more = "", const char* schema = "AUTOMOTIVE_DESIGN")
        : original(support::text_of(supplier_data + more, schema)),
          file(stepmap::p21::read_string(original)), model(stepmap::to_arm<support::pdm>(file)) {}

    /// The object that was read from an instance; the `skipped + 1`th if it gave several.
    template <class Entity>
    stepmap::arm::ref<Entity> ref(stepmap::instance_id id, int skipped = 0) const {
        for (const auto object : model.refs<Entity>())
            if (model.origin(object).value_or(stepmap::arm::origin{}).instance == id &&
                skipped-- == 0)
                return object;
        return {};
    }
    template <class Entity>
    Entity& at(stepmap::instance_id id, int skipped = 0) {
        return model[ref<Entity>(id, skipped)];
    }

    /// Updates, and gives a line for each instance that was changed, added or removed.
    std::string update() {
        const stepmap::changes made = stepmap::update(file, model);
        std::string text;
        for (const auto* ids : {&made.changed, &made.added})
            for (const stepmap::instance_id id : *ids)
                text += '#' + std::to_string(id) + '=' + std::string(file.text(id)) + '\n';
        for (const stepmap::instance_id id : made.removed)
            text += '#' + std::to_string(id) + " removed\n";
        return text;
    }

    std::vector<stepmap::diagnostic> refusal() {
        return support::refusal([&] { update(); });
    }
    [[nodiscard]] std::string text() const { return stepmap::p21::write_string(file); }

    std::string original;
    stepmap::mim::model file;
    support::model model;
};

} // namespace editing
