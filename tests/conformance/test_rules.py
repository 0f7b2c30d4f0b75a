"""`stepmap check` names each formal rule of the five standards that a file breaks."""

import json
import unittest

from harness import add, objects, part21, run, to_arm

DOCUMENT = """#1=APPLICATION_CONTEXT('x');#2=PRODUCT_CONTEXT('',#1,'');#3=PRODUCT('D','',$,(#2));
#4=PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(#3));#5=PRODUCT_DEFINITION_FORMATION('A',$,#3);
#6=PRODUCT_DEFINITION_CONTEXT('digital document definition',#1,'');
#7=PRODUCT_DEFINITION('v',$,#5,#6);#8=DOCUMENT_TYPE('');#9=DOCUMENT_FILE('f','',$,#8,'',$);
#10=DOCUMENT_REPRESENTATION_TYPE('digital',#9);
"""
PLIB = """#20=KNOWN_SOURCE(IDENTIFIER(''),'ISO 13584 library');#21=IDENTIFICATION_ROLE('version',$);
#22=EXTERNALLY_DEFINED_CLASS('C',$,IDENTIFIER('C'),#20);#23=ORGANIZATION('S','',$);
#24=ORGANIZATION_ROLE('class supplier');#25=APPLIED_ORGANIZATION_ASSIGNMENT(#23,#24,(#22));
#26=EXTERNALLY_DEFINED_GENERAL_PROPERTY('','',$,IDENTIFIER('P'),#20);
#27=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('1',#21,#20,(#22,#26));
#28=EXTERNALLY_DEFINED_ITEM_RELATIONSHIP('name scope',$,#26,#22);
"""
DATE = """#30=CALENDAR_DATE(2024,29,2);#31=DATE_ROLE('made');
#32=APPLIED_DATE_ASSIGNMENT(#30,#31,(#3));#33=DESCRIPTION_ATTRIBUTE('',#31);
"""
CLASS = "#40=CLASS_OF_PERSON('P','w',$,'w',$);#41=ID_ATTRIBUTE('P',#40);\n"
VALID = DOCUMENT + PLIB + DATE + CLASS

# The rule, the instance that breaks it, and the change to the valid file that makes it do so.
BREACHES = [
    ("document_definition_constraint.WR1", 7, "'digital document definition'", "'other'"),
    ("external_version_assignments_are_valid.WR1", 27, "(#22,#26)", "(#22,#26,#9)"),
    ("plib_property_reference_requires_name_scope.WR1", 26, "'name scope'", "'other'"),
    ("plib_property_reference_requires_version.WR1", 26, "(#22,#26)", "(#22)"),
    ("document_file.WR1", 9, "#8,'',$", "#8,'name',$"),
    ("document_file.WR2", 9, "#8,'',$", "#8,'','text'"),
    ("document_file.WR3", 9, "'digital',#9", "'other',#9"),
    ("calendar_date.WR1", 30, "2024,29,2", "2023,29,2"),
    ("date_role.WR1", 31, "#33=", "#34=DESCRIPTION_ATTRIBUTE('',#31);#33="),
    ("group.WR1", 40, "#41=", "#42=ID_ATTRIBUTE('Q',#40);#41="),
]


class Rules(unittest.TestCase):
    def test_the_valid_file_passes(self) -> None:
        done = run("check", "--strict", "-", given=part21(VALID))
        self.assertEqual((done.returncode, done.stderr), (0, b""))

    def test_each_breach_is_an_error_with_rule_and_instance(self) -> None:
        for rule, instance, valid, broken in BREACHES:
            with self.subTest(rule):
                done = run("check", "-", given=part21(VALID.replace(valid, broken)))
                self.assertEqual(done.returncode, 1)
                self.assertRegex(done.stderr.decode(), rf"error: .*#{instance}\b.*{rule}")

    def test_a_rule_that_only_an_arm_can_break_stops_the_writing(self) -> None:
        document = to_arm(part21(VALID))
        file = {"key": objects(document, "Digital_file")[0]["key"]}
        add(document, "Document_location_identification", source_id="", source_type="", item=file)
        done = run("to-mim", "-", given=json.dumps(document).encode())
        self.assertEqual((done.returncode, done.stdout), (1, b""))
        self.assertIn("Document_location_identification.WR1", done.stderr.decode())


if __name__ == "__main__":
    unittest.main()
