"""Runs the stepmap program, as MinGW builds it, under Wine.

Usage: test_windows.py WINE WINESERVER PROGRAM
"""

import gzip
import hashlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

WINE, WINESERVER, PROGRAM = sys.argv[1:]
SAMPLES = Path(__file__).resolve().parents[2] / "docs/examples/samples"
GEARBOX = (SAMPLES / "gearbox.stp").read_bytes()
RENAMED = GEARBOX.replace(b"'Shaft'", b"'Input shaft'")

# No code page has all of these.
NAME = "größe Вал 軸 😀"


class Windows(unittest.TestCase):
    environment: dict[str, str]

    @classmethod
    def setUpClass(cls) -> None:
        prefix = tempfile.mkdtemp(prefix="stepmap-wine-")
        cls.addClassCleanup(shutil.rmtree, prefix)
        cls.environment = {
            **os.environ,
            "WINEPREFIX": prefix,
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",  # Nothing is downloaded.
            "LC_ALL": "C.UTF-8",
        }
        # The server of this prefix alone. It stays, since it takes seconds to start.
        subprocess.run([WINESERVER, "-p60"], env=cls.environment, check=True)
        cls.addClassCleanup(subprocess.run, [WINESERVER, "-w"], env=cls.environment)
        cls.addClassCleanup(subprocess.run, [WINESERVER, "-k"], env=cls.environment)
        # Its services would otherwise inherit the pipes of the first test, and hold them open.
        quiet = subprocess.DEVNULL
        subprocess.run([WINE, "wineboot"], env=cls.environment, stdout=quiet, stderr=quiet, check=True)

    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp(suffix=NAME))
        self.addCleanup(shutil.rmtree, self.folder)

    def stepmap(self, *arguments: str, stdin: bytes = b"", status: int = 0) -> "subprocess.CompletedProcess[bytes]":
        command = [WINE, PROGRAM, *arguments]
        done = subprocess.run(
            command, input=stdin, capture_output=True, cwd=self.folder, env=self.environment, check=False
        )
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def rename_the_shaft(self, name: str) -> None:
        document = self.stepmap("to-arm", name).stdout
        self.stepmap("update", name, "-", "-o", name, stdin=document.replace(b'"Shaft"', b'"Input shaft"'))
        self.assertEqual(os.listdir(self.folder), [name])

    def test_a_file_is_written(self) -> None:
        self.stepmap("to-mim", str(SAMPLES / "mail.json"), "-o", f"{NAME}.stp", "--author", "Вал")
        self.assertIn(b"\\X2\\04120430043B\\X0\\", (self.folder / f"{NAME}.stp").read_bytes())
        self.assertIn("Example Gießerei", self.stepmap("show", f"{NAME}.stp").stdout.decode())

    def test_a_file_is_replaced(self) -> None:
        file = self.folder / f"{NAME}.stp"
        file.write_bytes(GEARBOX)
        self.rename_the_shaft(file.name)
        self.assertEqual(file.read_bytes(), RENAMED)

    def test_an_archive_is_written_and_replaced(self) -> None:
        name = f"{NAME}.stpZ"
        (self.folder / name).write_bytes(gzip.compress(GEARBOX))
        self.rename_the_shaft(name)
        self.assertEqual(gzip.decompress((self.folder / name).read_bytes()), RENAMED)
        self.stepmap("to-mim", str(SAMPLES / "mail.json"), "-o", name)
        with zipfile.ZipFile(self.folder / name) as archive:
            self.assertEqual(archive.namelist(), [f"{NAME}.stp"])

    def test_the_streams_keep_every_byte(self) -> None:
        content = GEARBOX.replace(b"\n", b"\r\n", 9) + b"\x1a"
        document = self.stepmap("to-arm", "-", stdin=content).stdout
        self.assertEqual(json.loads(document)["source"]["digest"], "sha256:" + hashlib.sha256(content).hexdigest())
        (self.folder / "arm.json").write_bytes(document)
        self.assertEqual(self.stepmap("update", "-", "arm.json", stdin=content).stdout, content)

    def test_a_message_names_the_file(self) -> None:
        self.assertIn(NAME, self.stepmap("show", NAME, status=2).stderr.decode())


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
