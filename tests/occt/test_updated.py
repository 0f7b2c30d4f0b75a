"""An assembly with a renamed part, a new approval and a new document keeps its solids."""

import unittest

from loading import add_approval, add_document, harness, load

p21check = harness.reference_tool("p21check")


class Updated(unittest.TestCase):
    def check(self, name: str, holds_files: bool) -> None:
        file = harness.SHARED / "corpus" / name
        original = file.read_bytes()
        document = harness.to_arm(original)
        part, version, view = (
            harness.objects(document, t)[0]
            for t in ("Part", "Part_version", "Part_view_definition")
        )
        part["attributes"]["name"] = "Renamed"
        add_approval(document, {"key": version["key"]})
        add_document(document, {"key": view["key"]} if holds_files else None)
        updated = harness.update(file, document)

        before, after = load(original, "--solids"), load(updated, "--solids")
        self.assertGreater(int(before["solids"][0]), 1)
        for fact in ("solids", "failure", "unknown"):
            self.assertEqual(after[fact], before[fact])
        self.assertGreater(int(after["instances"][0]), int(before["instances"][0]))
        self.assertEqual(*(p21check.faults(text.decode("latin-1")) for text in (original, updated)))
        again = harness.to_arm(updated)
        for entity in ("Part", "Document", "Approval"):
            self.assertEqual(
                len(harness.objects(again, entity)), len(harness.objects(document, entity))
            )
        self.assertEqual(harness.objects(again, "Part")[0]["attributes"]["name"], "Renamed")

    def test_ap214(self) -> None:
        self.check("occt6-as1-assembly.stp", holds_files=True)

    def test_ap203(self) -> None:
        self.check("freecad-ap203-assembly.stp", holds_files=False)


if __name__ == "__main__":
    unittest.main()
