"""Runs the stepmap program in a scratch folder that holds copies of the samples."""

import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any, NamedTuple, Optional, Union

PROGRAM = os.environ["STEPMAP"]
SAMPLES = Path(os.environ["STEPMAP_SOURCE_DIR"]) / "docs" / "examples" / "samples"

Document = dict[str, Any]


class Output(NamedTuple):
    out: str
    err: str


def part21(data: str) -> str:
    return (
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
        "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\n"
        f"DATA;\n{data}\nENDSEC;\nEND-ISO-10303-21;\n"
    )


def readers(name: str) -> list[list[str]]:
    """Each command that only reads the Part 21 file."""
    simple = [[command, name] for command in ("show", "summary", "to-arm", "check", "graph", "bom")]
    return [*simple, ["explain", name, "1"]]


def find(document: Document, entity: str, **attributes: Any) -> Document:
    """The one object of that type with those attributes."""
    (found,) = (
        entry
        for entry in document["objects"]
        if entry["type"] == entity and attributes.items() <= entry["attributes"].items()
    )
    return found


class ProgramTest(unittest.TestCase):
    maxDiff = None

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        shutil.copytree(SAMPLES, self.folder, dirs_exist_ok=True)

    def stepmap(
        self,
        *arguments: str,
        status: int = 0,
        stdin: Union[str, bytes] = "",
        environment: Optional[dict[str, str]] = None,
    ) -> Output:
        done = subprocess.run(
            [PROGRAM, *arguments],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            cwd=self.folder,
            env={**os.environ, **(environment or {})},
            check=False,
        )
        result = Output(done.stdout.decode(), done.stderr.decode())
        self.assertEqual(done.returncode, status, result.err)
        return result

    def arm(self, name: str) -> Document:
        return json.loads(self.stepmap("to-arm", name).out)

    def read(self, name: str) -> str:
        return (self.folder / name).read_bytes().decode()

    def save(self, name: str, text: str, encoding: str = "utf-8") -> str:
        (self.folder / name).write_bytes(text.encode(encoding))
        return name

    def gearbox_with(self, old: str, new: str, encoding: str = "utf-8") -> str:
        text = self.read("gearbox.stp")
        self.assertEqual(text.count(old), 1)
        return self.save("edited.stp", text.replace(old, new), encoding)

    def line_of(self, name: str, piece: str) -> int:
        text = self.read(name)
        return text.count("\n", 0, text.index(piece)) + 1
