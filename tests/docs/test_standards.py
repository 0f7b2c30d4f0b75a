"""The page of each of the five standards shows the paths that the traits hold.

With --update, the tables in the pages are written anew.
"""

import re
import sys
import unittest
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "conformance"))

from harness import SOURCE_DIR, table

# The page of each standard, and the subclauses of its clause 5.1.
STANDARDS = {
    "1014": ("date_time_assignment", "1 1.1 1.2 1.3 1.4"),
    "1123": ("document_definition", "1 1.1 2 2.1 3 3.1 4 5 5.1"),
    "1129": ("external_properties", "1 1.1 1.2 2 2.1 2.2 2.3 3"),
    "1188": ("class_of_person", "1"),
    "1265": ("envelope", "1 1.1 2 2.1 3 3.1 4 4.1 5 5.1 5.2 5.3 6 6.1 6.2 6.3"),
}
# These only name another module's entity, and leave the mapping to their one subclause.
HEADINGS = {"1123": "5", "1265": "1 2 3 4"}

PATHS = table("paths")
TABLE = re.compile(r"(?<=<!-- paths -->\n).*?(?=<!-- end of paths -->)", re.DOTALL)


def page_of(part: str) -> Path:
    return SOURCE_DIR / "docs" / "standards" / f"{STANDARDS[part][0]}.md"


def clauses_of(part: str) -> set[str]:
    numbers = set(STANDARDS[part][1].split()) - set(HEADINGS.get(part, "").split())
    return {f"5.1.{number}" for number in numbers}


def current_page(part: str) -> str:
    rows = ["| Clause | ARM | Reference path | Use |", "|---|---|---|---|"]
    for owner, clause, subject, path, use in PATHS:
        if owner == part:
            code = "`" + path.replace("|", "\\|") + "`" if path else ""
            rows.append(f"| {clause} | {subject} | {code} | {use} |")
    page, tables = TABLE.subn(lambda _: "\n".join(rows) + "\n", page_of(part).read_text("utf-8"))
    assert tables == 1, f"{page_of(part)} needs one place for its table"
    return page


class Standards(unittest.TestCase):
    def test_each_page_is_current(self) -> None:
        for part in STANDARDS:
            with self.subTest(part):
                self.assertEqual(
                    page_of(part).read_text("utf-8"),
                    current_page(part),
                    "run this script with --update",
                )

    def test_each_clause_has_a_path(self) -> None:
        for part in STANDARDS:
            with self.subTest(part):
                self.assertEqual(
                    {row[1] for row in PATHS if row[0] == part and row[1]}, clauses_of(part)
                )

    def test_each_clause_has_a_test_case(self) -> None:
        sources = "".join(
            path.read_text("utf-8") for path in (SOURCE_DIR / "tests" / "modules").glob("*.cpp")
        )
        for part in STANDARDS:
            with self.subTest(part):
                tested = re.findall(rf'TEST_CASE\(\s*"{part} (5\.1[.\d]+) ', sources)
                self.assertEqual(set(tested), clauses_of(part))


if __name__ == "__main__":
    if sys.argv[1:] == ["--update"]:
        for number in STANDARDS:
            page_of(number).write_bytes(current_page(number).encode())
    else:
        unittest.main()
