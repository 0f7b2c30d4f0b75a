// A module of one's own: a new entity, which an existing SELECT is extended to hold.
#include <stepmap/modules/approval.hpp>
#include <stepmap/testing.hpp>

#include <iostream>

namespace quality {
using namespace stepmap;

// The MIM: what files hold.
struct inspection_method : entity<"inspection_method", attribute<"name", mim::label>> {};
struct inspection
    : entity<"inspection", attribute<"id", mim::identifier>, attribute<"status", mim::label>,
             attribute<"method", inspection_method>, attribute<"samples", integer_type>> {};
struct inspection_approval
    : select_extension<"inspection_approval", mim::approval_item, inspection> {};

// The ARM: what engineers mean.
struct Inspection {
    std::string id{};
    std::optional<std::string> method{};
    int samples{};
    STEPMAP_ENTITY(Inspection, id, method, samples);
};
struct inspection_approval_select : arm::based_on<arm::approval_item, Inspection> {};
} // namespace quality

template <>
struct stepmap::mapping<quality::Inspection> {
    using object = quality::Inspection;
    static constexpr auto clauses = clauses_of(
        element("inspection"), map<&object::id>("inspection.id"),
        map<&object::method>("inspection.method -> inspection_method inspection_method.name")
            .empty_is_unset(),
        map<&object::samples>("inspection.samples"), fill("inspection.status = 'planned'"));
};

namespace quality {
struct module : application_module {
    static constexpr const char* name = "Quality";
    static constexpr auto uses = types<modules::approval>;
    static constexpr auto arm_entities = types<Inspection>;
    static constexpr auto arm_selects = types<inspection_approval_select>;
    static constexpr auto mim_declarations = types<inspection_approval>;

    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<Inspection>())
            if (model.read(object).samples < 1)
                rules.broken(object, "Inspection.WR1", "it takes no sample");
    }
};
} // namespace quality

int main() try {
    namespace arm = stepmap::arm;
    namespace testing = stepmap::testing;
    using schema = stepmap::schema<quality::module>;

    arm::model<schema> model;
    const auto check = model.add(quality::Inspection{.id = "I-1", .method = "dye", .samples = 5});
    const auto approval = model.add(arm::Approval{model.add(arm::Approval_status{"approved"})});
    model.add(arm::Approval_assignment{.assigned_approval = approval, .items = {check}});
    const stepmap::mim::model file = stepmap::to_mim(model);

    const testing::verdict laws = testing::obeys_laws<schema>(
        {.rounds = 10, .entities = {"Inspection", "Approval_assignment"}});
    std::cout << to_string(laws) << '\n';
    const bool is_right = file.text(1) == "INSPECTION('I-1','planned',#2,5)" &&
                          file.text(2) == "INSPECTION_METHOD('dye')" &&
                          file.text(5) == "APPLIED_APPROVAL_ASSIGNMENT(#4,(#1))" &&
                          file.header().schemas.at(0) == "QUALITY_MIM";
    return is_right && laws && testing::survives_round_trip(model) ? 0 : 1;
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
