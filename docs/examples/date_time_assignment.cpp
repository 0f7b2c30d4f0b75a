// Dates things of an application's own choice: here, organizations.
#include <stepmap/modules/date_time/chrono.hpp>
#include <stepmap/modules/date_time_assignment.hpp>
#include <stepmap/modules/person_organization.hpp>
#include <stepmap/p21.hpp>

#include <chrono>
#include <cstdio>
#include <exception>
#include <string>

namespace arm = stepmap::arm;
namespace mim = stepmap::mim;
using namespace std::chrono;

// The module's SELECTs are empty; whoever uses it says what can be dated.
struct dated : arm::based_on<arm::date_or_date_time_item, arm::Organization> {};
struct with_date : stepmap::select_extension<"with_date", mim::date_item, mim::organization> {};
struct with_time
    : stepmap::select_extension<"with_time", mim::date_and_time_item, mim::organization> {};

struct dated_organizations : stepmap::application_module {
    static constexpr const char* name = "Dated_organizations";
    static constexpr auto uses = stepmap::types<stepmap::modules::date_time_assignment,
                                                stepmap::modules::person_organization>;
    static constexpr auto arm_selects = stepmap::types<dated>;
    static constexpr auto mim_declarations = stepmap::types<with_date, with_time>;
};
using schema = stepmap::schema<dated_organizations>;

int main() try {
    arm::model<schema> model;
    const auto audit = sys_days(2024y / March / 2) + 2h + 40min;
    model.add(arm::Date_or_date_time_assignment{
        .assigned_date = stepmap::add_date_time(model, audit, -(3h + 30min)),
        .role = "last audit",
        .items = {model.add(arm::Organization{.name = "Example Pumps"})}});
    const std::string text = stepmap::p21::write_string(stepmap::to_mim(model));

    const auto read = stepmap::to_arm<schema>(stepmap::p21::read_string(text));
    const stepmap::zoned_moment when = stepmap::to_chrono(read, read.refs<arm::Date_time>()[0]);
    std::fputs(text.c_str(), stdout);
    return when.utc == audit && when.offset == -210min ? 0 : 1;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
