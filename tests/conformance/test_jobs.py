"""Releasing and comparing, on each real file."""

import json
import random
import re
import subprocess
import tempfile
import unittest
from collections import Counter
from pathlib import Path

from harness import SHARED, reference_tool, run, tool_output

p21check = reference_tool("p21check")
CORPUS = sorted((SHARED / "corpus").glob("*.stp"))
TOKEN = re.compile(rb"'[^']*'|/\*.*?\*/|#(\d+)|;", re.S)


def faults(file: Path) -> Counter[str]:
    return Counter(p21check.faults(file.read_bytes().decode("latin-1")))


def shuffled(text: bytes, dice: random.Random) -> bytes:
    """The same instances under other ids, and in another order."""
    start, end = re.search(rb"\bDATA\s*;", text).end(), text.rindex(b"ENDSEC", 0, text.index(b"END-ISO"))  # type: ignore[union-attr]
    ids = sorted({int(found[1]) for found in TOKEN.finditer(text, start, end) if found[1]})
    new_ids = dict(zip(ids, dice.sample(range(1, 2 * len(ids) + 1), len(ids))))
    instances, piece, last = [], b"", start
    for found in TOKEN.finditer(text, start, end):
        piece += text[last : found.start()] + (b"#%d" % new_ids[int(found[1])] if found[1] else found[0])
        last = found.end()
        if found[0] == b";":
            instances.append(piece)
            piece = b""
    dice.shuffle(instances)
    return text[:start] + b"".join(instances) + piece + text[last:]


class Jobs(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.other = Path(scratch.name) / "other.stp"

    def rows(self, old: Path) -> list[dict[str, str]]:
        return json.loads(run("diff", old, self.other, "--format", "json").stdout)

    def test_a_release_brings_no_fault_and_only_adds(self) -> None:
        released = 0
        for file in CORPUS:
            with self.subTest(file.name):
                try:
                    refused = tool_output("tool_release", file, self.other).split()
                except subprocess.CalledProcessError as failure:
                    self.assertEqual(failure.returncode, 3, failure.stderr)  # It has no part.
                    continue
                released += 1
                is_ap203 = b"CONFIG_CONTROL_DESIGN" in file.read_bytes()
                self.assertEqual(refused, ["not-in-protocol"] * 2 if is_ap203 else [])
                self.assertEqual(faults(self.other) - faults(file), Counter())
                added = Counter(row["change"] + " " + row["type"] for row in self.rows(file))
                self.assertEqual(added["added Approval_assignment"], 1)
                self.assertEqual(added["added Applied_independent_property"], 0 if is_ap203 else 4)
                self.assertEqual([row for row in added if not row.startswith("added")], [])
        self.assertGreater(released, 25)

    def test_renumbering_and_reordering_is_no_difference(self) -> None:
        for file in CORPUS:
            with self.subTest(file.name):
                self.other.write_bytes(shuffled(file.read_bytes(), random.Random(1)))
                self.assertEqual(self.rows(file), [])


if __name__ == "__main__":
    unittest.main()
