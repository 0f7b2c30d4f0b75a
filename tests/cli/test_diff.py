"""`diff`, and what `show` says for an engineer."""

import json
import unittest

from program import ProgramTest, part21


class Diff(ProgramTest):
    def test_the_status_tells_whether_they_differ(self) -> None:
        self.assertEqual(self.stepmap("diff", "gearbox.stp", "gearbox.stp").out, "")
        self.assertEqual(json.loads(self.stepmap("diff", "pump.stp", "pump.stp", "--format", "json").out), [])
        self.stepmap("diff", "gearbox.stp", "pump.stp", status=1)
        self.assertIn("none.stp", self.stepmap("diff", "gearbox.stp", "none.stp", status=2).err)
        cut = self.save("cut.stp", self.read("pump.stp")[:900])
        for pair in (["gearbox.stp", cut], [cut, "gearbox.stp"]):
            self.assertRegex(self.stepmap("diff", *pair, status=2).err, r"^cut.stp:.*\[syntax\]")

    def test_one_revision_is_one_row(self) -> None:
        edited = self.gearbox_with("('C',", "('=D',")
        row = {"change": "changed", "type": "Part_version", "object": 'A-100 "Shaft" rev =D', "attribute": "id", "old": "C", "new": "=D"}
        self.assertEqual(json.loads(self.stepmap("diff", "gearbox.stp", edited, "--format", "json", status=1).out), [row])
        self.assertTrue(self.stepmap("diff", "gearbox.stp", edited, "--format", "csv", status=1).out.endswith(',id,C,"\'=D"\r\n'))

    def test_one_change_among_objects_that_look_alike(self) -> None:
        people = "".join(f"#{n}=PERSON('p','Doe',$,$,$,$);" for n in range(1, 3000))
        old, new = self.save("a.stp", part21(people)), self.save("b.stp", part21(people.replace("Doe", "Roe", 1)))
        rows = json.loads(self.stepmap("diff", old, new, "--format", "json", status=1).out)
        self.assertEqual([(row["old"], row["new"]) for row in rows], [("Doe", "Roe")])


class Show(ProgramTest):
    def test_occurrences_are_named_and_other_files_marked(self) -> None:
        shown = self.stepmap("show", "pump.stp").out
        self.assertIn('2 x S-6 "Screw" rev A: left screw, right screw\n', shown)
        self.assertIn('1 x M-3 "Motor" rev C (defined in motor.stp)', shown)

    def test_parts_of_one_name_are_told_apart(self) -> None:
        shown = self.stepmap("show", self.gearbox_with("'H-200','Housing'", "'A-100','Shaft'")).out
        self.assertIn('1 x A-100 "Shaft" (#13) rev A', shown)
        self.assertIn('2 x A-100 "Shaft" (#19) rev C', shown)

    def test_empty_people_are_summed_up(self) -> None:
        data = "#1=APPLICATION_CONTEXT('a');#2=PRODUCT_CONTEXT('',#1,'m');#3=PERSON_AND_ORGANIZATION_ROLE('design_owner');"
        for n in range(10, 100, 10):
            data += (
                f"#{n}=PRODUCT('P{n}','','',(#2));#{n + 1}=PERSON('{n}','','',$,$,$);#{n + 2}=ORGANIZATION('','','');"
                f"#{n + 3}=PERSON_AND_ORGANIZATION(#{n + 1},#{n + 2});#{n + 4}=CC_DESIGN_PERSON_AND_ORGANIZATION_ASSIGNMENT(#{n + 3},#3,(#{n}));"
            )
        self.assertIn("People\n  (unnamed) of (unnamed) (9 alike)\n    design_owner: 9 products\n", self.stepmap("show", self.save("a.stp", part21(data))).out)


if __name__ == "__main__":
    unittest.main()
