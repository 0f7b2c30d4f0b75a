// ISO/TS 10303-1265 Envelope, and 1270 Message, which it wraps.
#include "modules/sample.hpp"

#include <doctest/doctest.h>

namespace {

namespace arm = stepmap::arm;
namespace ack = stepmap::acknowledgement;
using support::reading;
using support::sample;

const std::string envelopes = support::application + R"(
#5=PRODUCT_CONTEXT('',#1,'envelope');
#6=ENVELOPE('',$,'123','ask message read',$,(#5));
#7=ENVELOPE('',$,'246','',$,(#5));
#8=PRODUCT_RELATED_PRODUCT_CATEGORY('envelope',$,(#6,#7));
)";
const std::string mail = envelopes + R"(
#2=PRODUCT_CONTEXT('',#1,'message');
#3=STRUCTURED_MESSAGE('M1','action required',$,(#2));
#4=PRODUCT_RELATED_PRODUCT_CATEGORY('message',$,(#3));
)";
const std::string people = R"(
#30=ORGANIZATION($,'Example Pumps',$);
#31=ORGANIZATION_ROLE('Envelope recipient');
)";

} // namespace

TEST_CASE("1265 5.1.1.1 an approval covers an envelope") {
    const sample read(envelopes + R"(#20=APPROVAL_STATUS('approved');#21=APPROVAL(#20,'to send');
        #22=APPLIED_APPROVAL_ASSIGNMENT(#21,(#6));)");
    CHECK(read.at(22) == "Approval_assignment assigned_approval=#21 items=(#6)");
    CHECK(read.round_trip_faults() == "");
}

TEST_CASE("1265 5.1.2.1 an envelope has dates, and dates with times, in any role") {
    const sample read(envelopes + R"(#20=CALENDAR_DATE(2004,31,12);#21=DATE_ROLE('Envelope sent');
        #22=APPLIED_DATE_ASSIGNMENT(#20,#21,(#6));
        #23=COORDINATED_UNIVERSAL_TIME_OFFSET(9,$,.AHEAD.);#24=LOCAL_TIME(23,10,$,#23);
        #25=DATE_AND_TIME(#20,#24);#26=DATE_TIME_ROLE('archived');
        #27=APPLIED_DATE_AND_TIME_ASSIGNMENT(#25,#26,(#6,#7));)");
    CHECK(read.at(22) ==
          "Date_or_date_time_assignment assigned_date=#20 role='Envelope sent' items=(#6)");
    CHECK(read.at(27) ==
          "Date_or_date_time_assignment assigned_date=#25 role='archived' items=(#6,#7)");
    CHECK(read.round_trip_faults() == "");
}

TEST_CASE("1265 5.1.3.1 an envelope has organizations and people, in any role") {
    const sample read(envelopes + people + R"(#32=APPLIED_ORGANIZATION_ASSIGNMENT(#30,#31,(#6));)");
    CHECK(read.at(32) == "Organization_or_person_in_organization_assignment assigned_entity=#30 "
                         "role='Envelope recipient' items=(#6)");
    CHECK(read.round_trip_faults() == "");

    const sample person(envelopes + R"(#30=ORGANIZATION($,'Example Pumps',$);
        #33=PERSON('p','Doe',$,$,$,$);#34=PERSON_AND_ORGANIZATION(#33,#30);
        #35=PERSON_AND_ORGANIZATION_ROLE('Envelope sender');
        #36=APPLIED_PERSON_AND_ORGANIZATION_ASSIGNMENT(#34,#35,(#7));)");
    const std::string expected = "Organization_or_person_in_organization_assignment "
                                 "assigned_entity=#34 role='Envelope sender' items=(#7)";
    CHECK(person.at(36) == expected);
    CHECK(
        support::data_of(to_mim(person.arm)).find("=APPLIED_PERSON_AND_ORGANIZATION_ASSIGNMENT(") !=
        std::string::npos);
}

TEST_CASE("1265 5.1.4.1 properties hang on one hidden version and view") {
    const sample read(envelopes + R"(#20=PRODUCT_DEFINITION_FORMATION('',$,#6);
        #21=PRODUCT_DEFINITION_CONTEXT('',#1,'');#22=PRODUCT_DEFINITION('',$,#20,#21);
        #23=PROPERTY_DEFINITION('encoding','UTF-8',#22);#24=PROPERTY_DEFINITION('size',$,#22);)");
    CHECK(read.at(23) ==
          "Assigned_property name='encoding' description='UTF-8' described_element=#6");
    CHECK(read.types_at({20, 21, 22}) == "- - -");
    CHECK(read.round_trip_faults() == "");
    CHECK(sample(envelopes + "#23=PROPERTY_DEFINITION('size',$,#7);").at(23) ==
          "Assigned_property name='size' described_element=#7");
}

TEST_CASE("1265 5.1.5 an envelope is a product in the MIM, and no Product") {
    const sample read(envelopes);
    CHECK(read.types_at({6, 7, 8}) == "Envelope Envelope -");
    CHECK(read.round_trip_faults() == "");

    const std::string uncategorized = envelopes + "#9=ENVELOPE('',$,'9','',$,(#5));";
    CHECK(sample(uncategorized).types_at({9}) == "Envelope");
    CHECK(sample(uncategorized).reported() == "warning #9");
    CHECK(sample(uncategorized, reading::strict).types_at({9}) != "Envelope");
    CHECK(sample(envelopes + R"(#9=PRODUCT('9','',$,(#5));
        #10=PRODUCT_RELATED_PRODUCT_CATEGORY('envelope',$,(#9));)")
              .types_at({9}) == "Product");
}

TEST_CASE("1265 5.1.5.1 acknowledge is product.name, where '' is unset and any text is kept") {
    const sample read(envelopes + R"(#9=ENVELOPE('other name','other text','9','ring me','x',(#5));
        #10=PRODUCT_RELATED_PRODUCT_CATEGORY('envelope',$,(#9));)");
    CHECK(read.at(6) == "Envelope id='123' acknowledge='ask message read'");
    CHECK(read.at(7) == "Envelope id='246'");
    CHECK(read.at(9) == "Envelope id='9' acknowledge='ring me'");
}

TEST_CASE("1265 5.1.5.2 id is the third parameter, also of a complex instance") {
    support::model made;
    made.add(arm::Envelope{.id = "123", .acknowledge = ack::ask_read});
    made.add(arm::Envelope{.id = "246", .acknowledge = ack::no_reply});
    CHECK(support::difference(support::file_of(envelopes), to_mim(made)) == "");
    CHECK(sample(envelopes + "#9=(CHARACTERIZED_OBJECT('a','b')ENVELOPE()PRODUCT('9','',$,(#5)));")
              .at(9) == "Envelope id='9'");
}

TEST_CASE("1265 5.1.5.3 wrapping is a plain relationship to a structured_message") {
    const sample read(mail + "#9=PRODUCT_RELATIONSHIP('','wrapping',$,#6,#3);");
    CHECK(read.at(6) == "Envelope id='123' acknowledge='ask message read' wrapping=#3");
    CHECK(read.types_at({9}) == "-");
    CHECK(read.round_trip_faults() == "");

    SUBCASE("whatever its name, and whatever the message's context") {
        CHECK(sample(mail + R"(#9=STRUCTURED_MESSAGE('M2','',$,(#5));
            #10=PRODUCT_RELATIONSHIP('w','carries',$,#7,#9);)")
                  .at(7) == "Envelope id='246' wrapping=#9");
    }
    SUBCASE("a product that only has the context of a message is reported") {
        const sample other(mail +
                           "#9=PRODUCT('P','',$,(#2));#10=PRODUCT_RELATIONSHIP('','',$,#7,#9);");
        CHECK(other.at(7) == "Envelope id='246'");
        CHECK(other.reported() == "warning #7, note #10");
    }
    SUBCASE("a second message is reported") {
        CHECK(sample(mail + R"(#9=STRUCTURED_MESSAGE('M2','',$,(#2));
            #10=PRODUCT_RELATED_PRODUCT_CATEGORY('message',$,(#9));
            #11=PRODUCT_RELATIONSHIP('','',$,#7,#3);#12=PRODUCT_RELATIONSHIP('','',$,#7,#9);)")
                  .reported() == "warning #7");
    }
}

TEST_CASE("1265 5.1.6 an envelope_relationship wraps nothing, and joins only envelopes") {
    const sample read(mail + "#9=ENVELOPE_RELATIONSHIP('','',$,#7,#3);");
    CHECK(read.at(7) == "Envelope id='246'");
    CHECK(read.types_at({9}) == "-");
    CHECK(read.reported() == "warning #9");
}

TEST_CASE("1265 5.1.6.1 related is the receipt") {
    const sample read(envelopes + "#9=ENVELOPE_RELATIONSHIP('','',$,#6,#7);");
    CHECK(read.at(9) == "Envelope_relationship relating=#6 related=#7");
    CHECK(read.round_trip_faults() == "");
}

TEST_CASE("1265 5.1.6.2 relating is the original") {
    const sample read(envelopes + "#9=ENVELOPE_RELATIONSHIP('','',$,#7,#6);");
    CHECK(read.at(9) == "Envelope_relationship relating=#7 related=#6");
    CHECK(read.round_trip_faults() == "");
}

TEST_CASE("1265 5.1.6.3 relation_type is the relationship's name") {
    const sample read(envelopes + "#9=ENVELOPE_RELATIONSHIP('','acknowledges',$,#6,#7);");
    CHECK(read.at(9) ==
          "Envelope_relationship relating=#6 related=#7 relation_type='acknowledges'");
    CHECK(read.round_trip_faults() == "");
}

TEST_CASE("1265 annexes A and B: short names and object identifiers") {
    const sample read(envelopes + "#9=ENVLP('',$,'9','',$,(#5));#10=ENVRLT('','',$,#6,#9);");
    CHECK(read.types_at({9, 10}) == "Envelope Envelope_relationship");
    using module = stepmap::modules::envelope;
    CHECK(module::part == 1265);
    CHECK(module::identifiers.document == "{ iso standard 10303 part(1265) version(1) }");
    CHECK(module::identifiers.arm ==
          "{ iso standard 10303 part(1265) version(1) schema(1) envelope-arm(1) }");
    CHECK(module::identifiers.mim ==
          "{ iso standard 10303 part(1265) version(1) schema(1) envelope-mim(2) }");
}

TEST_CASE("1265 each request has its reply for success and for failure") {
    const auto answer = [](const char* request, ack::outcome result) {
        support::model made;
        const auto sent = made.add(arm::Envelope{.id = "1", .acknowledge = request});
        arm::ref<arm::Envelope> receipt;
        if (!support::refusal([&] { receipt = ack::reply(made, sent, "2", result); }).empty())
            return "refused, leaving " + std::to_string(made.size());
        const auto link = made[made.refs<arm::Envelope_relationship>()[0]];
        CHECK((link.relating == sent && link.related == receipt && !made[receipt].wrapping));
        CHECK(link.relation_type == "acknowledges");
        return made[receipt].acknowledge.value_or("");
    };
    CHECK(answer("ask message arrival", ack::outcome::success) == "acknowledge arrival");
    CHECK(answer("ask message arrival", ack::outcome::undelivered) == "delivery failure");
    CHECK(answer("ask message arrival", ack::outcome::corrupt) == "refused, leaving 1");
    CHECK(answer("ask message read", ack::outcome::success) == "acknowledge read");
    CHECK(answer("ask message read", ack::outcome::corrupt) == "contents corrupt");
    CHECK(answer("ask message read", ack::outcome::undelivered) == "delivery failure");
    CHECK(answer("", ack::outcome::success) == "refused, leaving 1");
    CHECK(answer("acknowledge read", ack::outcome::success) == "refused, leaving 1");
}

TEST_CASE("1265 an envelope awaits one reply for each recipient") {
    sample read(envelopes + people + R"(#32=APPLIED_ORGANIZATION_ASSIGNMENT(#30,#31,(#6,#7));
        #33=ORGANIZATION($,'Example Valves',$);#34=APPLIED_ORGANIZATION_ASSIGNMENT(#33,#31,(#6));
        #35=ORGANIZATION_ROLE('Envelope sender');
        #36=APPLIED_ORGANIZATION_ASSIGNMENT(#33,#35,(#6));)");
    const std::vector sent{read.ref<arm::Envelope>(6)};
    CHECK((ack::awaiting_reply(read.arm) == sent));
    ack::reply(read.arm, sent[0], "r1");
    CHECK((ack::awaiting_reply(read.arm) == sent));
    ack::reply(read.arm, sent[0], "r2", ack::outcome::undelivered);
    CHECK(ack::awaiting_reply(read.arm).empty());
}

TEST_CASE("1265 4.3.1 a reply counts once, and so does a recipient") {
    const std::string answered = envelopes + people + R"(
        #11=ENVELOPE('',$,'r','acknowledge read',$,(#5));#12=ENVELOPE_RELATIONSHIP('','',$,#6,#11);
        #32=APPLIED_ORGANIZATION_ASSIGNMENT(#30,#31,(#6));)";
    const sample linked_twice(answered + R"(#13=ENVELOPE_RELATIONSHIP('','again',$,#6,#11);
        #33=ORGANIZATION($,'Example Valves',$);#34=APPLIED_ORGANIZATION_ASSIGNMENT(#33,#31,(#6));)");
    CHECK(ack::exchanges(linked_twice.arm).at(0).replies.size() == 1);
    CHECK(ack::awaiting_reply(linked_twice.arm).size() == 1);

    const sample assigned_twice(answered + "#33=APPLIED_ORGANIZATION_ASSIGNMENT(#30,#31,(#7,#6));");
    CHECK(ack::exchanges(assigned_twice.arm).at(0).recipients == 1);
    CHECK(ack::awaiting_reply(assigned_twice.arm).empty());
}

TEST_CASE("1265 4.3.2 a reply is the related end of a link to its original") {
    const auto breaches = [](const std::string& value, const std::string& links) {
        return support::labels(ack::breaches(sample(mail + R"(
            #9=PRODUCT_RELATIONSHIP('','',$,#6,#3);#10=PRODUCT_RELATIONSHIP('','',$,#7,#3);
            #11=ENVELOPE('',$,'r',')" + value + "',$,(#5));" +
                                                    links)
                                                 .arm));
    };
    const std::string link = "#12=ENVELOPE_RELATIONSHIP('','',$,#6,#11);";
    CHECK(breaches("acknowledge read", "") == "unlinked-reply");
    CHECK(breaches("acknowledge read", "#12=ENVELOPE_RELATIONSHIP('','',$,#99,#11);") ==
          "unlinked-reply");
    CHECK(breaches("acknowledge read", "#12=ENVELOPE_RELATIONSHIP('','',$,#11,#6);") ==
          "reversed-reply");
    CHECK(breaches("contents corrupt",
                   link + "#13=ENVELOPE_RELATIONSHIP('','sent again',$,#11,#7);") == "");
    CHECK(breaches("delivery failure", link).empty());
    CHECK(breaches("acknowledge arrival", link + "#13=ENVELOPE_RELATIONSHIP('','',$,#6,#11);") ==
          "unasked-reply");
}

TEST_CASE("1265 breaches of the protocol are warnings, and only on request") {
    const std::string both = mail + R"(#9=PRODUCT_RELATIONSHIP('','',$,#6,#3);
        #10=PRODUCT_RELATIONSHIP('','',$,#7,#3);
        #12=PRODUCT_RELATED_PRODUCT_CATEGORY('envelope',$,(#11));
        #13=ENVELOPE_RELATIONSHIP('','any name',$,#6,#11);)";
    const auto breaches = [&](const std::string& id_and_value, const char* more = "") {
        const sample read(both + "#11=ENVELOPE('',$," + id_and_value + ",$,(#5));" + more);
        CHECK(read.broken_rules() == "");
        CHECK_FALSE(has_errors(ack::breaches(read.arm)));
        return support::labels(ack::breaches(read.arm));
    };
    CHECK(breaches("'3','acknowledge read'") == "");
    CHECK(breaches("'123','acknowledge read'") == "repeated-envelope-id");
    CHECK(breaches("'3','acknowledge arrival'") == "unasked-reply");
    CHECK(breaches("'3','Acknowledge Read'") == "unknown-acknowledge");
    CHECK(breaches("'3',''") == "empty-envelope");
    CHECK(breaches("'3','acknowledge read'", "#14=PRODUCT_RELATIONSHIP('','',$,#11,#3);") ==
          "reply-wraps-message");
}

TEST_CASE("1270 the items of a message's contents are told by name") {
    const std::string contents = mail + R"(#20=MESSAGE_CONTENTS_GROUP('',$);
        #21=CONTAINING_MESSAGE(#20,(#3));#22=MESSAGE_CONTENTS_ASSIGNMENT(#20,(#23));
        #24=REPRESENTATION_CONTEXT('','message content item');
        #26=DESCRIPTIVE_REPRESENTATION_ITEM('message content item type','log');)";
    const sample printed(contents + R"(#23=REPRESENTATION('',(#25,#26,#27),#24);
        #25=DESCRIPTIVE_REPRESENTATION_ITEM('message content item identifer','L-42');
        #27=DESCRIPTIVE_REPRESENTATION_ITEM('message content access comment','attached');)");
    CHECK(printed.at(3) == "Message id='M1' message_type='action required' contains=(#23)");
    CHECK(printed.at(23) ==
          "Content_item item_identifier='L-42' item_type='log' access_comment='attached'");
    CHECK(printed.round_trip_faults() == "");
    CHECK(sample(contents + R"(#23=REPRESENTATION('',(#26,#25),#24);
        #25=DESCRIPTIVE_REPRESENTATION_ITEM('message content item identifier','L-42');)")
              .at(23) == "Content_item item_identifier='L-42' item_type='log'");
}

TEST_CASE("1270 where anyone can be assigned to a message, one role marks its definer") {
    const sample read(mail + people + R"(#32=APPLIED_ORGANIZATION_ASSIGNMENT(#30,#31,(#3));
        #33=ORGANIZATION($,'Example Valves',$);#34=ORGANIZATION_ROLE('message definer');
        #35=APPLIED_ORGANIZATION_ASSIGNMENT(#33,#34,(#3));)");
    CHECK(read.at(3) == "Message id='M1' message_type='action required' defined_by=(#33)");
    CHECK(read.types_at({32, 35}) == "Organization_or_person_in_organization_assignment -");
    CHECK(read.round_trip_faults() == "");
}

TEST_CASE("1270 messages are related, classified and in states") {
    const std::string second = "#9=STRUCTURED_MESSAGE('M2','',$,(#2));";
    const sample related(mail + second + "#10=MESSAGE_RELATIONSHIP('','replaces',$,#3,#9);");
    CHECK(related.at(10) == "Message_relationship relating=#3 related=#9 relation_type='replaces'");
    CHECK(related.reported() == "warning #9");

    const sample read(mail + R"(#20=SECURITY_CLASSIFICATION_LEVEL('secret');
        #21=SECURITY_CLASSIFICATION('','',#20);
        #22=APPLIED_SECURITY_CLASSIFICATION_ASSIGNMENT(#21,(#3));
        #23=STATE_OBSERVED('draft',$);#24=STATE_PREDICTED('sent',$);
        #25=STATE_OBSERVED_ROLE('now',$);
        #26=APPLIED_STATE_OBSERVED_ASSIGNMENT(#23,#25,(#3));)");
    CHECK(read.at(21) == "Security_classification classification_level='secret'");
    CHECK(read.types_at({23, 24}) == "State_observed State_predicted");
    CHECK(read.at(26) == "Applied_state_assignment described_state=#23 assigned_to=#3 role=#25");
    CHECK(read.round_trip_faults() == "");
}
