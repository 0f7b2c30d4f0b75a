"""Each header that users include compiles alone, and two units with all headers link together.

Usage: check_headers.py COMPILER [FLAG...]
"""

import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from source_tree import INCLUDE_DIR, JOBS, including, usable_headers

# These come with their module's header. All of them alone would take a quarter of CI's time.
INNER = re.compile(r"/detail/|/modules/\w+/(mim|module|mapping|rules)\.hpp")
ENGINE = "stepmap/mapping.hpp"


def failure(title: str, command: list[str], source: str = "") -> str:
    """What the command printed under the title if it failed, or else nothing."""
    result = subprocess.run(command, input=source, capture_output=True, text=True, check=False)
    return f"{title}:\n{result.stderr}" if result.returncode else ""


def precompile_engine(compiler: list[str], folder: str) -> list[str]:
    """The flags that include the engine without parsing it again."""
    header = Path(folder, "engine.hpp")
    header.write_text(including([ENGINE]))
    subprocess.run([*compiler, "-x", "c++-header", header, "-o", f"{header}.gch"], check=True)
    return ["-include", str(header)]


def compiles_alone(compiler: list[str], engine: list[str], header: str) -> str:
    text = (INCLUDE_DIR / header).read_text("utf-8")
    flags = engine if text.startswith(f"#pragma once\n\n#include <{ENGINE}>") else []
    command = [*compiler, *flags, "-fsyntax-only", "-x", "c++", "-"]
    return failure(f"{header} does not compile alone", command, including([header]))


def links_twice(compiler: list[str], headers: list[str]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        unit, both = str(Path(folder, "unit.o")), str(Path(folder, "both.o"))
        compile_unit = [*compiler, "-c", "-o", unit, "-x", "c++", "-"]
        link = [compiler[0], "-r", "-nostdlib", "-o", both, unit, unit]
        return failure(
            "the headers do not compile together", compile_unit, including(headers)
        ) or failure("a definition in a header is not inline", link)


def main(compiler: list[str]) -> int:
    headers = usable_headers()
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(JOBS) as pool:
        checks = [pool.submit(links_twice, compiler, headers)]
        engine = precompile_engine(compiler, folder)
        outer = [header for header in headers if not INNER.search(header)]
        checks += [pool.submit(compiles_alone, compiler, engine, header) for header in outer]
    failures = [check.result() for check in checks if check.result()]
    print(*failures, f"{len(headers)} headers, {len(failures)} failures", sep="\n")
    return 1 if failures or not outer else 0


if __name__ == "__main__":
    sys.exit(main([word for word in sys.argv[1:] if word]))
