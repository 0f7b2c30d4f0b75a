#include "support/files.hpp"
#include "support/pdm.hpp"
#include "support/plm.hpp"

#include <stepmap/interop/graphviz.hpp>
#include <stepmap/interop/json.hpp>
#include <stepmap/mapping.hpp>

#include <doctest/doctest.h>

#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace {

namespace arm = stepmap::arm;
namespace interop = stepmap::interop;
using json = nlohmann::ordered_json;
using support::labels;
using support::refusal;

json document_of(const std::string& objects) {
    return json::parse("{\"objects\": [" + objects + "]}");
}

support::model model_of(const std::string& objects) {
    return interop::from_json<support::pdm>(document_of(objects));
}

bool has(const std::string& text, std::string_view piece) {
    return text.find(piece) != std::string::npos;
}

std::string utf16(std::u16string_view text, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : text)
        for (const bool high : {big_endian, !big_endian})
            bytes += static_cast<char>(high ? unit >> 8U : unit & 0xFFU);
    return bytes;
}

constexpr const char* approvals = "#1=APPROVAL_STATUS('approved');\n"
                                  "#2=APPROVAL(#1,'release');\n"
                                  "#3=ORGANIZATION($,'Old',$);\n";

json& first_of(json& document, const char* type) {
    for (json& object : document["objects"])
        if (object["type"] == type)
            return object;
    throw std::out_of_range(type);
}

} // namespace

TEST_CASE("JSON: each kind of value has one spelling, which reads back") {
    support::model model;
    const auto message = model.add(arm::Message{.id = "M1", .message_type = "note"});
    model.erase(model.add(arm::Envelope{}));
    model.add(arm::Envelope{.id = "123", .acknowledge = "", .wrapping = message});
    const auto unit =
        model.add(arm::Unit{.name = "gram", .si_unit = true, .prefix = arm::si_prefix::kilo});
    model.add(arm::Value_with_unit{.unit = unit, .value_component = {"mass_measure", 2.5}});
    model.add(
        arm::Value_with_unit{.unit = unit, .value_component = {"descriptive_measure", "some"}});
    model.add(arm::Person{.last_name = "Doe", .middle_names = {"B", "A"}});
    const json expected = json::parse(R"({"objects": [
      {"key": 1, "type": "Message",
       "attributes": {"id": "M1", "message_type": "note", "contains": []}},
      {"key": 3, "type": "Envelope",
       "attributes": {"id": "123", "acknowledge": "", "wrapping": {"key": 1}}},
      {"key": 4, "type": "Unit", "attributes": {"name": "gram", "si_unit": true, "prefix": "kilo"}},
      {"key": 5, "type": "Value_with_unit", "attributes":
       {"unit": {"key": 4}, "value_component": {"type": "mass_measure", "value": 2.5}}},
      {"key": 6, "type": "Value_with_unit", "attributes":
       {"unit": {"key": 4}, "value_component": {"type": "descriptive_measure", "value": "some"}}},
      {"key": 7, "type": "Person", "attributes": {"last_name": "Doe", "middle_names": ["B", "A"]}}],
     "diagnostics": []})");
    CHECK(interop::to_json(model).dump() == expected.dump());
    CHECK(json::parse(interop::to_json_text(model, {})) == expected);
    interop::apply_json(model, expected);
    CHECK(interop::to_json(model).dump() == expected.dump());
}

TEST_CASE("JSON: values that it cannot spell are refused") {
    support::model model;
    model.add(arm::Organization{.name = "\xFF"});
    model.add(arm::Real_representation_item{.real_value = std::numeric_limits<double>::infinity()});
    CHECK(labels(refusal([&] { (void)interop::to_json(model); })) == "invalid-text invalid-number");
    CHECK(labels(refusal([&] { (void)interop::to_json_text(model, {}); })) ==
          "invalid-text invalid-number");
}

