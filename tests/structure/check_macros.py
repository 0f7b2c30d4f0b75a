"""The library compiles after headers that take common words for macros, and uses none of those.

Usage: check_macros.py qt|windows COMPILER [FLAG...]
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

from source_tree import INCLUDE_DIR, ROOT, including, library_files, usable_headers

PREAMBLES = {
    "qt": "#include <QtCore/QObject>\n",
    # For C++, the SDK of MSVC has three macros that MinGW lacks. GCC's library cannot follow them.
    "windows": """#include <bits/stdc++.h>
#include <windows.h>
#define small char
#define min(a, b) (((a) < (b)) ? (a) : (b))
#define max(a, b) (((a) > (b)) ? (a) : (b))
""",
}
EXPECTED = {
    "qt": {"slots", "signals", "emit", "foreach", "forever"},
    "windows": {"min", "max", "near", "far", "interface", "ERROR"},
}

# It instantiates the templates, with the opt-in headers too.
APPLICATION = ROOT / "tests/compatibility/v0_1_application.cpp"

# For a compiler that has none: nothing is linked.
ICONV = """#include <stddef.h>
typedef void* iconv_t;
iconv_t iconv_open(const char*, const char*);
size_t iconv(iconv_t, char**, size_t*, char**, size_t*);
int iconv_close(iconv_t);
"""

NOT_CODE = re.compile(r"""//.*|/\*[\s\S]*?\*/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|#\s*include.*""")


def macros(compiler: list[str], unit: str) -> dict[str, bool]:
    """Those at the end of the unit, and whether each takes arguments."""
    listed = subprocess.run([*compiler, "-E", "-dM"], input=unit, stdout=subprocess.PIPE, text=True, check=True)
    return {name: bool(bracket) for name, bracket in re.findall(r"^#define (\w+)(\(?)", listed.stdout, re.M)}


def uses(words: set[str]) -> list[str]:
    """A macro that stands for nothing, as `emit` does, can change code that still compiles."""
    return [
        f"{file} uses the macro {word}"
        for file in library_files()
        for word in sorted(words & set(re.findall(r"\w+", NOT_CODE.sub("", (INCLUDE_DIR / file).read_text("utf-8")))))
    ]


def main(kind: str, *command: str) -> int:
    library = including(usable_headers())
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "iconv.h").write_text(ICONV)
        compiler = [*filter(None, command), "-idirafter", folder, "-x", "c++", "-"]
        ours, both = macros(compiler, library), macros(compiler, PREAMBLES[kind] + library)
        faults = [f"the macro {name} is not in force" for name in sorted(EXPECTED[kind] - both.keys())]
        faults += uses({name for name, has_arguments in both.items() if not has_arguments} - ours.keys())
        unit = f'{PREAMBLES[kind]}{library}#include "{APPLICATION}"\n'
        compiled = subprocess.run([*compiler, "-fsyntax-only"], input=unit, text=True, check=False)
    print(*faults, sep="\n")
    return 1 if faults or compiled.returncode else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
