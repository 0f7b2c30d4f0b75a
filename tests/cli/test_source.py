"""`update` applies JSON only to the file that it was made from, read in the same way."""

import gzip
import hashlib
import json
import unittest

from program import Document, Output, ProgramTest, find, part21

FIRMS = part21("#1=ORGANIZATION($,'Ash',$);\n#2=ORGANIZATION($,'Elm',$);")
# Only tolerant reading takes an envelope that is in no category.
UNTIDY = part21(
    "#1=APPLICATION_CONTEXT('');#2=PRODUCT_CONTEXT('',#1,'');#3=ORGANIZATION($,'Ash',$);"
    "#4=ENVELOPE('',$,'E','',$,(#2));"
)


class Source(ProgramTest):
    def update(self, name: str, document: Document, *options: str, status: int = 0) -> Output:
        return self.stepmap("update", name, "-", *options, stdin=json.dumps(document), status=status)

    def assert_refused(self, name: str, document: Document, *options: str, code: str = "wrong-source") -> None:
        self.assertIn(f"[{code}]", self.update(name, document, *options, "-o", "new.stp", status=1).err)
        self.assertFalse((self.folder / "new.stp").exists())

    def test_to_arm_names_the_modules_and_the_bytes(self) -> None:
        # Each length of the digest's last block, and a file of many blocks in each width of letters.
        files = [(FIRMS + " " * extra).encode() for extra in range(64)]
        files += [(FIRMS + "/* ß */" * 30_000).encode(name) for name in ("utf-8-sig", "utf-16", "cp1252")]
        for content in files:
            document = json.loads(self.stepmap("to-arm", "-", stdin=content).out)
            self.assertEqual(document["modules"], "pdm")
            digest = "sha256:" + hashlib.sha256(content).hexdigest()
            self.assertEqual(document["source"], {"size": len(content), "digest": digest, "unmapped": 0})

    def test_other_bytes_are_refused(self) -> None:
        document = self.arm(self.save("firms.stp", FIRMS))
        for old, new in (("Elm", "Oak"), ("Elm", "Beech"), ("\n", "\r\n"), ("#1=", "#3=")):
            self.assert_refused(self.save("firms.stp", FIRMS.replace(old, new)), document)

    def test_packing_does_not_change_the_source(self) -> None:
        (self.folder / "firms.stpZ").write_bytes(gzip.compress(FIRMS.encode()))
        self.assertEqual(self.update("firms.stpZ", self.arm(self.save("firms.stp", FIRMS))).out, FIRMS)
        self.assertEqual(self.update("firms.stp", self.arm("firms.stpZ")).out, FIRMS)

    def test_json_without_a_source_applies(self) -> None:
        document = {"objects": self.arm(self.save("firms.stp", FIRMS))["objects"]}
        renamed = find(document, "Organization", name="Elm")
        renamed["attributes"]["name"] = "Oak"
        self.assertEqual(self.update("firms.stp", document, "--strict").out, FIRMS.replace("Elm", "Oak"))
        del renamed["instance"]
        self.assertEqual(self.update("firms.stp", document).out, FIRMS.replace("Elm", "Oak"))

    def test_a_key_with_another_instance_is_refused(self) -> None:
        document = self.arm(self.save("firms.stp", FIRMS))
        shifted = self.save("shifted.stp", FIRMS.replace("#1=", "#9=PERSON('','Yew',$,$,$,$);#1="))
        self.assert_refused(shifted, {"objects": document["objects"]})
        first, second = document["objects"]
        first["key"], second["key"] = second["key"], first["key"]
        self.assert_refused("firms.stp", document)

    def test_a_copy_under_a_new_key_is_added(self) -> None:
        document = self.arm(self.save("firms.stp", FIRMS))
        document["objects"].append({**document["objects"][0], "key": 3, "attributes": {"name": "Oak"}})
        self.assertIn("'Oak'", self.update("firms.stp", document).out)

    def test_malformed_members_are_refused(self) -> None:
        document = self.arm(self.save("firms.stp", FIRMS))
        self.assert_refused("firms.stp", {**document, "modules": "other"}, code="unknown-modules")
        for members in (
            {"modules": 1},
            {"source": "firms.stp"},
            {"source": {}},
            {"source": {**document["source"], "size": "1"}},
            {"source": {**document["source"], "strict": "no"}},
        ):
            self.assert_refused("firms.stp", {**document, **members}, code="json-structure")

    def test_the_encoding_is_the_documents(self) -> None:
        name = self.save("firms.stp", FIRMS.replace("Ash", "Ясень"), "cp1251")
        document = json.loads(self.stepmap("to-arm", name, "--encoding", "CP1251").out)
        for options in ([], ["--encoding", "windows-1251"]):
            self.update(name, document, *options, "-o", "same.stp")
            self.assertEqual((self.folder / "same.stp").read_bytes(), (self.folder / name).read_bytes())
        self.assert_refused(name, document, "--encoding", "KOI8-R")
        self.assert_refused(name, self.arm(name), "--encoding", "CP1251")

    def test_strictness_is_the_documents(self) -> None:
        name = self.save("untidy.stp", UNTIDY)
        strict = json.loads(self.stepmap("to-arm", name, "--strict").out)
        self.assertNotEqual(strict["objects"], self.arm(name)["objects"])
        self.assertEqual(self.update(name, strict).out, UNTIDY)
        self.assert_refused(name, self.arm(name), "--strict")
        self.assertEqual(self.update("mail.stp", self.arm("mail.stp"), "--strict").out, self.read("mail.stp"))


if __name__ == "__main__":
    unittest.main()
