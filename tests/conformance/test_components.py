"""Edits of real assemblies write what the sheet on placed components says, and nothing else."""

import json
import tempfile
import unittest
from pathlib import Path

from harness import SHARED, Document, reference_tool, run, to_arm, update
from placed import IDENTITY, distance, edit, occurrences, rows

p21check = reference_tool("p21check")
CORPUS = SHARED / "corpus"
AS1 = CORPUS / "occt6-as1-assembly.stp"


def instances(file: Path) -> dict[int, "p21check.Record"]:
    return p21check.parse(file.read_bytes().decode("latin-1"))[1]


def items(record: "p21check.Record") -> list[int]:
    return [member.data for member in record[0][1][1].data]


def without(document: Document, instance: int) -> bytes:
    kept = [entry for entry in document["objects"] if entry["instance"] != instance]
    return json.dumps({**document, "objects": kept}).encode()


class Components(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.out = Path(scratch.name) / "out.stp"

    def test_adding_takes_nine_instances_and_one_changed_set(self) -> None:
        done = edit(AS1, "add", self.out, 39, 742, *rows("1 0 0 -10 / 0 1 0 -7.5 / 0 0 1 100"))
        before, after = instances(AS1), instances(self.out)
        self.assertEqual(len(after) - len(before), 9)
        self.assertEqual([number for number in before if before[number] != after[number]], [44])
        self.assertEqual(items(after[44])[:-1], [11, 45, 49, 53])
        listed = occurrences(self.out)
        (new,) = (row for row in listed if row.get("usage", 0) > max(before))
        self.assertEqual(len({row["usage"] for row in listed[1:]}), 14)
        self.assertEqual(sum(row["leaf"] for row in listed), 19)
        self.assertLess(distance(new["matrix"][3::4], [90, 67.5, 70]), 1e-9)
        for assembly in ("rod-assembly", "as1"):
            self.assertIn(f"'volume measure' of '{assembly}' is no longer true", done.said)
        self.assertEqual(done.said.count("[stale-property]"), 6)

    def test_moving_leaves_volumes_true(self) -> None:
        said = edit(AS1, "move", self.out, 751, *IDENTITY).said
        self.assertEqual((said.count("'centre point'"), said.count("[stale-property]")), (2, 2))

    def test_removing(self) -> None:
        for name, usage, gone, model, lost in [
            ("occt6-as1-assembly.stp", 751, [*range(45, 49), *range(747, 752)], 44, [45]),
            ("creo-ap214-assembly.stp", 1748, list(range(1748, 1761)), 1747, [1757]),
            ("ematrix-pdm-d14.stp", 36, [36, 139, 140, 141, 142, 144, 145, 147, 148, 149], 27, [147, 149]),
        ]:
            with self.subTest(name):
                done = edit(CORPUS / name, "remove", self.out, usage)
                before, after = instances(CORPUS / name), instances(self.out)
                self.assertEqual(sorted(set(before) - set(after)), gone)
                self.assertEqual([n for n in after if after[n] != before.get(n)], [model])
                self.assertEqual(items(after[model]), [n for n in items(before[model]) if n not in lost])
                self.assertEqual("#1652 " in done.said and "[new-root]" in done.said, usage == 1748)

                document = to_arm((CORPUS / name).read_bytes(), "--modules", "plm")
                cascade = run("update", "--cascade", CORPUS / name, "-", given=without(document, usage))
                self.assertEqual(cascade.stdout, self.out.read_bytes())
                self.assertRegex(cascade.stderr.decode(), rf"#{usage} Next_assembly_usage .*erased")

    def test_a_style_that_names_the_placement_refuses_it(self) -> None:
        board = CORPUS / "altium-small-board.stp"
        for job in (["remove", self.out, 325], ["replace", self.out, 325, 204]):
            done = edit(board, *job)
            self.assertRegex(done.said, "#340 .*cannot be removed, because #353 ")
            self.assertFalse(done.is_done or self.out.exists())

    def test_a_part_with_geometry_cannot_be_removed(self) -> None:
        for name, part, solid in [("occt6-as1-assembly.stp", 744, 63), ("catia-sg1-part.stp", 5, 22)]:
            document = to_arm((CORPUS / name).read_bytes(), "--modules", "plm")
            done = run("update", "--cascade", CORPUS / name, "-", given=without(document, part))
            self.assertEqual((done.returncode, done.stdout), (1, b""))
            self.assertIn(f"because it lists #{solid} manifold_solid_brep", done.stderr.decode())

    def test_under_pdm_the_refusal_points_to_plm(self) -> None:
        done = run("update", "--cascade", AS1, "-", given=without(to_arm(AS1.read_bytes()), 751))
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stderr.decode(), "#750 product_definition_shape refers to it: .* plm ")

    def test_an_update_without_edits_keeps_every_byte(self) -> None:
        for file in sorted(CORPUS.glob("*.stp")):
            with self.subTest(file.name):
                self.assertEqual(update(file, to_arm(file.read_bytes(), "--modules", "plm")), file.read_bytes())


if __name__ == "__main__":
    unittest.main()
