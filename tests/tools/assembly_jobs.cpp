// Does one job of the library on a file, for checks by other means. Objects are named by the ids of
// their instances, and a MATRIX is twelve numbers.
//
//   FILE facts                                    a row for each view
//   FILE add OUTPUT ASSEMBLY COMPONENT MATRIX
//   FILE move OUTPUT USAGE MATRIX
//   FILE replace OUTPUT USAGE COMPONENT
//   FILE remove OUTPUT USAGE
//
// An edit prints the diagnostics of its update, and ends with 1 if it is refused.
#include "support/plm.hpp"

#include <iomanip>
#include <iostream>
#include <string>
#include <vector>

namespace {

using namespace stepmap;

void print_facts(const support::plm_model& model) {
    const bill_of_materials bill(model);
    std::cout << std::setprecision(17);
    for (const auto view : model.refs<arm::Product_view_definition>()) {
        const part_facts facts = bill.facts_of(view);
        std::cout << model.origin(view)->instance;
        for (const std::string& text :
             {facts.id, facts.material, facts.material_description, facts.defined_in})
            std::cout << '\t' << text;
        for (const auto& number : {facts.length_unit_mm, facts.volume_mm3, facts.area_mm2,
                                   facts.density_kg_m3, facts.mass_kg})
            number ? std::cout << '\t' << *number : std::cout << '\t';
        std::cout << '\t' << (facts.centroid_mm ? to_string(*facts.centroid_mm) : "") << '\n';
    }
}

template <class Entity>
arm::ref<Entity> object_at(const arm::objects& model, const std::string& instance) {
    for (const auto object : model.refs<Entity>())
        if (model.origin(object)->instance == std::stoull(instance))
            return object;
    return {};
}

placement matrix_of(const std::vector<std::string>& words) {
    placement::matrix_type rows{};
    for (std::size_t at = 0; at < rows.size(); ++at)
        rows[at] = std::stod(words.at(words.size() - rows.size() + at));
    return placement(rows);
}

void edit(support::plm_model& model, const std::vector<std::string>& words) {
    const auto view = [&](std::size_t at) {
        return object_at<arm::Product_view_definition>(model, words.at(at));
    };
    const auto usage = object_at<arm::Next_assembly_usage>(model, words.at(4));
    if (words[2] == "add")
        add_component(model, view(4), view(5), matrix_of(words));
    else if (words[2] == "move")
        move_component(model, usage, matrix_of(words));
    else if (words[2] == "replace")
        replace_component(model, usage, view(5));
    else
        remove_component(model, usage);
}

} // namespace

int main(int count, char** arguments) try {
    const std::vector<std::string> words(arguments, arguments + count);
    mim::model file = p21::read_file(words.at(1));
    support::plm_model model = to_arm<support::plm>(file);
    if (words.at(2) == "facts") {
        print_facts(model);
        return 0;
    }
    edit(model, words);
    for (const diagnostic& finding : update(file, model).diagnostics)
        std::cout << to_string(finding) << '\n';
    p21::write_file(file, words[3]);
    return 0;
} catch (const std::exception& failure) {
    std::cout << failure.what() << '\n';
    return 1;
}
