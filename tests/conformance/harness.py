"""What the scripts share: the programs under test, and the reference data where it is present."""

import importlib
import json
import os
import subprocess
import sys
from pathlib import Path
from types import ModuleType
from typing import Any

SOURCE_DIR = Path(os.environ["STEPMAP_SOURCE_DIR"])
TOOLS = Path(os.environ["STEPMAP_TOOLS"])
SHARED = Path(os.environ["STEPMAP_SHARED"])

Document = dict[str, Any]


def reference_file(name: str) -> Path:
    """A file of the reference data. Without it, the script ends as skipped."""
    if not (SHARED / name).is_file():
        print(f"skipped: no reference data in {SHARED}")
        sys.exit(77)
    return SHARED / name


def reference_tool(name: str) -> ModuleType:
    """Imports one of the reference data's checkers, or ends the script as skipped."""
    sys.path.append(str(reference_file(f"tools/{name}.py").parent))
    return importlib.import_module(name)


def run(*arguments: object, given: bytes = b"") -> "subprocess.CompletedProcess[bytes]":
    command = [os.environ["STEPMAP"], *map(str, arguments)]
    return subprocess.run(command, input=given, capture_output=True, check=False)


def stepmap(*arguments: object, given: bytes = b"") -> bytes:
    """The output of a call that must succeed."""
    done = run(*arguments, given=given)
    if done.returncode != 0:
        raise AssertionError(f"{arguments} ended with {done.returncode}: {done.stderr.decode()}")
    return done.stdout


def to_arm(text: bytes, *options: str) -> Document:
    return json.loads(stepmap("to-arm", *options, "-", given=text))


def to_mim(document: Document, *options: str) -> bytes:
    return stepmap("to-mim", *options, "-", given=json.dumps(document).encode())


def update(file: Path, document: Document) -> bytes:
    return stepmap("update", file, "-", given=json.dumps(document).encode())


def objects(document: Document, *types: str) -> list[Document]:
    return [entry for entry in document["objects"] if entry["type"] in types]


def add(document: Document, entity: str, **attributes: Any) -> dict[str, int]:
    """Adds an object, and returns the reference to it."""
    key = max((entry["key"] for entry in document["objects"]), default=0) + 1
    document["objects"].append({"key": key, "type": entity, "attributes": attributes})
    return {"key": key}


def tool_output(name: str, *arguments: object) -> str:
    command = [str(TOOLS / name), *map(str, arguments)]
    return subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout


def table(name: str) -> list[list[str]]:
    """One of the tables that tests/tools/schema_tables.cpp prints."""
    return [row.split("\t") for row in tool_output("tool_schema_tables", name).splitlines()]


def part21(data: str) -> bytes:
    return (
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
        "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('TEST_MIM'));\nENDSEC;\n"
        f"DATA;\n{data}\nENDSEC;\nEND-ISO-10303-21;\n"
    ).encode()
