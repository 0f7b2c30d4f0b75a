// From a change request to a new version of a part and its effectivity; the order is then sent.
#include <stepmap/protocols/plm.hpp>

#include <iostream>

using namespace stepmap;
using namespace std::chrono_literals;
using protocols::plm;

namespace {

std::string parts_on(const arm::objects& model, std::chrono::year_month_day day) {
    const effectivity_filter filter{.configuration = find_configuration(model, "G-STD"),
                                    .date = day};
    std::string list;
    for (const bom_row& row : bill_of_materials(model, {.filter = filter}).totals())
        list += row.id + " rev " + row.version + ' ';
    return list;
}

} // namespace

int main() {
    auto file = p21::read_file("samples/gearbox.stp");
    auto model = to_arm<plm>(file);
    const auto gearbox = part_view_of(model, find_part(model, "G-1"));
    const auto housing = part_view_of(model, find_part(model, "H-200"));
    const auto rev_a = version_of(model, housing);

    const auto request = model.add(arm::Work_request{.request_id = "CR-7", .purpose = "cracks"});
    model.add(arm::Affected_items_assignment{request, {rev_a}});
    const auto order = model.add(arm::Work_order{.name = "CO-12", .in_response_to = {request}});
    const auto method = model.add(arm::Activity_method{.name = "thicken the web"});
    const auto work = model.add(arm::Directed_activity{
        .name = "design change", .chosen_method = method, .directive = order});
    approve(model, order, {"Example Gears", "Roe", "Richard"}, 2026y / 12 / 20);

    const auto rev_b =
        model.add(arm::Part_version{.id = "B", .of_product = find_part(model, "H-200")});
    model.add(arm::Product_version_relationship{"sequence", {}, rev_a, rev_b});
    model.add(arm::Applied_activity_assignment{work, {rev_a}, "input"});
    model.add(arm::Applied_activity_assignment{work, {rev_b}, "output"});
    const auto thicker = model.add(arm::Part_view_definition{
        .initial_context = housing.initial_context, .defined_version = rev_b});
    const auto old_usage = assemblies(model).components(gearbox)[0].through;
    const auto new_usage = add_component(model, gearbox, thicker);

    const auto family = model.add(arm::Product_concept{.id = "G", .name = "Gearboxes"});
    const auto standard =
        model.add(arm::Product_configuration{.id = "G-STD", .item_context = family});
    const auto design = model.add(arm::Item_design_association{standard, gearbox});
    const auto before =
        model.add(arm::Dated_effectivity{.id = "E-1",
                                         .start_bound = add_date(model, 2024y / 6 / 1),
                                         .end_bound = add_date(model, 2027y / 2 / 28)});
    const auto after = model.add(
        arm::Dated_effectivity{.id = "E-2", .start_bound = add_date(model, 2027y / 3 / 1)});
    model.add(arm::Item_usage_effectivity{before, old_usage, design});
    model.add(arm::Item_usage_effectivity{after, new_usage, design});
    update(file, model);
    p21::write_file(file, "changed.stp");

    arm::model<plm> outbox;
    const copies sent = copy(model, {work}, outbox, {.assignments = true});
    add_envelope(outbox, {.id = "E-9",
                          .sender = {"Example Gears"},
                          .recipients = {{"Example Foundry"}},
                          .contents = contents_of(outbox, {sent[order]})});
    p21::write_file(to_mim(outbox, {.protocol = protocols::ap239}), "order.stp");

    const auto inbox = to_arm<plm>(p21::read_file("order.stp"));
    const letter mail = read_envelope(inbox, inbox.refs<arm::Envelope>()[0]);
    const std::string arrived = to_string(inbox, find_content(inbox, mail.contents[0]));
    const auto changed = to_arm<plm>(p21::read_file("changed.stp"));
    const std::string winter = parts_on(changed, 2027y / 2 / 28);
    const std::string spring = parts_on(changed, 2027y / 3 / 1);
    std::cout << arrived << "\nbefore: " << winter << "\nafter: " << spring << '\n';
    const bool has_items = inbox.refs<arm::Applied_activity_assignment>().size() == 2;
    return arrived == "work order CO-12" && has_items &&
                   winter == "H-200 rev A S-10 rev A A-100 rev C B-6204 rev A " &&
                   spring == "S-10 rev A H-200 rev B A-100 rev C B-6204 rev A "
               ? 0
               : 1;
}
