"""Compiles one case of a file in tests/compile_fail.

Usage: check_compile_failure.py SOURCE CASE COMPILER [FLAG...]

Case 0 must compile. Case n must not, and the first lines of the compiler's output must match the
Python regular expression of each line `// CASE n expects: REGEX`. They must also name the line that
ends in `// at fault in n`, if there is one.
"""

import os
import re
import subprocess
import sys
from pathlib import Path


FIRST_LINES = 10


def without_echo(output: str, source: str) -> str:
    """Drops the lines that the compiler quotes from the test: they hold the expected words
    whatever the message says."""
    own_lines = {(str(n), line.strip()) for n, line in enumerate(source.splitlines(), start=1)}

    def is_echo(line: str) -> bool:
        number, _, text = line.partition("|")
        return (number.strip(), text.strip()) in own_lines

    return "\n".join(line for line in output.splitlines() if not is_echo(line))


def faults(name: str, source: str, case: str, compiled: bool, output: str) -> list[str]:
    if case == "0":
        return [] if compiled else ["the file must compile without its faulty cases"]
    if compiled:
        return ["it compiled"]
    expected = re.findall(rf"// CASE {case} expects: (.*\S)", source)
    if not expected:
        return [f"there is no line '// CASE {case} expects: REGEX'"]
    for number, line in enumerate(source.splitlines(), start=1):
        if case in line.partition("// at fault in ")[2].split():
            expected.append(f"{name}:{number}")
    message = "\n".join(without_echo(output, source).splitlines()[:FIRST_LINES])
    return [f"nothing matches: {regex}" for regex in expected if not re.search(regex, message)]


def main(path: str, case: str, *compiler: str) -> int:
    result = subprocess.run(
        [*compiler, "-fsyntax-only", f"-DCASE={case}", path],
        env={**os.environ, "LC_ALL": "C"},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    source = Path(path)
    found = faults(source.name, source.read_text("utf-8"), case, result.returncode == 0, result.stderr)
    print(result.stderr, *(f"{path}: case {case}: {fault}" for fault in found), sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
