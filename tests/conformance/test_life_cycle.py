"""The reference cases of change and configuration management, and how much of the PDM Schema we have."""

import json
import re
import tempfile
import unittest
from pathlib import Path

from harness import SHARED, SOURCE_DIR, reference_tool, run, stepmap, table, to_arm, to_mim

armdiff = reference_tool("armdiff")
p21check = reference_tool("p21check")

CASES = sorted((SHARED / "cases" / "plm").glob("*.stp"))
TROLLEY = SHARED / "cases" / "plm" / "configuration.stp"


class Cases(unittest.TestCase):
    def test_reading(self) -> None:
        self.assertEqual(len(CASES), 2)
        for case in CASES:
            with self.subTest(case.name):
                actual = to_arm(case.read_bytes(), "--modules", "plm")
                self.assertEqual(armdiff.differences(json.loads(case.with_suffix(".json").read_bytes()), actual), [])
                self.assertEqual(actual["diagnostics"], [])
                self.assertEqual(stepmap("check", "--modules", "plm", case), b"0 errors, 0 warnings\n")
                self.assertEqual(stepmap("update", case, "-", given=json.dumps(actual).encode()), case.read_bytes())

    def test_writing(self) -> None:
        for case in CASES:
            expected = json.loads(case.with_suffix(".json").read_bytes())
            for protocol in ("ap242", "ap239", "ap214", "ap203"):
                with self.subTest(case.name, protocol=protocol):
                    written = to_mim(expected, "--schema", protocol, *([] if protocol == "ap242" else ["--leave-out"]))
                    self.assertEqual(p21check.faults(written.decode("ascii"), protocol), [])
                    back = to_arm(written, "--modules", "plm")
                    self.assertLessEqual({"Work_order" if "change" in case.name else "Product_configuration"}, {entry["type"] for entry in back["objects"]})
                    if protocol == "ap242":
                        self.assertEqual(armdiff.differences(expected, back), [])


class PartsLists(unittest.TestCase):
    def parts(self, *filters: str) -> str:
        rows = json.loads(stepmap("bom", TROLLEY, "--flat", "--format", "json", *filters))
        return ", ".join(f"{row['id']} x {row['quantity']}" + "?" * row.get("undecided", 0) for row in rows)

    def test_filters(self) -> None:
        standard = ["--configuration", "TR-STD"]
        self.assertEqual(self.parts(*standard, "--date", "2026-05-01", "--serial", "120", "--lot", "L-8"), "F-10 x 1, W-21 x 4, H-30 x 1")
        self.assertEqual(self.parts(*standard, "--date", "2026-03-31", "--serial", "1099", "--lot", "L-7"), "F-10 x 1, W-20 x 4, H-30 x 1, B-40 x 2, K-50 x 1")
        self.assertEqual(self.parts("--date", "2024-01-01", "--root", "T-100 rev B"), "F-10 x 1, H-30 x 1, B-40 x 2?, K-50 x 1?")

    def test_what_is_said(self) -> None:
        self.assertIn(b"[mixed-variants]", run("bom", TROLLEY).stderr)
        self.assertEqual(run("bom", TROLLEY, "--configuration", "TR-STD").stderr, b"")
        unknown = run("bom", TROLLEY, "--configuration", "TR")
        self.assertEqual(unknown.returncode, 1)
        self.assertIn(b"TR/TR-STD", unknown.stderr)
        for date in ("2026-02-30", "2026-5-1", "tomorrow"):
            self.assertEqual(run("bom", TROLLEY, "--date", date).returncode, 2)

    def test_a_limit_that_is_not_mapped_is_named(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "limited.stp")
            more = "#9001=EFFECTIVITY('x');#9002=applied_ineffectivity_assignment(#9001,(#9001));"
            file.write_text(TROLLEY.read_text().replace("DATA;", "DATA;" + more))
            self.assertIn(b"heeds no APPLIED_INEFFECTIVITY_ASSIGNMENT", run("bom", file, "--date", "2026-05-01").stderr)

    def test_show(self) -> None:
        shown = b"".join(stepmap("show", case) for case in CASES).decode()
        for piece in (
            'Changes\n  request CR-41 rev 2 "durability improvement"\n    status: issued\n',
            '      output: version B-200 "Motor bracket" rev B\n',
            'Projects\n  P-4 "Longer life"\n',
            'Configurations\n  TR-STD "Standard trolley" of TR "Workshop trolley"\n',
            'E-3 "braked units" from serial 500 to 1099: usage 6: B-40',
        ):
            self.assertIn(piece, shown)


class PdmSchema(unittest.TestCase):
    def test_each_entity_is_declared_or_listed_with_its_reason(self) -> None:
        schema = p21check.Schema("pdm")
        entities = {name for name in schema.rows if schema.kind(name) in ("entity", "abstract")}
        page = (SOURCE_DIR / "docs" / "modules.md").read_text("utf-8")
        section = page.split("## What is left of the PDM Schema")[1].split("\n## ")[0]
        listed = {name for names in re.findall(r"^\| (`.*`) \| \w.* \|$", section, re.M) for name in re.findall(r"\w+", names)}
        self.assertEqual(entities - {row[1] for row in table("mim")}, listed)


if __name__ == "__main__":
    unittest.main()
