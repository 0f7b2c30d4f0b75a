"""Open CASCADE loads a part, an assembly, a document and an approval, in AP203 and AP214."""

import re
import unittest

from loading import add_approval, add_document, harness, load


def models(protocol: str) -> "dict[str, bytes]":
    """Each model holds those before it."""
    document: harness.Document = {"objects": []}
    context = harness.add(
        document, "View_definition_context", application_domain="design", life_cycle_stage="design"
    )

    def add_part(name: str) -> tuple[dict[str, int], dict[str, int]]:
        version = harness.add(
            document,
            "Part_version",
            id="A",
            of_product=harness.add(document, "Part", id=name, name=name),
        )
        return version, harness.add(
            document,
            "Part_view_definition",
            id="design",
            initial_context=context,
            defined_version=version,
        )

    written = {}
    version, top = add_part("pump")
    written["part"] = harness.to_mim(document, "--schema", protocol)
    _, bolt = add_part("bolt")
    for _ in range(4):
        harness.add(document, "Next_assembly_usage", relating_view=top, related_view=bolt)
    written["assembly"] = harness.to_mim(document, "--schema", protocol)
    add_document(document, top if protocol == "ap214" else None)  # AP203 has no document_file.
    written["document"] = harness.to_mim(document, "--schema", protocol)
    add_approval(document, version)
    written["approval"] = harness.to_mim(document, "--schema", protocol)
    return written


class Written(unittest.TestCase):
    def test_every_instance_is_known_and_passes_the_checks(self) -> None:
        for protocol in ("ap203", "ap214"):
            for name, text in models(protocol).items():
                with self.subTest(name, protocol=protocol):
                    count = len(re.findall(rb"^#\d+=", text, re.MULTILINE))
                    self.assertEqual(
                        load(text), {"instances": [str(count)], "failure": [], "unknown": []}
                    )

    def test_the_loader_finds_faults(self) -> None:
        found = load(
            harness.part21("#1=APPLICATION_CONTEXT('');#2=PRODUCT('a','b','',(#1));#3=NO_SUCH();")
        )
        self.assertNotEqual(found["failure"], [])
        self.assertEqual(found["unknown"], ["NO_SUCH"])


if __name__ == "__main__":
    unittest.main()
