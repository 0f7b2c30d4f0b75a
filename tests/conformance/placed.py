"""Placed assemblies as the program and the library tell of them, and the arithmetic to check that."""

import json
import subprocess
from pathlib import Path
from typing import Any, NamedTuple

from harness import TOOLS, stepmap, tool_output

Matrix = list[float]
Row = dict[str, Any]
IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0]


class Edit(NamedTuple):
    is_done: bool
    said: str


def rows(matrix: str) -> Matrix:
    return [float(number) for number in matrix.replace("/", " ").split()]


def times(outer: Matrix, inner: Matrix) -> Matrix:
    return [
        sum(outer[row + k] * inner[4 * k + column] for k in range(3))
        + (outer[row + 3] if column == 3 else 0)
        for row in (0, 4, 8)
        for column in range(4)
    ]


def moved(matrix: Matrix, point: list[float]) -> list[float]:
    return times(matrix, [0, 0, 0, point[0], 0, 0, 0, point[1], 0, 0, 0, point[2]])[3::4]


def distance(left: list[float], right: list[float]) -> float:
    return max(abs(a - b) for a, b in zip(left, right)) if len(left) == len(right) else float("inf")


def occurrences(file: Path, *options: str) -> list[Row]:
    return json.loads(stepmap("bom", file, "--occurrences", "--format", "json", *options))


def facts(file: Path) -> dict[int, Row]:
    """What the library knows of each view, by its instance."""
    found = {}
    for line in tool_output("tool_assembly_jobs", file, "facts").splitlines():
        view, *cells, centroid = line.split("\t")
        found[int(view)] = {
            **dict(zip(["id", "material", "description", "defined_in"], cells)),
            **{
                name: float(cell) if cell else None
                for name, cell in zip(["unit", "volume", "area", "density", "mass"], cells[4:])
            },
            "centroid": rows(centroid.strip("()").replace(",", "")),
        }
    return found


def edit(file: Path, job: str, output: Path, *arguments: object) -> Edit:
    command = [str(word) for word in (TOOLS / "tool_assembly_jobs", file, job, output, *arguments)]
    done = subprocess.run(command, capture_output=True, check=False, encoding="utf-8")
    return Edit(done.returncode == 0, done.stdout)
