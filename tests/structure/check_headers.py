"""Each header that users include compiles alone, and two units with all headers link together.

Usage: check_headers.py COMPILER [FLAG...]
"""

import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from source_tree import JOBS, including, usable_headers

# These come with their module's header. All of them alone would take a quarter of CI's time.
INNER = re.compile(r"/detail/|/modules/\w+/(mim|module|mapping|rules)\.hpp")


def failure(title: str, command: list[str], source: str = "") -> str:
    """What the command printed under the title if it failed, or else nothing."""
    result = subprocess.run(command, input=source, capture_output=True, text=True, check=False)
    return f"{title}:\n{result.stderr}" if result.returncode else ""


def compiles_alone(compiler: list[str], header: str) -> str:
    command = [*compiler, "-fsyntax-only", "-x", "c++", "-"]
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
    with ThreadPoolExecutor(JOBS) as pool:
        checks = [pool.submit(links_twice, compiler, headers)]
        outer = [header for header in headers if not INNER.search(header)]
        checks += [pool.submit(compiles_alone, compiler, header) for header in outer]
    failures = [check.result() for check in checks if check.result()]
    print(*failures, f"{len(headers)} headers, {len(failures)} failures", sep="\n")
    return 1 if failures or not outer else 0


if __name__ == "__main__":
    sys.exit(main([word for word in sys.argv[1:] if word]))
