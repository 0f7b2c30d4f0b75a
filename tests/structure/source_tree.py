"""Where the sources are, and what they include."""

import os
import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INCLUDE_DIR = ROOT / "include"
JOBS = int(os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or os.cpu_count() or 1)

INCLUDE = re.compile(r'^[ \t]*#[ \t]*include[ \t]*([<"][^>"]+[>"])', re.MULTILINE)


def library_headers() -> list[str]:
    """Every header, as it is included: 'stepmap/p21/read.hpp'."""
    return sorted(path.relative_to(INCLUDE_DIR).as_posix() for path in INCLUDE_DIR.rglob("*.hpp"))


def including(headers: list[str]) -> str:
    """A translation unit that includes these headers and does nothing else."""
    return "".join(f"#include <{header}>\n" for header in headers)
