"""Packed inputs and outputs, held against Python's gzip and zipfile."""

import gzip
import io
import json
import unittest
import zipfile
import zlib
from typing import Any
from unittest import mock

from program import ProgramTest, find, part21, readers

FIRM = part21("#1=ORGANIZATION($,'Ash',$);").encode()
OTHER = part21("#1=PERSON('','Yew',$,$,$,$);").encode()
MEBIBYTE = 1 << 20


class Pipe(io.BytesIO):
    """Since it cannot seek, zipfile writes data descriptors."""

    def seek(self, *_: Any) -> int:
        raise OSError


def zipped(
    entries: dict[str, bytes], method: int = zipfile.ZIP_DEFLATED, piped: bool = False, comment: bytes = b""
) -> bytes:
    stream = Pipe() if piped else io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        archive.comment = comment
        for name, content in entries.items():
            archive.writestr(name, content)
    return stream.getvalue()


def zipped64(entries: dict[str, bytes]) -> bytes:
    with mock.patch("zipfile.ZIP64_LIMIT", 10):
        return zipped(entries)


def entries_of(packed: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(packed)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def patched(packed: bytes, at: int, new: bytes) -> bytes:
    return packed[:at] + new + packed[at + len(new) :]


class Reading(ProgramTest):
    def refusal(self, packed: bytes, *options: str, status: int = 1) -> str:
        result = self.stepmap("summary", "-", *options, stdin=packed, status=status)
        self.assertEqual(result.out, "")
        return result.err

    def test_each_command_reads_both_containers_under_any_name(self) -> None:
        plain = self.read("gearbox.stp").encode()
        for packed in (gzip.compress(plain), zipped({"gearbox.stp": plain})):
            (self.folder / "packed.stp").write_bytes(packed)
            for expected, named, piped in zip(readers("gearbox.stp"), readers("packed.stp"), readers("-")):
                self.assertEqual(self.stepmap(*named), self.stepmap(*expected))
                self.assertEqual(self.stepmap(*piped, stdin=packed), self.stepmap(*expected))

    def test_json_may_be_packed(self) -> None:
        plain = self.read("mail.json").encode()
        for packed in (gzip.compress(plain), zipped({"mail.json": plain})):
            for command in ("to-mim", "check"):
                self.assertEqual(self.stepmap(command, "-", stdin=packed), self.stepmap(command, "mail.json"))

    def test_the_forms_of_each_container(self) -> None:
        remark = b"This is ISO-10303-21; data."
        forms = {
            "members": gzip.compress(FIRM[:50]) + gzip.compress(b"") + gzip.compress(FIRM[50:]),
            "padded gzip": gzip.compress(FIRM) + bytes(512),
            "stored": zipped({"a.stp": FIRM}, zipfile.ZIP_STORED),
            "descriptors": zipped({"a.txt": remark, "a.stp": FIRM}, piped=True),
            "stored with descriptors": zipped({"a.stp": FIRM}, zipfile.ZIP_STORED, piped=True),
            "folders": zipped({"d/": b"", "d/ä.stp": FIRM, "__MACOSX/d/._ä.stp": b"\0\5"}),
            "by content": zipped({"read me.stp": remark, "model": FIRM, "a.png": bytes(9)}),
            "by root name": zipped({"other.stp": OTHER, "ISO-10303.p21": FIRM}),
            "a comment": zipped({"a.stp": FIRM}, comment=b"PK\5\6" + bytes(18) + b"not the end"),
            "padded zip": zipped({"a.stp": FIRM}) + bytes(100_000),
            "zip64": zipped64({"a.txt": remark, "a.stp": FIRM}),
        }
        expected = self.stepmap("to-arm", "-", stdin=FIRM)
        for form, packed in forms.items():
            with self.subTest(form):
                self.assertEqual(self.stepmap("to-arm", "-", stdin=packed), expected)

    def test_an_archive_without_one_clear_content(self) -> None:
        two = zipped({"a.stp": FIRM, "b\x1b.stp": OTHER})
        self.assertRegex(self.refusal(two), r"'a.stp', 'b\\u001b.stp'.*\[ambiguous-archive\]")
        for rival in (b"/* first */" + OTHER, OTHER.lower(), OTHER.decode().encode("utf-16"), b" " * 2000 + OTHER):
            self.assertIn("[ambiguous-archive]", self.refusal(zipped({"a.stp": FIRM, "b.stp": rival})))
        for entries in ({}, {"d/": b""}, {"a.txt": b"a", "b.txt": b"b"}, {"a.txt": b"a"}):
            self.assertIn("[not-part21]", self.refusal(zipped(entries), status=2))

    def test_what_is_not_supported_is_named(self) -> None:
        packed = zipped({"a.stp": FIRM})
        record, end = packed.index(b"PK\1\2"), packed.index(b"PK\5\6")
        for why, odd in {
            "encrypted": patched(packed, record + 8, b"\1"),
            "method 12": patched(packed, record + 10, b"\x0c"),
            "split": patched(packed, end + 4, b"\1"),
            "another archive": gzip.compress(packed),
        }.items():
            self.assertRegex(self.refusal(odd), rf"{why}.*\[unsupported-archive\]")

    def test_cut_and_corrupt_archives(self) -> None:
        gzipped, stored = gzip.compress(FIRM), zipped({"a.stp": FIRM}, zipfile.ZIP_STORED)
        deflated = zipped({"a.stp": FIRM})
        for packed in (gzipped, deflated):
            for size in (4, 20, len(packed) // 2, len(packed) - 1):
                self.assertRegex(self.refusal(packed[:size]), r"cut short.*\[bad-archive\]")
        record = deflated.index(b"PK\1\2")
        for corrupt in (
            patched(gzipped, len(gzipped) - 8, bytes(4)),
            patched(gzipped, 30, bytes(9)),
            gzipped + b"x" + gzipped,
            stored.replace(b"Ash", b"Elm"),
            patched(deflated, 50, bytes(9)),
            patched(deflated, record + 24, b"\1\0"),  # The size.
            patched(deflated, record + 42, b"\xff\xff"),  # The offset.
        ):
            self.assertRegex(self.refusal(corrupt), r"corrupt.*\[bad-archive\]")

    def test_a_bomb_is_refused_early(self) -> None:
        squeezer = zlib.compressobj(wbits=31)
        start = squeezer.compress(FIRM) + squeezer.flush(zlib.Z_FULL_FLUSH)
        blanks = squeezer.compress(b" " * MEBIBYTE) + squeezer.flush(zlib.Z_FULL_FLUSH)
        large = zipped({"a.stp": FIRM + b" " * (80 * MEBIBYTE)})
        for bomb in (start + blanks * 20_000, gzip.compress(b" " * MEBIBYTE) * 20_000, large):
            self.assertIn("[limit-unpack-ratio]", self.refusal(bomb))
        modest = patched(large, large.index(b"PK\1\2") + 24, (1000).to_bytes(4, "little"))
        self.assertIn("[bad-archive]", self.refusal(modest))

    def test_the_limits_can_be_set(self) -> None:
        content = FIRM + b" " * 5000
        for packed in (gzip.compress(content), zipped({"a.stp": content})):
            self.assertIn("[limit-file-size]", self.refusal(packed, "--max-file-size", str(len(content) - 1)))
            self.stepmap("summary", "-", "--max-file-size", str(len(content)), stdin=packed)
        dense = gzip.compress(b"x" * MEBIBYTE) * 80
        self.assertIn("[not-part21]", self.refusal(dense, "--max-unpack-ratio", "2000", status=2))


class Writing(ProgramTest):
    def updated(self, packed: bytes, output: str, name: str = "Elm") -> bytes:
        (self.folder / "in.stpZ").write_bytes(packed)
        document = self.arm("in.stpZ")
        find(document, "Organization")["attributes"]["name"] = name
        self.stepmap("update", "in.stpZ", "-", "-o", output, stdin=json.dumps(document))
        return (self.folder / output).read_bytes()

    def test_the_name_chooses_and_the_input_decides_what_it_leaves_open(self) -> None:
        gzipped, archive = gzip.compress(FIRM), zipped({"a.stp": FIRM})
        edited = FIRM.replace(b"Ash", b"Elm")
        for packed, output in ((gzipped, "in.stpZ"), (gzipped, "b.STPZ"), (archive, "b.stp.gz")):
            self.assertEqual(gzip.decompress(self.updated(packed, output)), edited)
        for packed, output, entry in (
            (archive, "in.stpZ", "a.stp"),
            (gzipped, "b.zip", "b.stp"),
            (FIRM, "bö.stepz", "bö.step"),
        ):
            self.assertEqual(entries_of(self.updated(packed, output)), {entry: edited})
        self.assertEqual(self.updated(archive, "b.stp"), edited)

    def test_an_archive_keeps_its_other_entries(self) -> None:
        entries = {"d/": b"", "d/read me": b"first" * 99, "d/ä.stp": FIRM, "z.png": bytes(range(256))}
        for packed in (zipped(entries, piped=True, comment=b"note"), zipped64(entries)):
            result = self.updated(packed, "in.stpZ")
            self.assertEqual(entries_of(result), {**entries, "d/ä.stp": FIRM.replace(b"Ash", b"Elm")})
            self.assertEqual(result.endswith(b"note"), packed.endswith(b"note"))

    def test_more_entries_than_plain_zip_can_count(self) -> None:
        entries = {"a.stp": FIRM, **{f"{number}/": b"" for number in range(1 << 16)}}
        result = self.updated(zipped(entries, zipfile.ZIP_STORED), "in.stpZ")
        self.assertIn(b"PK\6\6", result[-100:])
        with zipfile.ZipFile(io.BytesIO(result)) as archive:
            self.assertEqual(archive.namelist(), list(entries))

    def test_no_edit_keeps_the_packed_bytes(self) -> None:
        for packed in (gzip.compress(FIRM, 1), zipped({"a.stp": FIRM}, zipfile.ZIP_STORED)):
            self.assertEqual(self.updated(packed, "in.stpZ", name="Ash"), packed)

    def test_any_result_can_be_packed(self) -> None:
        self.stepmap("to-mim", "mail.json", "-o", "new.stpZ")
        expected = {"new.stp": self.stepmap("to-mim", "mail.json").out.encode()}
        self.assertEqual(entries_of((self.folder / "new.stpZ").read_bytes()), expected)
        self.stepmap("to-arm", "mail.stp", "-o", "arm.json.gz")
        self.assertEqual(json.loads(gzip.decompress((self.folder / "arm.json.gz").read_bytes())), self.arm("mail.stp"))


if __name__ == "__main__":
    unittest.main()
