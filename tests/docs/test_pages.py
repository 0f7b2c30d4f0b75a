"""The manual says what is so: its code is run, its output is real, and its links lead somewhere."""

import os
import re
import shlex
import subprocess
import textwrap
import unittest
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(os.environ["STEPMAP_SOURCE_DIR"])
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r"(?:<!-- from: (\S+) -->\n)?^```(\w*)\n(.*?)^```$", re.M | re.S)


def fences(*languages: str) -> Iterator[tuple[Path, str, str]]:
    for page in PAGES:
        for source, language, body in FENCE.findall(page.read_text(encoding="utf-8")):
            if language in languages:
                yield page, source, body


def is_excerpt(snippet: str, whole: str) -> bool:
    lines, size = whole.splitlines(), len(snippet.splitlines())
    runs = ("\n".join(lines[at : at + size]) for at in range(len(lines)))
    return any(textwrap.dedent(run) == snippet.rstrip("\n") for run in runs)


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


class Pages(unittest.TestCase):
    def test_code_comes_from_files_that_the_tests_build(self) -> None:
        snippets = list(fences("cpp", "cmake", "json"))
        self.assertGreater(len(snippets), 20)
        for page, source, body in snippets:
            with self.subTest(page=page.name, snippet=body[:50]):
                self.assertRegex(source or "no source", "^(docs/examples|tests|include)/")
                self.assertTrue(is_excerpt(body, (ROOT / source).read_text(encoding="utf-8")))

    def test_commands_print_what_is_shown(self) -> None:
        calls = [call for _, _, body in fences("console") for call in body.split("$ stepmap ")[1:]]
        self.assertGreater(len(calls), 5)
        for call in calls:
            command, _, shown = call.partition("\n")
            with self.subTest(command):
                printed = subprocess.run(
                    [os.environ["STEPMAP"], *shlex.split(command)],
                    cwd=ROOT / "docs" / "examples",
                    stdout=subprocess.PIPE,
                    stderr=subprocess.STDOUT,
                    encoding="utf-8",
                    check=False,
                ).stdout
                if shown.endswith("...\n"):
                    shown = shown.removesuffix("...\n")
                    printed = printed[: len(shown)]
                self.assertEqual(printed, shown)

    def test_links_lead_somewhere(self) -> None:
        for page in PAGES:
            prose = FENCE.sub("", page.read_text(encoding="utf-8"))
            for name, anchor in re.findall(r"\]\((?!http)([^)#\s]*)#?([^)\s]*)\)", prose):
                with self.subTest(page=page.name, link=f"{name}#{anchor}"):
                    target = page.parent / name if name else page
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))

    def test_every_diagnostic_code_is_listed(self) -> None:
        headers = "".join(path.read_text() for path in (ROOT / "include").rglob("*.?pp"))
        code = re.sub(r"//.*", "", headers)
        hyphenated = re.findall(r'"([a-z]+(?:-[a-z0-9]+)+)"', code)
        single = re.findall(r'(?:severity::\w+,|level,|refuse\(|\.code =)\s*"([a-z]+)"', code)
        listed = (ROOT / "docs" / "diagnostics.md").read_text(encoding="utf-8")
        self.assertGreater(len(hyphenated), 50)
        self.assertEqual({name for name in hyphenated + single if f"`{name}`" not in listed}, set())


if __name__ == "__main__":
    unittest.main()
