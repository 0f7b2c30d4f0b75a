"""The parts list in each of its forms, and the files that it follows."""

import csv
import io
import json
import os
import unittest

from program import Document, ProgramTest, find, part21


class Bom(ProgramTest):
    def rows(self, *arguments: str) -> list[Document]:
        return json.loads(self.stepmap("bom", "--format", "json", *arguments).out)

    def pump_with(self, old: str, new: str, name: str = "edited.stp") -> str:
        return self.save(name, self.read("pump.stp").replace(old, new))

    def test_a_row_has_what_is_known(self) -> None:
        root, housing, _, screws, motor = self.rows("pump.stp")
        self.assertEqual(root, {"level": 0, "id": "P-1", "name": "Pump", "version": "A", "quantity": 1, "leaf": False, "volume_mm3": 1081000})
        self.assertEqual([housing[m] for m in ("material", "mass_kg", "mass_is_derived")], ["Cast iron", 3.6, True])
        self.assertEqual((screws["quantity"], screws["mass_kg"]), (2, 0.00785))
        self.assertEqual((motor["defined_in"], motor["leaf"]), ("motor.stp", True))

    def test_following_completes_the_mass_and_the_placements(self) -> None:
        root, *_, rotor = self.rows("pump.stp", "--follow", "--occurrences")
        self.assertAlmostEqual(root["mass_kg"], 3.6 + 0.4 + 2 * 0.00785 + 2.5 + 1.2)
        self.assertEqual(rotor["matrix"], [0, 0, 1, 75, 0, -1, 0, 0, 1, 0, 0, 40])
        self.assertEqual((rotor["usage"], rotor["usage_name"], rotor["level"]), (1010, "rotor", 2))

    def test_totals_are_multiplied_through_the_levels(self) -> None:
        flat = self.rows("gearbox.stp", "--flat")
        self.assertEqual({row["id"]: row["quantity"] for row in flat}, {"H-200": 1, "S-10": 2, "A-100": 2, "B-6204": 4})
        self.assertFalse(any("level" in row for row in flat))

    def test_an_unknown_position_has_no_matrix(self) -> None:
        self.assertEqual(["matrix" in row for row in self.rows("gearbox.stp", "--occurrences")], [True] + [False] * 7)

    def test_csv_is_safe_in_a_spreadsheet(self) -> None:
        for written, cell in [("=1+1", "'=1+1"), (" @x", "' @x"), ("-2", "'-2"), ('a,"b"', 'a,"b"'), ("\\X\\F6\\X\\0A", "ö\\u000a")]:
            text = self.stepmap("bom", self.pump_with("'Cover'", f"'{written}'"), "--format", "csv", "--occurrences").out
            self.assertTrue(text.startswith("\ufefflevel,id,") and text.endswith("\r\n"))
            rows = list(csv.DictReader(io.StringIO(text[1:], newline="")))
            self.assertEqual((rows[2]["name"], rows[2]["matrix_34"], rows[3]["matrix_14"]), (cell, "80", "-40"))

    def test_json_keeps_any_text(self) -> None:
        self.assertEqual(self.rows(self.pump_with("'Cover'", r"""'"\\\X\1B'"""))[2]["name"], '"\\\x1b')

    def test_only_the_folder_is_open(self) -> None:
        (self.folder / "in" / "sub").mkdir(parents=True)
        self.save("in/sub/m.stp", self.read("motor.stp"))
        cases = [
            ("sub\\\\m.stp", ""),
            ("sub/../sub/m.stp", ""),
            ("gone.stp", "missing-file"),
            ("sub", "missing-file"),
            ("../motor.stp", "refused-file"),
            ("../gone.stp", "refused-file"),
            ((self.folder / "motor.stp").as_posix(), "refused-file"),
            ("C:\\\\m.stp", "refused-file"),
            ("file:m.stp", "refused-file"),
        ]
        if os.name == "posix":
            (self.folder / "in" / "link.stp").symlink_to(self.folder / "motor.stp")
            cases.append(("link.stp", "refused-file"))
        for name, code in cases:
            with self.subTest(name):
                top = self.pump_with("motor.stp", name, "in/top.stp")
                done = self.stepmap("bom", top, "--follow")
                self.assertEqual(done.err.rpartition("[")[2][:-2], code)
                self.assertEqual(("Rotor" in done.out, "Screw" in done.out), (not code, True))
                if name.endswith(("motor.stp", "link.stp")):
                    self.assertIn("Rotor", self.stepmap("bom", top, "--follow", "--allow-outside").out)

    def test_a_list_without_end_stops_at_the_limit(self) -> None:
        data = "#1=APPLICATION_CONTEXT('');#2=PRODUCT_CONTEXT('',#1,'');#3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');"
        for n in range(10, 20_000, 10):
            data += f"#{n}=PRODUCT('{n}','',$,(#2));#{n + 1}=PRODUCT_DEFINITION_FORMATION('',$,#{n});#{n + 2}=PRODUCT_DEFINITION('v',$,#{n + 1},#3);\n"
            for k in (3, 4) if n > 10 else ():
                data += f"#{n + k}=NEXT_ASSEMBLY_USAGE_OCCURRENCE('{k}','',$,#{n - 8},#{n + 2},$);"
        name = self.save("deep.stp", part21(data))
        done = self.stepmap("bom", name, "--occurrences", "--format", "json", "--max-rows", "5000", status=1)
        self.assertEqual(len(json.loads(done.out)), 5000)
        self.assertIn("[limit-rows]", done.err)
        flat = self.rows(name, "--flat")
        self.assertEqual((flat[9]["quantity"], "quantity" in flat[-1]), (1024, False))

    def test_wrong_calls(self) -> None:
        for options in (["--flat", "--occurrences"], ["--allow-outside"], ["--format", "xml"], ["--modules", "pdm"]):
            self.stepmap("bom", "pump.stp", *options, status=2)


