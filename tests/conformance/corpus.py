"""The corpus of real files, each read by the reference parser and by stepmap."""

import re
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from harness import SHARED, Document, reference_tool, to_arm

p21check = reference_tool("p21check")
SCHEMA = p21check.Schema("modules")

# The files with raw bytes in their strings.
ENCODINGS = {
    "freecad-mixed-utf8-latin1.stp": "ISO-8859-1",
    "solidworks-raw-cp1250-assembly.stp": "CP1250",
    "solidworks-raw-cp1251.stp": "CP1251",
    "solidworks-raw-gbk.stp": "GBK",
}
ESCAPE = re.compile(r"\\X2\\([0-9A-F]+)\\X0\\|\\X\\([0-9A-F]{2})|\\S\\(.)|\\\\")


def unescaped(match: "re.Match[str]") -> str:
    wide, byte, shifted = match.groups()
    if wide:
        return bytes.fromhex(wide).decode("utf-16-be")
    if byte:
        return chr(int(byte, 16))
    return chr(ord(shifted) + 128) if shifted else "\\"


class RealFile:
    def __init__(self, path: Path) -> None:
        self.path, self.name, self.bytes = path, path.name, path.read_bytes()
        self.encoding = ENCODINGS.get(self.name)
        self.options = ["--encoding", self.encoding] if self.encoding else []
        self.header, self.data = p21check.parse(self.bytes.decode("latin-1"))

    @cached_property
    def arm(self) -> Document:
        return to_arm(self.bytes, *self.options)

    def all(self, entity: str) -> dict[int, dict[str, Any]]:
        """The instances of an entity and its subtypes, with their values by attribute name."""
        found = {}
        for number, record in self.data.items():
            if any(entity in SCHEMA.lineage(name) for name, _ in record):
                found[number] = {
                    name.split(".")[1]: self.plain(value)
                    for attributes, values in SCHEMA.slots(record)
                    for (name, _), value in zip(attributes, values)
                }
        return found

    def plain(self, value: "p21check.Value") -> Any:
        if value.kind == "string":
            text = value.data.encode("latin-1").decode(self.encoding or "ascii")
            return ESCAPE.sub(unescaped, text)
        if value.kind == "list":
            return [self.plain(element) for element in value.data]
        return float(value.data) if value.kind in ("integer", "real") else value.data


@cache
def files() -> dict[str, RealFile]:
    return {path.name: RealFile(path) for path in sorted((SHARED / "corpus").glob("*.stp"))}
