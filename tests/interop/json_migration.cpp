// Each document is what version 0.1 gave for the file, with one edit.
#include "editing/sample.hpp"

#include <stepmap/interop/json.hpp>

#include <doctest/doctest.h>

namespace {

using namespace stepmap;

std::string updated(const std::string& data, const char* old_json) {
    mim::model file = support::file_of(data);
    support::model model = to_arm<support::pdm>(file);
    const auto document = interop::parse_json(old_json);
    interop::check_source(document, file, model);
    interop::apply_json(model, document);
    update(file, model);
    return support::data_of(file);
}

TEST_CASE("old JSON applies though an object of it is now left out") {
    const std::string odd =
        "#1=LUNAR_DATE(5,6);#2=DATE_ROLE('due');#3=APPLIED_DATE_ASSIGNMENT(#1,#2,(#5));\n";
    const char* const edited = R"({"objects": [
 {"key": 1, "type": "Date_or_date_time_assignment", "instance": 3,
  "attributes": {"role": "due", "items": [{"key": 3}]}},
 {"key": 2, "type": "Organization", "instance": 4, "attributes": {"name": "New"}},
 {"key": 3, "type": "Product", "instance": 5, "attributes": {"id": "P"}}]})";
    const std::string rest =
        "#5=PRODUCT('P','',$,(#6));#6=PRODUCT_CONTEXT('',#7,'');#7=APPLICATION_CONTEXT('');\n";
    CHECK(updated(odd + "#4=ORGANIZATION($,'Old',$);" + rest, edited) ==
          odd + "#4=ORGANIZATION($,'New',$);" + rest);
    // Other differences still tell of another file.
    CHECK(support::labels(support::refusal([&] {
              updated(odd + "#9=ORGANIZATION($,'Old',$);" + rest, edited);
          })) == "wrong-source");
}

TEST_CASE("old JSON that changes or removes an object which is now left out is refused") {
    const std::string data =
        "#1=LUNAR_DATE(5,6);#2=DATE_ROLE('due');#3=APPLIED_DATE_ASSIGNMENT(#1,#2,(#4));#4=CONTRACT('Old','',#5);#5=CONTRACT_TYPE('k');\n";
    const std::string deal =
        R"({"key": 2, "type": "Contract", "instance": 4, "attributes": {"id": "Old", "purpose": "", "kind": "k"}})";
    for (
        const std::string& objects :
        {deal,
         deal +
             R"(, {"key": 1, "type": "Date_or_date_time_assignment", "attributes": {"role": "paid", "items": [{"key": 2}]}})"})
        CHECK(support::labels(support::refusal([&] {
                  updated(data, ("{\"objects\": [" + objects + "]}").c_str());
              })) == "wrong-source");
}

TEST_CASE("a new key in old JSON does not name an object that has come to light") {
    const std::string data =
        "#1=IDENTIFICATION_ROLE('r',$);#2=EXTERNAL_SOURCE(IDENTIFIER('own'));\n"
        "#3=EXTERNAL_SOURCE(IDENTIFIER('other'));#4=EXTERNALLY_DEFINED_GENERAL_PROPERTY('G','gloss',$,IDENTIFIER('7'),#6);\n"
        "#5=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('7',#1,#3,(#4));#6=EXTERNAL_SOURCE(IDENTIFIER('last'));\n";
    CHECK(updated(data, R"({"objects": [
 {"key": 1, "type": "External_source", "instance": 2, "attributes": {"id": "own"}},
 {"key": 2, "type": "External_source", "instance": 3, "attributes": {"id": "other"}},
 {"key": 3, "type": "External_library_property", "instance": 4,
  "attributes": {"id": "G", "property_type": "gloss", "external_id": "7", "source": {"key": 2}}},
 {"key": 4, "type": "External_source", "attributes": {"id": "new"}}]})") ==
          data + "#7=EXTERNAL_SOURCE(IDENTIFIER('new'));\n");
}

TEST_CASE("a print directive that old JSON shows is no edit") {
    const std::string data = "#1=ORGANIZATION($,'Ya\\N\\rd',$);\n";
    CHECK(
        updated(
            data,
            R"({"objects": [{"key": 1, "type": "Organization", "attributes": {"name": "Ya\\N\\rd"}}]})") ==
        data);
}

TEST_CASE("old JSON does not remove a source that it could not show") {
    const std::string property =
        "#1=EXTERNAL_SOURCE(IDENTIFIER('own'));#2=EXTERNAL_SOURCE(IDENTIFIER('other'));\n"
        "#3=EXTERNALLY_DEFINED_GENERAL_PROPERTY('G','gloss',$,IDENTIFIER('7'),#1);\n"
        "#4=IDENTIFICATION_ROLE('source',$);#5=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('7',#4,#2,(#3));\n";
    CHECK(updated(property + "#6=ORGANIZATION($,'Old',$);\n", R"({"objects": [
 {"key": 1, "type": "External_source", "instance": 2, "attributes": {"id": "other"}},
 {"key": 2, "type": "External_library_property", "instance": 3,
  "attributes": {"id": "G", "property_type": "gloss", "external_id": "7", "source": {"key": 1}}},
 {"key": 3, "type": "Organization", "instance": 6, "attributes": {"name": "New"}}]})") ==
          property + "#6=ORGANIZATION($,'New',$);\n");
}

TEST_CASE("old JSON does not remove what short names hid from it") {
    CHECK(updated("#1=ORGNZT($,'Old',$);\n", R"({"diagnostics": [{"code": "unknown-short-name"}],
 "objects": [{"key": 1, "type": "Organization", "attributes": {"name": "New"}}]})") ==
          "#1=ORGNZT($,'Old',$);\n#2=ORGANIZATION($,'New',$);\n");
}

} // namespace
