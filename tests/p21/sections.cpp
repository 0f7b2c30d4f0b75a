#include "samples.hpp"

#include <stepmap/mim/detail/store/store.hpp>

#include <doctest/doctest.h>

#include <string>
#include <vector>

using namespace stepmap;
using namespace p21_test;

namespace {

// The sections begin on line 7.
std::string file_after(const std::string& sections, const std::string& data) {
    return replaced(file_with(data), "DATA;", sections + "DATA;");
}

} // namespace

TEST_CASE("anchors and external references are told apart") {
    mim::model file = p21::read_string(
        file_after("ANCHOR;\n<shaft>=#1;\n<pair>=(#2,'#8',<x#9>,#PI,@5){by:#3};\nENDSEC;\n"
                   "REFERENCE;\n#4 = <gear.stp#body>;\n@5=<gear.stp#teeth>;\nENDSEC;\n",
                   "#1=A(#4);\n"));
    const auto& store = mim::detail::store_of(file);
    std::string anchors;
    for (const auto& anchor : store.anchors())
        anchors += std::string(anchor.name) + '#' + std::to_string(anchor.id) + ':' +
                   std::to_string(store.place(anchor).line) + ' ';
    CHECK(anchors == "shaft#1:8 pair#2:9 pair#3:9 ");
    CHECK(store.external_name(4) == "gear.stp#body");
    CHECK(store.external_name(2).empty());
    CHECK(store.external_name(5).empty());
    CHECK(file.add({"b", {}}) == 6);
}

TEST_CASE("an id that the REFERENCE section defines is defined nowhere else") {
    for (const char* entries :
         {"#1=<a>;\n", "#2=<a>;#02=<b>;\n", "@1=<a>;\n", "@2=<a>;#2=<a>;\n"}) {
        INFO(std::string(entries));
        const diagnostic twice = refusal_of(
            file_after("REFERENCE;\n" + std::string(entries) + "ENDSEC;\n", "#1=A();\n"));
        CHECK(twice.code == "duplicate-id");
        CHECK(mentions(twice, "lines 8 and"));
    }
}

TEST_CASE("new instances go to the section of their schema") {
    const std::string text =
        replaced(file_with("#1=A();\n#2=A();\nENDSEC;\nDATA('two',('LOOMS'));\n#3=B();\n#4=B();\n"),
                 "DATA;", "DATA /**/ ('one',('Mills { 1 2 }'));");
    mim::model file = p21::read_string(text);
    auto& store = mim::detail::store_of(file);
    CHECK(store.section_schemas() == std::vector<std::string>{"MILLS { 1 2 }", "LOOMS"});
    file.add({"last", {}});
    CHECK(store.add_to_section_of("mills"));
    CHECK(!store.add_to_section_of("KILNS"));
    file.add({"first", {}});
    file.erase(2);
    file.replace(3, {"c", {}});
    CHECK(p21::write_string(file) == replaced(replaced(text, "#2=A();", "#6=FIRST();"),
                                              "B();\n#4=B();", "C();\n#4=B();\n#5=LAST();"));
}
