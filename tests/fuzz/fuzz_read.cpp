// What can be read is written back byte for byte, and each instance decodes or is refused.
#include "fuzz/fuzzing.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::with_file(
        data, size, [](const stepmap::mim::model& file, std::string_view text) {
            fuzzing::require(stepmap::p21::write_string(file) == text,
                             "an unchanged file is the same");
            stepmap::mim::model copy;
            for (const stepmap::instance_id id : file.ids()) {
                const stepmap::mim::record content = file.get(id);
                const stepmap::instance_id added = copy.add(content);
                fuzzing::require(copy.get(added) == content, "a record is written as it is");
            }
        });
}
