// What an application of version 0.1 does. Do not edit: see README.md.
#include <stepmap/interop/graphviz.hpp>
#include <stepmap/interop/iconv.hpp>
#include <stepmap/interop/json.hpp>
#include <stepmap/stepmap.hpp>
#include <stepmap/testing.hpp>

#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>

namespace {

using namespace stepmap;
using namespace std::chrono_literals;
using pdm = protocols::pdm;

int failures = 0;

#define EXPECT(...)                                                                                \
    ((__VA_ARGS__) ? void() : void(std::cerr << ++failures << ": " #__VA_ARGS__ "\n"))

std::string content_of(const std::filesystem::path& name) {
    std::ostringstream text;
    text << std::ifstream(name, std::ios::binary).rdbuf();
    return text.str();
}

void stored_data_opens(const std::filesystem::path& folder) {
    int pairs = 0;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
        std::filesystem::path name = entry.path();
        if (name.extension() != ".stp" || !name.filename().string().starts_with("v0.1-"))
            continue;
        const mim::model file = p21::read_file(name);
        const auto from_file = to_arm<pdm>(file);
        const auto from_json = interop::from_json<pdm>(
            interop::parse_json(content_of(name.replace_extension(".json"))));
        EXPECT(testing::same_content(from_json, from_file));
        EXPECT(!has_errors(validate<pdm>(file)) && !has_errors(validate(from_json)));
        ++pairs;
    }
    EXPECT(pairs == 5);
}

void models(const std::filesystem::path& folder) {
    mim::model file =
        p21::read_file(folder / "v0.1-ap214.stp", {.strict = true, .limits = {.nesting = 9}});
    arm::model<pdm> model = to_arm<pdm>(file, {.strict = false});
    const arm::ref<arm::Product> product = model.refs<arm::Part>()[0];
    EXPECT(model.contains(product) && product.key() != 0 && model.type_name(product) == "Part");
    EXPECT(model.read(product).id == "G-1" && model.as<arm::Part>(product) == product);
    EXPECT(model.visit(product, [](const auto& object) { return object.id; }) == "G-1");
    EXPECT(model.diagnostics().empty() && model.unmapped_instances() < file.size());
    EXPECT(model.derived(model.refs<arm::Applied_independent_property>()[0], "name") == "material");

    const assemblies structure(model);
    const auto root = structure.roots().at(0);
    EXPECT(structure.cycles().empty() && structure.components(root).size() == 3);
    EXPECT(structure.tree(root).at(1).depth == 1 &&
           structure.parts_list(root).back().quantity == 4);
    const arm::usage_index usages(model);
    EXPECT(usages.users_of<arm::Product_version>(product, "of_product").size() == 1);
    EXPECT(usages.usages_of(product).size() == 3 && usages.assigned_to(product).size() == 1);

    const instance_id id = model.origin(product).value().instance;
    EXPECT(explain(file, model, product).paths.at(0).instances.at(0) == id);
    EXPECT(!explain<pdm>(file, id).verdict.empty());
    EXPECT(interop::to_graphviz(model).starts_with("digraph"));

    model.write(product, arm::Product{.id = "G-2"});
    const changes made = update(file, model);
    EXPECT(made.changed == std::vector{id} && made.added.empty() && made.removed.empty());
    interop::apply_json(model, interop::to_json(model));
    EXPECT(update(file, model).empty());
    EXPECT(testing::is_valid(model) &&
           testing::survives_round_trip(model, {.protocol = protocols::ap242}));

    const mim::view instances = view_of<pdm>(file);
    EXPECT(instances[id].is<mim::product>() && instances.all<mim::product>().size() == 6);
    EXPECT(instances[id].get<mim::product, "id">().text() == "G-2");
    EXPECT(instances[id].used_in<mim::product_definition_formation, "of_product">().size() == 1);
    file.replace(id, instances.with<mim::product, "id">(id, "G-3"));
    EXPECT(file.get(id).parts.at(0).parameters.at(0).as<std::string>() == "G-3");
}

void envelopes() {
    namespace ack = acknowledgement;
    arm::model<pdm> mail;
    const auto message = mail.add(arm::Message{.id = "M", .message_type = "t"});
    const auto sent =
        mail.add(arm::Envelope{.id = "1", .acknowledge = ack::ask_arrival, .wrapping = message});
    const auto noon = std::chrono::sys_days(2026y / 12 / 20) + 12h;
    const auto when = add_date_time(mail, noon, 60min);
    const auto dated = mail.add(arm::Date_or_date_time_assignment{when, ack::role_sent, {sent}});
    EXPECT(to_chrono(mail, when) == zoned_moment{noon, 60min});
    EXPECT(arm::held(mail[dated].assigned_date) == when);
    EXPECT(arm::held(mail.variant(mail[dated].items.at(0))) == sent);
    EXPECT(ack::awaiting_reply(mail).size() == 1);
    const auto receipt = ack::reply(mail, sent, "2", ack::outcome::undelivered);
    EXPECT(ack::is_reply(mail[receipt]) && ack::fits(mail[sent], mail[receipt]));
    EXPECT(ack::exchanges(mail).at(0).replies.size() == 1 && ack::breaches(mail).empty());
    EXPECT(modules::envelope::part == 1265 && !modules::envelope::identifiers.mim.empty());

    const to_mim_options options{.protocol = protocols::ap239,
                                 .header = {.name = "n"},
                                 .defaults = {{"application_context.application", "a"}},
                                 .comments = true};
    EXPECT(to_mim(mail, options).header().name == "n");
    mail.erase(message);
    try {
        (void)to_mim(mail);
        EXPECT(false);
    } catch (const error& refusal) {
        const diagnostic& finding = refusal.diagnostics().at(0);
        EXPECT(finding.severity == severity::error && finding.code == "dangling-reference");
        EXPECT(finding.object == sent.key() && finding.attribute == "Envelope.wrapping");
        EXPECT(to_string(finding, "f").starts_with("f: error: "));
    }
}

void instances() {
    mim::model file;
    const instance_id point = file.add({"point", {"p", mim::list{1.5, 2}, mim::unset{}}});
    const instance_id line =
        file.add({mim::part{"line", {mim::reference{point}, mim::derived{}}},
                  mim::part{"shown", {mim::enumeration{"t"}, mim::typed{"length_measure", 1.0}}}});
    file.set_header({.schemas = {"TEST"}});
    EXPECT(file.referrers(point) == std::vector{line} && file.ids().size() == 2);
    std::stringstream stream;
    p21::write(file, stream);
    mim::model back =
        p21::read(stream, {.encoding = "GBK", .decoder = interop::iconv_decoder("GBK")});
    EXPECT(back.text(point) == "POINT('p',(1.5,2),$)" && back.line(point) == 8);
    back.erase(line);
    p21::write_file(back, "point.stp");
    EXPECT(!p21::read_string(content_of("point.stp")).contains(line) && p21::is_built_in("koi8-r"));
    EXPECT(p21::write_string(back) == content_of("point.stp") && STEPMAP_VERSION_MAJOR >= 0);
}

} // namespace

int main(int count, char** arguments) {
    if (count != 2)
        return 2;
    stored_data_opens(arguments[1]);
    models(arguments[1]);
    envelopes();
    instances();
    return failures;
}