class Modules(ProgramTest):
    def plm(self) -> Document:
        return json.loads(self.stepmap("to-arm", "--modules", "plm", "pump.stp").out)

    def test_shapes_are_read_on_request(self) -> None:
        for command in ("summary", "to-arm", "graph"):
            self.assertNotIn("Item_shape", self.stepmap(command, "pump.stp").out)
            self.assertIn("Item_shape", self.stepmap(command, "--modules", "plm", "pump.stp").out)
        self.assertIn("It gives Item_shape", self.stepmap("explain", "--modules", "plm", "pump.stp", "#103").out)
        broken = self.save("broken.stp", self.read("pump.stp").replace("(1.,0.,0.)", "(0.,0.,0.)"))
        self.stepmap("check", broken)
        self.assertIn("direction.WR1", self.stepmap("check", "--modules", "plm", broken, status=1).err)

    def test_json_of_either_schema_is_written_and_checked(self) -> None:
        document = self.plm()
        self.assertEqual(document["modules"], "plm")
        for given in (document, {"objects": document["objects"]}):
            self.stepmap("check", "-", stdin=json.dumps(given))
            self.stepmap("to-mim", "-", "--schema", "ap242", "-o", "new.stp", stdin=json.dumps(given))
            self.assertEqual(*(self.stepmap("bom", name).out for name in ("new.stp", "pump.stp")))

    def test_a_removal_needs_the_cascade_which_lists_what_went(self) -> None:
        document = self.plm()
        document["objects"].remove(find(document, "Next_assembly_usage", relation_type="left screw"))
        self.stepmap("update", "pump.stp", "-", stdin=json.dumps(document), status=1)
        done = self.stepmap("update", "--cascade", "pump.stp", "-", stdin=json.dumps(document))
        for number in range(1020, 1027):
            self.assertNotIn(f"#{number}", done.out)
            self.assertRegex(done.err, rf"pump.stp:{self.line_of('pump.stp', f'#{number}=')}: note: #{number} .*\[erased\]")
        self.assertRegex(done.err, r"#105 Geometric_model \d+: loses Axis_placement_3d \d+ \[taken-out\]")
        self.assertIn("'volume measure' of 'P-1' is no longer true", done.err)


if __name__ == "__main__":
    unittest.main()
