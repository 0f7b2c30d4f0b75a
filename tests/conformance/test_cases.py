"""The reference case of each of the five standards, in both directions."""

import json
import unittest

from harness import SHARED, reference_tool, run, to_arm, to_mim

armdiff = reference_tool("armdiff")
p21check = reference_tool("p21check")

CASES = sorted((SHARED / "cases").glob("*.stp"))
PROTOCOL_OF = {"1014": "ap239", "1123": "ap242", "1129": "ap242", "1265": "ap239"}


class Cases(unittest.TestCase):
    def test_there_is_one_for_each_standard(self) -> None:
        self.assertEqual(
            [case.name[:4] for case in CASES], ["1014", "1123", "1129", "1188", "1265"]
        )

    def test_reading(self) -> None:
        for case in CASES:
            expected = json.loads(case.with_suffix(".json").read_bytes())
            for options in ([], ["--strict"]):
                with self.subTest(case.name, options=options):
                    actual = to_arm(case.read_bytes(), *options)
                    self.assertEqual(armdiff.differences(expected, actual), [])
                    self.assertEqual(actual["diagnostics"], [])
                    self.assertEqual(run("check", *options, case).returncode, 0)

    def test_writing(self) -> None:
        for case in CASES:
            expected = json.loads(case.with_suffix(".json").read_bytes())
            for protocol in {None, PROTOCOL_OF.get(case.name[:4])}:
                with self.subTest(case.name, protocol=protocol):
                    written = to_mim(expected, *(["--schema", protocol] if protocol else []))
                    self.assertEqual(p21check.faults(written.decode("ascii"), protocol), [])
                    self.assertEqual(armdiff.differences(expected, to_arm(written, "--strict")), [])


if __name__ == "__main__":
    unittest.main()
