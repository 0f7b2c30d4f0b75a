// Writes seeded random files into a folder, for checks by other means.
//   models FOLDER SEED            a file for each entity, and some mixed ones after edits
//   edits FOLDER SEED FILE...     each file after a sequence of edits, under its own name
#include "support/plm.hpp"

#include <stepmap/testing.hpp>

#include <filesystem>
#include <iostream>
#include <string>

namespace {

using namespace stepmap;
using support::plm;

/// A real file may rightly refuse a random edit: for its geometry, its protocol, or a rule on what
/// the ARM does not show.
bool is_fair(const error& refusal) {
    for (const diagnostic& finding : refusal.diagnostics())
        if (finding.severity == severity::error && finding.code != "still-referenced" &&
            finding.code != "not-in-protocol" && finding.code != "holds-geometry" &&
            finding.rule != "general_property_association.WR2" &&
            // In AP214 only its classes tell a library from another source.
            !finding.message.ends_with("read back as a External_source"))
            return false;
    return true;
}

/// Prints how many edits changed the file. False if one breaks the change law.
bool edit_and_write(mim::model file, testing::generator<plm>& random,
                    const std::filesystem::path& to) {
    support::plm_model model = to_arm<plm>(file);
    int made = 0;
    for (int round = 0; round < 6; ++round) {
        support::plm_model edited = model;
        const std::string before = p21::write_string(file);
        testing::verdict result;
        try {
            if (random.edit(edited))
                result = testing::survives_update(file, edited);
            model = edited;
            made += p21::write_string(file) != before ? 1 : 0;
        } catch (const error& refusal) {
            if (!is_fair(refusal) || p21::write_string(file) != before)
                result.problems.emplace_back(refusal.what());
        }
        if (!result) {
            std::cerr << to.filename() << ", edit " << round << ":\n" << to_string(result);
            return false;
        }
    }
    p21::write_file(file, to);
    std::cout << made << '\n';
    return true;
}

bool write_models(const std::filesystem::path& folder, testing::generator<plm>& random) {
    const arm::detail::arm_schema& entities = compiled_schema<plm>::arm_schema();
    for (detail::table_index type = 0; type < entities.size(); ++type)
        if (support::plm_model model; random.add(model, entities[type].name))
            p21::write_file(to_mim(model), folder / (std::string(entities[type].name) + ".stp"));
    bool holds = true;
    for (int number = 0; number < 4; ++number)
        holds = edit_and_write(to_mim(random.model(15)), random,
                               folder / ("mixed" + std::to_string(number) + ".stp")) &&
                holds;
    return holds;
}

} // namespace

int main(int count, char** arguments) try {
    if (count < 4)
        return 2;
    const std::filesystem::path folder = arguments[2];
    testing::generator<plm> random(std::stoull(arguments[3]));
    bool holds = std::string(arguments[1]) != "models" || write_models(folder, random);
    for (int at = 4; at < count; ++at) {
        const std::filesystem::path from = arguments[at];
        holds = edit_and_write(p21::read_file(from), random, folder / from.filename()) && holds;
    }
    return holds ? 0 : 1;
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
