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


def library_files() -> list[str]:
    """The headers, and the bodies and sources that go with them."""
    return sorted(path.relative_to(INCLUDE_DIR).as_posix() for path in INCLUDE_DIR.rglob("*.?pp"))


def usable_headers() -> list[str]:
    """Those that one unit may include together: all but the engine's source."""
    return [header for header in library_headers() if not header.startswith("stepmap/src/")]


def including(headers: list[str]) -> str:
    """A translation unit that includes these headers and does nothing else."""
    return "".join(f"#include <{header}>\n" for header in headers)
