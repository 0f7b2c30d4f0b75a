// Under ThreadSanitizer: several threads read one file and one model, while others map their own.
#include <stepmap/stepmap.hpp>

#include <atomic>
#include <cstdio>
#include <thread>
#include <vector>

namespace {

namespace arm = stepmap::arm;
using pdm = stepmap::protocols::pdm;
constexpr const char* sample = STEPMAP_SOURCE_DIR "/docs/examples/samples/gearbox.stp";

bool read_shared(const stepmap::mim::model& file, const arm::model<pdm>& model) {
    const auto part = model.refs<arm::Part>()[0];
    return file.line(118) > file.line(10) && file.get(10).parts[0].entity == "product" &&
           stepmap::to_arm<pdm>(file).size() == model.size() &&
           stepmap::validate<pdm>(file).empty() && stepmap::assemblies(model).roots().size() == 2 &&
           stepmap::to_mim(model).size() != 0 && stepmap::explain(file, model, part).paths[0].holds;
}

/// A copy shares its text with the original, which the other threads are reading.
bool edit_own(stepmap::mim::model file) {
    auto model = stepmap::to_arm<pdm>(file);
    model[model.refs<arm::Part>()[0]].name = "renamed";
    return stepmap::update(file, model).changed.size() == 1;
}

} // namespace

int main() try {
    std::atomic<int> passed = 0;
    {
        // These race to be the first to use the schema.
        std::vector<std::jthread> first(3);
        for (std::jthread& thread : first)
            thread =
                std::jthread([&] { passed += edit_own(stepmap::p21::read_file(sample)) ? 1 : 0; });
    }
    const stepmap::mim::model file = stepmap::p21::read_file(sample);
    const arm::model<pdm> model = stepmap::to_arm<pdm>(file);
    {
        std::vector<std::jthread> threads;
        for (int count = 0; count < 3; ++count) {
            threads.emplace_back([&] { passed += read_shared(file, model) ? 1 : 0; });
            threads.emplace_back([&] { passed += edit_own(file) ? 1 : 0; });
            threads.emplace_back(
                [&] { passed += edit_own(stepmap::p21::read_file(sample)) ? 1 : 0; });
        }
    }
    std::printf("%d of 12 threads passed\n", passed.load());
    return passed == 12 ? 0 : 1;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
