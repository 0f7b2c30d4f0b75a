// Refers to one property in a PLIB library, and to one in a company's dictionary.
#include <stepmap/modules/external_properties.hpp>
#include <stepmap/p21.hpp>

#include <cstdio>
#include <exception>
#include <string>

namespace arm = stepmap::arm;
using schema = stepmap::schema<stepmap::modules::external_properties>;

int main() try {
    arm::model<schema> model;
    const auto scope = model.add(arm::Plib_class_reference{
        .code = "AAA001", .supplier_bsu = "112/2///61360_4", .version = "001"});
    model.add(arm::Plib_property_reference{.id = "P1",
                                           .property_type = "mass",
                                           .code = "AAE752",
                                           .version = "005",
                                           .name_scope = scope});
    model.add(arm::External_library_property{
        .id = "P2",
        .property_type = "hardness",
        .external_id = "H-17",
        .source = model.add(arm::External_source{.id = "company dictionary"})});
    const std::string text = stepmap::p21::write_string(stepmap::to_mim(model));

    const auto read = stepmap::to_arm<schema>(stepmap::p21::read_string(text));
    const auto library =
        read.derived(read.refs<arm::External_library_property>()[0], "library_type");
    std::fputs(text.c_str(), stdout);
    return library == "company dictionary" && read.size() == model.size() ? 0 : 1;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
