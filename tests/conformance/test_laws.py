"""Random models and random edits, held against the independent checker."""

import tempfile
import unittest
from collections import Counter
from pathlib import Path

from harness import SHARED, reference_tool, tool_output

p21check = reference_tool("p21check")


def faults(file: Path) -> Counter[str]:
    return Counter(p21check.faults(file.read_bytes().decode("latin-1")))


def allows_item(text: str, fault: str) -> bool:
    """The checker's default has the SELECTs of AP239 and AP242. Some items only AP214 takes."""
    instance, found = fault.split()[0], fault.split()[-1]
    theirs = [other for other in p21check.faults(text, "ap214") if other.startswith(instance)]
    return ".items: expected" in fault and not any(found in f or "no entity" in f for f in theirs)


class Laws(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def test_every_entity_is_written_without_a_fault(self) -> None:
        tool_output("tool_random_files", "models", self.folder, 1)
        written = sorted(self.folder.iterdir())
        self.assertGreater(len(written), 90)
        for file in written:
            with self.subTest(file.name):
                self.assertEqual([f for f in faults(file) if not allows_item(file.read_text("latin-1"), f)], [])

    def test_edits_bring_no_fault_to_real_files(self) -> None:
        originals = sorted((SHARED / "corpus").glob("*.stp"))
        made = tool_output("tool_random_files", "edits", self.folder, 1, *originals).split()
        self.assertGreater(sum(map(int, made)), 3 * len(originals))
        for original in originals:
            with self.subTest(original.name):
                self.assertEqual(faults(self.folder / original.name) - faults(original), Counter())


if __name__ == "__main__":
    unittest.main()