TEST_CASE("JSON as text: a line for each object, and nothing that a terminal would obey") {
    support::model model;
    model.add(arm::Organization{.id = "a,\"b\":\\", .name = "\x1B\x7F\xC3\xA9"});
    model.add(arm::Part_version{.id = "A"});
    CHECK(labels(refusal([&] { (void)interop::to_json_text(model, {}, 3); })) == "json-structure");
    CHECK(
        interop::to_json_text(model, {{.code = "x", .message = "y"}}, {{"modules", "pdm"}}) ==
        "{\"modules\": \"pdm\",\n \"objects\": [\n"
        R"(  {"key": 1, "type": "Organization", "attributes": {"id": "a,\"b\":\\", "name": "\u001b\u007f)"
        "\xC3\xA9\"}},\n"
        R"(  {"key": 2, "type": "Part_version", "attributes": {"id": "A"}}],)"
        "\n \"diagnostics\": [\n"
        R"(  {"severity": "error", "code": "x", "message": "y"}]})"
        "\n");
}

TEST_CASE("SHA-256: the examples of FIPS 180, with and without the processor's help") {
    namespace rounds = interop::detail::sha256_rounds;
    for (const rounds::block_adder way :
         {rounds::add_block_portably, rounds::fastest_block_adder()}) {
        interop::detail::sha256 few(way);
        few.add("abc");
        CHECK(few.hex() == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
        interop::detail::sha256 many(way);
        many.add(std::string(1'000'000, 'a'));
        CHECK(many.hex() == "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0");
    }
}

TEST_CASE("JSON: any distinct integers are keys, and later messages use them") {
    const support::model model = model_of(R"(
      {"key": 0, "type": "Date_or_date_time_assignment", "instance": 77,
       "attributes": {"assigned_date": {"key": 18446744073709551615}, "role": "sent"}},
      {"key": -1, "type": "Local_time",
       "attributes": {"hour_component": 5.0, "minute_component": 0, "second_component": 7,
                      "zone": {"key": 3}}},
      {"key": 3, "type": "Time_offset",
       "attributes": {"hour_offset": 0, "minute_offset": null, "sense": "exact"}},
      {"key": -9223372036854775808, "type": "Calendar_date",
       "attributes": {"year_component": 2023, "month_component": 2, "day_component": 31}},
      {"key": 18446744073709551615, "type": "Date_time",
       "attributes": {"date_component": {"key": -9223372036854775808},
                      "time_component": {"key": -1}}})");
    const arm::Local_time& time = *model.all<arm::Local_time>().begin();
    CHECK(time.hour_component == 5);
    CHECK(time.second_component == 7.0);
    CHECK_FALSE(model[time.zone].minute_offset);
    CHECK(model.all<arm::Date_or_date_time_assignment>().begin()->assigned_date.index() == 1);

    const auto findings = stepmap::validate(support::model(model));
    REQUIRE(findings.size() == 2);
    CHECK(findings[0].message.starts_with("Date_or_date_time_assignment 0: "));
    CHECK(findings[1].message.starts_with("Calendar_date -9223372036854775808: "));
    CHECK(findings[1].object == 4);
}

TEST_CASE("JSON: a fault is refused with the key and the attribute") {
    const auto check = [](const std::string& type, const std::string& attributes, const char* code,
                          const std::string& attribute) {
        CAPTURE(attributes);
        const auto found = refusal([&] {
            model_of(R"({"key": 1, "type": "Organization", "attributes": {"name": ""}},
                        {"key": -7, "type": ")" +
                     type + R"(", "attributes": {)" + attributes + "}}");
        });
        REQUIRE(labels(found) == code);
        CHECK(has(found[0].message, " -7: "));
        CHECK(found[0].attribute == (attribute.empty() ? "" : type + '.' + attribute));
    };
    check("Envelop", "", "unknown-entity", "");
    check("envelope", "", "unknown-entity", "");
    check("Envelope\\u0000", "", "unknown-entity", "");
    check("File", R"("id": "")", "abstract-entity", "");
    check("Envelope", R"("id": "", "colour": null)", "unknown-attribute", "colour");
    check("Envelope", "", "missing-value", "id");
    check("Envelope", R"("id": null)", "missing-value", "id");
    check("Approval", R"("purpose": "")", "missing-value", "status");
    check("Envelope", R"("id": 1)", "wrong-type", "id");
    check("Envelope", R"("id": ["a"])", "wrong-type", "id");
    check("Envelope", R"("id": "", "wrapping": 1)", "wrong-type", "wrapping");
    check("Envelope", R"("id": "", "wrapping": {"key": 1})", "wrong-type", "wrapping");
    check("Envelope", R"("id": "", "wrapping": {"key": 2})", "dangling-reference", "wrapping");
    check("Person", R"("last_name": "", "middle_names": "A")", "wrong-type", "middle_names");
    check("Person", R"("last_name": "", "middle_names": [null])", "wrong-type", "middle_names");
    check("Time_offset", R"("hour_offset": 1, "sense": "late")", "wrong-type", "sense");
    for (const std::string hour : {"1.5", "2147483648", "-2147483649", "1e30", "\"1\"", "true"})
        check("Time_offset", R"("sense": "ahead", "hour_offset": )" + hour, "wrong-type",
              "hour_offset");
    check("Integer_representation_item", R"("name": "", "integer_value": 9223372036854775808)",
          "wrong-type", "integer_value");
    check("Unit", R"("name": "", "si_unit": 1)", "wrong-type", "si_unit");
    for (const std::string value : {"2.5", R"({"value": 1})", R"({"type": "a", "value": []})",
                                    R"({"type": "a", "value": 1, "unit": 2})"})
        check("Numerical_item_with_global_unit", R"("name": "", "value_component": )" + value,
              "wrong-type", "value_component");
}

TEST_CASE("JSON: a derived attribute cannot be set") {
    const auto found = refusal([] {
        model_of(R"({"key": 1, "type": "External_source", "attributes": {"id": "s"}},
                    {"key": 2, "type": "External_library_property", "attributes": {"id": "",
                     "property_type": "", "external_id": "", "source": {"key": 1},
                     "library_type": "s"}})");
    });
    REQUIRE(labels(found) == "unknown-attribute");
    CHECK(has(found[0].message, "derived from source"));
}

TEST_CASE("JSON: all faults come at once, and the model stays as it was") {
    support::model model;
    model.add(arm::Organization{.name = "Old"});
    const json before = interop::to_json(model);
    const json faulty = document_of(R"(
      {"key": 1, "type": "Organization", "attributes": {"name": "New"}}, 5,
      {"type": "Organization", "attributes": {"name": ""}},
      {"key": 2, "type": "Organization", "atributes": {}},
      {"key": 1, "type": "Organization", "attributes": {"name": ""}})");
    CHECK(labels(refusal([&] { interop::apply_json(model, faulty); })) ==
          "json-structure json-structure json-structure duplicate-key missing-value");
    for (const char* text : {"[]", "{}", R"({"objects": {}})"})
        CHECK(labels(refusal([&] { interop::apply_json(model, json::parse(text)); })) ==
              "json-structure");
    CHECK(interop::to_json(model) == before);
}

TEST_CASE("apply_json: keys tell an edit from an addition and a removal") {
    support::model model;
    const auto kept = model.add(arm::Organization{.id = "O1", .name = "Old"});
    const auto dropped = model.add(arm::Organization{.name = "Gone"});
    const auto retyped = model.add(arm::Product{.id = "P"});
    const auto version = model.add(arm::Product_version{.id = "A", .of_product = retyped});
    const arm::Organization* const place = &model[kept];
    interop::apply_json(model, document_of(R"(
      {"key": 5, "type": "Person", "attributes": {"last_name": "Doe"}},
      {"key": 4, "type": "Product_version", "attributes": {"id": "A", "of_product": {"key": 3}}},
      {"key": 3, "type": "Part", "attributes": {"id": "P"}},
      {"key": 1, "type": "Organization", "attributes": {"name": "New"}})"));
    CHECK(model.size() == 4);
    CHECK(&model[kept] == place);
    CHECK(model[kept].name == "New");
    CHECK_FALSE(model[kept].id);
    CHECK_FALSE(model.contains(dropped));
    CHECK_FALSE(model.contains(retyped));
    CHECK(model.type_name(model[version].of_product) == "Part");
}

TEST_CASE("apply_json: an edited object keeps its origin, and an old fault blocks nothing") {
    const std::string broken = "#4=APPROVAL(#99,'broken');\n";
    auto file = support::file_of(broken + "#3=ORGANIZATION($,'Old',$);\n");
    auto model = stepmap::to_arm<support::pdm>(file);
    json document = interop::to_json(model);
    CHECK(first_of(document, "Approval")["attributes"].dump() == R"({"purpose":"broken"})");
    CHECK(first_of(document, "Organization")["instance"] == 3);
    CHECK(document["diagnostics"][0]["instance"] == 4);
    CHECK(document["diagnostics"][0]["severity"] == "error");

    first_of(document, "Organization")["attributes"]["name"] = "New";
    interop::apply_json(model, document);
    stepmap::update(file, model);
    CHECK(support::data_of(file) == broken + "#3=ORGANIZATION($,'New',$);\n");
}

TEST_CASE("apply_json: a sound mandatory reference cannot be left out") {
    auto model = stepmap::to_arm<support::pdm>(support::file_of(approvals));
    json document = interop::to_json(model);
    first_of(document, "Approval")["attributes"].erase("status");
    CHECK(labels(refusal([&] { interop::apply_json(model, document); })) == "missing-value");
}

TEST_CASE("check_source: a document applies to the bytes and the reading that it came from") {
    auto file = support::file_of(approvals);
    auto model = stepmap::to_arm<support::pdm>(file);
    json document = interop::to_json(model);
    interop::add_source(document, file, model);
    // Later, with the file read again:
    interop::check_source(document, file, model);
    interop::apply_json(model, document);

    const auto faults = [&](const interop::json_reading& how = {}) {
        return labels(refusal([&] { interop::check_source(document, file, model, how); }));
    };
    CHECK(faults({.strict = true}) == "wrong-source");
    CHECK(faults({.encoding = "KOI8-R"}) == "wrong-source");
    CHECK(faults({.modules = "quality"}) == "wrong-source");

    const interop::json_reading how{.modules = "quality", .strict = true, .encoding = "KOI8-R"};
    interop::add_source(document, file, model, how);
    CHECK(interop::reading_of(document) == how);
    CHECK(faults(how) == "");
    model[model.refs<arm::Organization>()[0]].name = "New";
    stepmap::update(file, model);
    CHECK(faults(how) == "wrong-source");
}

TEST_CASE("add_source and check_source take the modules from the model, unless they are told") {
    const stepmap::mim::model file = support::file_of("");
    const support::plm_model wide = stepmap::to_arm<support::plm>(file);
    json document = interop::to_json(wide);
    interop::add_source(document, file, wide);
    CHECK(document["modules"] == "plm");
    CHECK_NOTHROW(interop::check_source(document, file, wide));
    CHECK(labels(refusal([&] {
              interop::check_source(document, file, stepmap::to_arm<support::pdm>(file));
          })) == "wrong-source");
}

TEST_CASE("check_source: without a source, the instances still have to agree") {
    const auto file = support::file_of(approvals);
    auto model = stepmap::to_arm<support::pdm>(file);
    json document = interop::to_json(model);
    const auto faults = [&] {
        return labels(
            refusal([&] { interop::check_source(document, file, model, {.strict = true}); }));
    };
    CHECK(faults() == "");
    json& organization = first_of(document, "Organization");
    for (const json& same : {json(3.0), json(nullptr)}) {
        organization["instance"] = same;
        CHECK(faults() == "");
    }
    for (const json& other : {json(2), json(-3), json("3")}) {
        organization["instance"] = other;
        CHECK(faults() == "wrong-source");
    }
    interop::apply_json(model, document); // It does not look.
    organization["key"] = 50;
    CHECK(faults() == "");
}

TEST_CASE("parse_json: the text as people save it") {
    const json expected = {{"b", "\xC3\xB6\xF0\x9F\x98\x80"}, {"a", {1, -2.5, nullptr, true}}};
    const std::string plain =
        "{\"b\": \"\xC3\xB6\xF0\x9F\x98\x80\",\r\n \"a\": [1, -2.5, null, true]}\r\n";
    const std::u16string wide = u"{\"b\": \"\u00F6\U0001F600\", \"a\": [1, -2.5, null, true]}";
    for (const std::string& bytes :
         {plain, "\xEF\xBB\xBF" + plain, plain + '\x1A', plain + '\0', utf16(wide, true),
          utf16(wide, false), utf16(u'\uFEFF' + wide, true), utf16(u'\uFEFF' + wide, false)})
        CHECK(interop::parse_json(bytes).dump() == expected.dump());
}

TEST_CASE("parse_json: what is no JSON is refused with its place") {
    const auto fault = [](const std::string& text, const stepmap::limits& bounds = {}) {
        const auto found = refusal([&] { (void)interop::parse_json(text, bounds); });
        return found.size() == 1 ? found[0].code + ' ' + std::to_string(found[0].line) : "";
    };
    CHECK(fault("") == "json-syntax 1");
    CHECK(fault("{\n\"a\": 1,\n}") == "json-syntax 3");
    CHECK(fault("{\r\"a\": 1,\r\n\"a\": 1}") == "json-syntax 3");
    CHECK(fault("{}\n{}") == "json-syntax 2");
    CHECK(fault(std::string("{}\0{}", 5)) == "json-syntax 1");
    CHECK(fault("[\n\"\xF6\"]") == "json-syntax 2");
    CHECK(fault("[1e999]") == "json-syntax 1");
    CHECK(fault(std::string(100'000, '[')) == "limit-nesting 1");
    CHECK(fault("[[[]]]", {.nesting = 2}) == "limit-nesting 1");
    CHECK(fault("[[[]]]", {.nesting = 3}).empty());
    CHECK(fault("[1, 2]", {.file_size = 5}) == "limit-file-size 0");
}

TEST_CASE("Graphviz: a box for each object and an arrow for each reference") {
    support::model model;
    const auto status = model.add(arm::Approval_status{.status_name = "approved"});
    model.add(arm::Approval{.status = status, .purpose = "release"});
    model.add(arm::Approval{});
    const std::string dot = interop::to_graphviz(model);
    CHECK(has(dot, R"(1 [label="Approval_status 1\n")"));
    CHECK(has(dot, R"("purpose = 'release'\l")"));
    CHECK(has(dot, R"(2 -> 1 [label="status"];)"));
    CHECK(has(dot, R"("status = ?\l")"));
    CHECK_FALSE(has(dot, "3 ->"));
    CHECK(has(interop::to_graphviz(stepmap::to_arm<support::pdm>(support::file_of(approvals))),
              "(#3)"));
}

TEST_CASE("Graphviz: any string stays text") {
    support::model model;
    model.add(arm::Organization{.name = "\"]; \\N &lt; \x1B\xC2\x9B\xFF\xC3\xB6\\"});
    CHECK(has(interop::to_graphviz(model), R"("name = '\"]; \\N &amp;lt; \\u001b\\u009b\\xff)"
                                           "\xC3\xB6"
                                           R"(\\'\l")"));
}

TEST_CASE("printable: noncharacters are spelt as in JSON, and their neighbours are kept") {
    const json characters = json::parse(R"("\ufffe\uffff\ufdd0\ufdef\ud83f\udffe\udbff\udfff")");
    CHECK(interop::printable(characters.get<std::string>()) ==
          R"(\ufffe\uffff\ufdd0\ufdef\ud83f\udffe\udbff\udfff)");
    const auto neighbours = json::parse(R"("\ufffd\ufdcf\ufdf0\ud800\udc00")").get<std::string>();
    CHECK(interop::printable(neighbours) == neighbours);
}
