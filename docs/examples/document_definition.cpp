// Describes one version of a manual as a computer file, and says where that is kept.
#include <stepmap/modules/document_definition.hpp>
#include <stepmap/p21.hpp>

#include <cstdio>
#include <exception>
#include <string>

namespace arm = stepmap::arm;
using schema = stepmap::schema<stepmap::modules::document_definition>;

int main() try {
    arm::model<schema> model;
    const auto manual = model.add(arm::Document{.id = "D-400", .name = "Service manual"});
    const auto definition = model.add(arm::Digital_document_definition{
        .id = "pdf",
        .initial_context = model.add(arm::View_definition_context{.application_domain = "support"}),
        .associated_document_version =
            model.add(arm::Document_version{.id = "B", .of_product = manual}),
        .files = {model.add(arm::Digital_file{.id = "manual.pdf", .version = "3"})}});
    model.add(arm::Document_location_identification{
        .source_id = "https://example.com/manuals/", .source_type = "URL", .item = definition});
    const std::string text = stepmap::p21::write_string(stepmap::to_mim(model));

    const auto read = stepmap::to_arm<schema>(stepmap::p21::read_string(text));
    const auto& files = read[read.refs<arm::Digital_document_definition>()[0]].files;
    std::fputs(text.c_str(), stdout);
    return files.size() == 1 && read[files[0]].version == "3" ? 0 : 1;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
