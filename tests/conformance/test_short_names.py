"""Each declared entity is known by its published short name too."""

import re
import tempfile
import unittest
from pathlib import Path

from harness import reference_file, run, table

ENTITIES = {row[1] for row in table("mim") if row[0] in ("entity", "abstract")}
PUBLISHED = reference_file("spec/short_names.tsv").read_text("utf-8").splitlines()
SHORT_NAMES = {name: short for name, short in map(str.split, PUBLISHED) if name in ENTITIES}


def faults(name: str) -> list[str]:
    """What is said of an instance with too many parameters, which only a known entity can have."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "one.stp"
        file.write_text(
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
            f"FILE_SCHEMA(('X'));ENDSEC;DATA;#1={name}({'$,' * 30}$);ENDSEC;END-ISO-10303-21;"
        )
        return re.findall(r"#1 \w+: (.*\[parameter-count\])", run("check", "--modules", "plm", file).stderr.decode())


class ShortNames(unittest.TestCase):
    def test_each_is_read_as_its_entity(self) -> None:
        self.assertGreater(len(SHORT_NAMES), 100)
        for name, short in SHORT_NAMES.items():
            with self.subTest(name):
                self.assertNotEqual(found := faults(name.upper()), [])
                self.assertEqual(faults(short), found)


if __name__ == "__main__":
    unittest.main()
