"""Runs clang-tidy on all the code, parsing the library as seldom as it can.

Usage: tidy.py CLANG_TIDY [FLAG...]

Most of the time goes on the headers that each source includes. So the library is checked once, in
a unit that includes all of it, and the other sources are checked many to a unit, as if linked to
the compiled engine. A source whose names clash with its neighbours' is taken out and checked alone.
"""

import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from source_tree import INCLUDE, JOBS, ROOT, including, usable_headers

SOURCES_PER_UNIT = 16
ENTRY_POINTS = ("main", "LLVMFuzzerTestOneInput")

# What cannot be put inside a namespace: a named namespace, or a specialisation of ours.
NEEDS_GLOBAL_SCOPE = re.compile(
    r"^namespace [\w:]+ \{|^template <[^\n]*>\s+(struct|class|inline constexpr \w+) \w+::"
    r"|^extern template|^template (class|struct)",
    re.MULTILINE,
)
COMPILE_ERROR = "[clang-diagnostic-error]"


@dataclass
class Source:
    path: Path
    text: str

    @property
    def configures_its_includes(self) -> bool:
        if self.path.is_relative_to(ROOT / "tests/packaging"):  # Its CMakeLists.txt does.
            return True
        preamble = self.text[: self.text.rfind("#include")]
        return bool(re.search(r"^#\s*(define|if)", preamble, re.MULTILINE))

    @property
    def can_be_wrapped(self) -> bool:
        return not NEEDS_GLOBAL_SCOPE.search(self.text)

    def includes(self) -> list[str]:
        def from_anywhere(included: str) -> str:
            beside = self.path.parent / included.strip('"')
            return f'"{beside.resolve()}"' if beside.is_file() else included

        return [from_anywhere(included) for included in INCLUDE.findall(self.text)]


def units(sources: list[Source]) -> list[list[Source]]:
    alone = [[source] for source in sources if source.configures_its_includes]
    wrapped: list[Source] = []
    by_folder: dict[Path, list[Source]] = {}
    for source in sources:
        if source.configures_its_includes:
            continue
        if source.can_be_wrapped:
            wrapped.append(source)
        else:
            by_folder.setdefault(source.path.parent, []).append(source)
    starts = range(0, len(wrapped), SOURCES_PER_UNIT)
    return [wrapped[i : i + SOURCES_PER_UNIT] for i in starts] + list(by_folder.values()) + alone


def joined(unit: list[Source]) -> str:
    """The sources as one text. Their includes come first, so as to stay out of the namespaces."""
    includes = dict.fromkeys(included for source in unit for included in source.includes())
    lines = [f"#include {included}" for included in includes]
    for number, source in enumerate(unit):
        body = [
            *(f"#define {name} {name}_{number}" for name in ENTRY_POINTS),
            f'#include "{source.path}" // NOLINT',
            *(f"#undef {name}" for name in ENTRY_POINTS),
        ]
        lines += [f"namespace source_{number} {{", *body, "}"] if source.can_be_wrapped else body
    return "\n".join(lines) + "\n"


@dataclass
class Tidy:
    """Each check returns the findings, or nothing if there are none."""

    program: str
    flags: list[str]

    def check_file(self, path: Path, folders: str) -> str:
        options = [f"--config-file={ROOT / '.clang-tidy'}", f"--header-filter=/({folders})/"]
        command = [self.program, "--quiet", *options, str(path), "--", *self.flags]
        result = subprocess.run(command, capture_output=True, text=True, check=False)
        return f"{result.stdout}{result.stderr}{path} failed\n" if result.returncode else ""

    def check_text(self, text: str, folders: str) -> str:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "unit.cpp")
            path.write_text(text, "utf-8")
            return self.check_file(path, folders)

    def check_library(self) -> str:
        return self.check_text(including(usable_headers()), "include/stepmap")

    def check_unit(self, unit: list[Source]) -> str:
        folders = "tests|docs/examples"
        if len(unit) <= 1:
            return "".join(self.check_file(source.path, folders) for source in unit)
        findings = self.check_text(joined(unit), folders)
        errors = "\n".join(line for line in findings.splitlines() if COMPILE_ERROR in line)
        if not errors:
            return findings
        clashing = [source for source in unit if f"{source.path}:" in errors] or unit
        print("checked alone, which is slower:", *(source.path for source in clashing), flush=True)
        rest = [source for source in unit if source not in clashing]
        return self.check_unit(rest) + "".join(self.check_unit([source]) for source in clashing)


def main(program: str, *flags: str) -> int:
    paths = [path for top in ("docs", "tests") for path in sorted((ROOT / top).rglob("*.cpp"))]
    tidy = Tidy(program, [*filter(None, flags), "-w", "-ferror-limit=0"])
    groups = units([Source(path, path.read_text("utf-8")) for path in paths])
    linked = Tidy(program, [*tidy.flags, "-DSTEPMAP_COMPILED"])
    with ThreadPoolExecutor(JOBS) as pool:
        checks = [pool.submit(tidy.check_library)]
        checks += [pool.submit(linked.check_unit, unit) for unit in groups]
    findings = "".join(check.result() for check in checks)
    print(f"{findings}checked the library and {len(paths)} sources in {len(checks)} units")
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
