"""A unit that links a schema parses no path, rule, scanner or engine, and the engine's source has
every body that such a unit lacks.

Usage: check_compiled_unit.py COMPILER [FLAG...]
"""

import re
import subprocess
import sys

from source_tree import INCLUDE_DIR, including

HEAVY = re.compile(
    r"\.ipp$|^stepmap/(modules|protocols)/.*/(mapping|rules)\.hpp|^stepmap/(path|p21)/detail/"
    r"|^stepmap/mim/detail/(cells|store|schema)/"
    r"|^stepmap/mapping/detail/(plan|read|check|write|update|compile/(?!clause_data))"
)
# The bodies of a template, which each schema's source instantiates.
PER_SCHEMA = {"stepmap/mapping/detail/compiled_schema.ipp"}


def parsed(compiler: list[str], header: str) -> set[str]:
    command = [*compiler, "-DSTEPMAP_COMPILED", "-MM", "-x", "c++", "-"]
    listed = subprocess.run(
        command, input=including([header]), capture_output=True, text=True, check=True
    )
    return set(re.findall(r"include/(stepmap/\S+)", listed.stdout))


def main(compiler: list[str]) -> int:
    light = parsed(compiler, "stepmap/stepmap.hpp")
    bodies = {path.relative_to(INCLUDE_DIR).as_posix() for path in INCLUDE_DIR.rglob("*.ipp")}
    lacking = bodies - PER_SCHEMA - parsed(compiler, "stepmap/src/engine.hpp")
    faults = [f"a compiled unit parses {name}" for name in sorted(light) if HEAVY.search(name)]
    faults += [f"the engine's source lacks {name}" for name in sorted(lacking)]
    print(*faults, f"{len(light)} headers and {len(bodies)} bodies, {len(faults)} faults", sep="\n")
    return 1 if faults or not light else 0


if __name__ == "__main__":
    sys.exit(main([word for word in sys.argv[1:] if word]))
