"""Open CASCADE draws each leaf where we say, before and after each edit of a placed component."""

import re
import shutil
import tempfile
import unittest
from collections import Counter
from pathlib import Path

from loading import harness

import placed

p21check = harness.reference_tool("p21check")
S1 = harness.reference_file("assemblies/s1-catia/s1-c5-214.stp").parent
ASSEMBLIES = [f for f in sorted((harness.SHARED / "corpus").glob("*.stp")) if b"NEXT_ASSEMBLY" in f.read_bytes()]
TURNED = placed.rows("0 -0.6 0.8 12.5 / 1 0 0 -7 / 0 0.8 0.6 31")


def drawn(file: Path) -> list[tuple[placed.Matrix, str]]:
    """The matrix and the name of each leaf."""
    lines = [line.split(" ", 12) for line in harness.tool_output("occt_leaves", file).splitlines()]
    return [([float(word) for word in words[:12]], words[12]) for words in lines]


def give_geometry(file: Path) -> None:
    """Its parts are in files that we lack, and nothing is drawn for an empty one. Each gets a line."""
    text = file.read_text("latin-1")
    for leaf in {row["id"] for row in placed.occurrences(file) if row["leaf"]}:
        text = re.sub(rf"('geometric model of {leaf}',\s*\()", r"\1#9004,", text)
    line = "#9001=CARTESIAN_POINT('',(0.,0.,0.));#9002=CARTESIAN_POINT('',(1.,0.,0.));#9003=POLYLINE('',(#9001,#9002));#9004=GEOMETRIC_CURVE_SET('',(#9003));"
    file.write_text(text.replace("DATA;", "DATA;\n" + line, 1), "latin-1")


def rounded(matrix: placed.Matrix) -> tuple[float, ...]:
    return tuple(round(number, 6) for number in matrix)


def faults(file: Path) -> Counter[str]:
    return Counter(p21check.faults(file.read_bytes().decode("latin-1")))


class Placed(unittest.TestCase):
    def check(self, file: Path) -> list[placed.Row]:
        listed = placed.occurrences(file, "--follow")
        theirs = drawn(file)
        if b"assembly component placement" in file.read_bytes():
            # In the mapped form it draws each leaf twice, and without its name.
            ours = {rounded(row["matrix"]) for row in listed if row["leaf"]}
            self.assertEqual({rounded(matrix) for matrix, _ in theirs}, ours)
            return listed
        for leaf in (row for row in listed if row["leaf"]):
            match = [t for t in theirs if placed.distance(t[0], leaf["matrix"]) < 1e-6 and t[1] in (leaf["id"], leaf.get("name"))]
            self.assertTrue(match, f"{leaf} is not among {theirs}")
            theirs.remove(match[0])
        self.assertEqual(theirs, [])
        return listed

    def test_each_assembly(self) -> None:
        self.assertEqual(len(ASSEMBLIES), 9)
        for original in ASSEMBLIES:
            with self.subTest(original.name), tempfile.TemporaryDirectory() as folder:
                shutil.copytree(S1, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
                Path(folder).chmod(0o700)
                file = Path(shutil.copyfile(original, Path(folder) / "given.stp"))
                if original.name.startswith("ematrix"):
                    give_geometry(file)
                self.edit_each_way(file)

    def edit_each_way(self, file: Path) -> None:
        listed = self.check(file)
        document = harness.to_arm(file.read_bytes())
        instance = {entry["key"]: entry["instance"] for entry in document["objects"]}
        ends = {
            usage["instance"]: [instance[usage["attributes"][end]["key"]] for end in ("relating_view", "related_view")]
            for usage in harness.objects(document, "Next_assembly_usage")
        }
        usage = listed[1]["usage"]
        assembly, component = ends[usage]
        other = next(c for _, c in reversed(ends.values()) if c != component and c not in [a for a, _ in ends.values()])
        edited = file.with_name("edited.stp")
        for job, *arguments in [("add", assembly, other, *TURNED), ("move", usage, *TURNED), ("replace", usage, other), ("remove", usage)]:
            with self.subTest(job):
                done = placed.edit(file, job, edited, *arguments)
                self.assertTrue(done.is_done, done.said)
                self.assertEqual(faults(edited) - faults(file), Counter())
                top = [row for row in self.check(edited) if row["level"] == 1]
                wanted = listed[1]["matrix"] if job == "replace" else TURNED
                self.assertEqual(sum(placed.distance(row["matrix"], wanted) < 1e-9 for row in top) > 0, job != "remove")


if __name__ == "__main__":
    unittest.main()
