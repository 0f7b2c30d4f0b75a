"""Measures stepmap against its targets, in CPU time and peak memory of whole processes."""

import argparse
import os
import platform
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import inputs

ROOT = Path(__file__).resolve().parents[2]
CONTAINERS = "array deque list map optional set string unordered_map unordered_set vector".split()
BASELINE_HEADERS = ["boost/hana.hpp", "boost/variant2/variant.hpp", *CONTAINERS]
LIMIT = re.compile(rb"\[(limit-[a-z-]+)\]")


class Cost(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.3f} s, {self.megabytes:.0f} MB"


def once(command: tuple[object, ...]) -> Cost:
    """GNU time starts the command, since a child of this process would count this one's memory."""
    with tempfile.NamedTemporaryFile("r") as peak:
        process = subprocess.Popen(
            ["/usr/bin/time", "-f", "%M", "-o", peak.name, *map(str, command)],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        # `check` ends with 1 where the file has faults.
        if process.returncode not in ((0, 1) if "check" in command else (0,)):
            sys.exit(f"{command} ended with {process.returncode}")
        return Cost(usage.ru_utime + usage.ru_stime, int(peak.read().split()[-1]) * 1024 / 1e6)


def measure(runs: int, *commands: tuple[object, ...]) -> list[Cost]:
    """The least cost of each command. They take turns, so a busy spell slows them alike."""
    rounds = [[once(command) for command in commands] for _ in range(runs)]
    return [min(costs) for costs in zip(*rounds)]


class Bench:
    def __init__(self, build: Path, scratch: Path, runs: int) -> None:
        self.stepmap, self.work = build / "stepmap", build / "bench_work"
        self.occt = build / "tools" / "occt_load"
        self.scratch, self.runs = scratch, runs

    def scaling(self, name: str, small: tuple[object, ...], large: tuple[object, ...]) -> None:
        one, ten = measure(min(self.runs, 3), small, large)
        times = (
            f"{ten.seconds / one.seconds:.1f}x time, {ten.megabytes / one.megabytes:.1f}x memory"
        )
        print(f"  {name} at ten times the size: {one} -> {ten}; {times}")

    def file(self, name: str, source: bytes, renames: bool) -> None:
        small = inputs.repeat(source, 50, self.scratch / "small.stp")
        large = inputs.repeat(source, 500, self.scratch / "large.stp")
        output = self.scratch / "out.stp"
        print(f"{name}, repeated to 50 MB")
        commands = {
            "summary": ("summary",),
            "summary, plm": ("summary", "--modules", "plm"),
            "to-arm": ("to-arm",),
        }
        calls = {name: (self.stepmap, *words) for name, words in commands.items()}
        diff = (self.stepmap, "diff", small, small)
        rival = [(self.occt, "--read-only", small)] if self.occt.exists() else []
        # A virtual machine hands idle memory back during that long read, and whatever comes next
        # pays for it. So a `diff` that does not count comes next.
        summary, wide, to_arm, both, *others = measure(
            self.runs, *((*call, small) for call in calls.values()), diff, *rival, diff
        )
        occt = others[0] if rival else None
        print(f"  Open CASCADE's read: {occt or 'not built'}")
        for label, cost in zip(calls, (summary, wide)):
            faster = f"; {occt.seconds / cost.seconds:.1f}x faster" if occt else ""
            sizes = cost.megabytes * 1e6 / small.stat().st_size
            print(f"  {label}: {cost}; {sizes:.2f}x the file{faster}")
        print(f"  to-arm: {to_arm}; {to_arm.seconds / summary.seconds:.2f}x summary")
        print(f"  diff: {both}; {both.seconds / (2 * wide.seconds):.2f}x reading both with plm")
        for label, call in (*calls.items(), ("check", (self.stepmap, "check"))):
            self.scaling(label, (*call, small), (*call, large))
        tenth = inputs.repeat(source, 5, self.scratch / "tenth.stp")
        self.scaling("diff from 5 MB", (self.stepmap, "diff", tenth, tenth), diff)
        if renames:
            rename = (self.work, "rename", small, output)
            read, edit = measure(self.runs, (self.work, "read", small), rename)
            print(f"  rename, update and write: {edit}; {edit.seconds / read.seconds:.2f}x reading")
            self.scaling("rename", rename, (self.work, "rename", large, output))

    def occurrences(self) -> None:
        print("100,000 occurrences")
        small = inputs.write(inputs.tens(5), self.scratch / "small.stp")
        large = inputs.write(inputs.tens(6), self.scratch / "large.stp")
        for form in ("csv", "table"):
            bom = (self.stepmap, "bom", "--occurrences", "--format", form)
            self.scaling(f"bom as {form}", (*bom, small), (*bom, large))

    def envelopes(self) -> None:
        output = self.scratch / "out.stp"
        write = (self.work, "envelopes", 100_000, output)
        written, read = measure(self.runs, write, (self.work, "read", output))
        print("100,000 envelopes with messages, recipients and dates")
        print(
            f"  to_mim and write: {written}; {written.seconds / read.seconds:.2f}x reading ({read})"
        )
        self.scaling("to_mim", write, (self.work, "envelopes", 1_000_000, output))

    def hard_shapes(self) -> None:
        print("100,000 instances")
        check, reassign = (self.stepmap, "check"), (self.work, "reassign")
        for command, shape in (
            (check, inputs.one_category),
            (check, inputs.one_role),
            (check, inputs.colliding_ids),
            (check, inputs.equivalences),
            (check, inputs.signers_and_dates),
            (check, inputs.categories),
            (check, inputs.long_role),
            (reassign, inputs.many_items),
        ):
            small = inputs.write(shape(100_000), self.scratch / "small.stp")
            large = inputs.write(shape(1_000_000), self.scratch / "large.stp")
            said = subprocess.run([*command, small], capture_output=True, check=False).stderr
            limit = "".join(f" (meets {code.decode()})" for code in LIMIT.findall(said))
            name = f"{command[1]}, {shape.__name__}{limit}"
            self.scaling(name, (*command, small), (*command, large))

    def compiling(self) -> None:
        baseline = self.scratch / "baseline.cpp"
        baseline.write_text("".join(f"#include <{name}>\n" for name in BASELINE_HEADERS))
        examples = ROOT / "docs" / "examples"
        units = {
            "envelope.cpp, header-only": [examples / "envelope.cpp"],
            "first_look.cpp, header-only": [examples / "first_look.cpp"],
            "first_look.cpp, linked to pdm": ["-DSTEPMAP_COMPILED", examples / "first_look.cpp"],
            "assemblies.cpp, linked to plm": ["-DSTEPMAP_COMPILED", examples / "assemblies.cpp"],
            "src/pdm.cpp, once": [ROOT / "include/stepmap/src/pdm.cpp"],
            "src/plm.cpp, once": [ROOT / "include/stepmap/src/plm.cpp"],
        }
        compiler = (
            os.environ.get("CXX", "g++"),
            "-std=c++20",
            "-O0",
            f"-I{ROOT / 'include'}",
            "-c",
        )
        output = ("-o", self.scratch / "out.o")
        commands = [(*compiler, *unit, *output) for unit in ([baseline], *units.values())]
        base, *costs = measure(min(self.runs, 5), *commands)
        print(f"compiling at -O0; Hana, Variant2 and the containers alone: {base}")
        for name, cost in zip(units, costs):
            print(f"  {name}: {cost}; {cost.seconds / base.seconds:.1f}x")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True)
    parser.add_argument("--runs", type=int, default=7, help="the least of this many is reported")
    parser.add_argument("--compiling", action="store_true", help="measure compile times alone")
    parser.add_argument("--shapes", action="store_true", help="measure the hard shapes alone")
    parser.add_argument("--only-files", action="store_true", help="measure the files alone")
    parser.add_argument("files", nargs="*", type=Path, help="each is repeated to 50 and 500 MB")
    arguments = parser.parse_args()
    sys.stdout.reconfigure(line_buffering=True)
    print(platform.machine(), os.cpu_count(), "cores")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(arguments.build, Path(scratch), arguments.runs)
        if arguments.compiling:
            return bench.compiling()
        if arguments.shapes:
            return bench.hard_shapes()
        for file in arguments.files:
            source = file.read_bytes()
            bench.file(file.name, source, renames=b"'part'" in source)
        if arguments.only_files:
            return None
        sample = (ROOT / "docs" / "examples" / "samples" / "gearbox.stp").read_bytes()
        bench.file("gearbox.stp with geometry", inputs.with_geometry(sample), renames=True)
        bench.occurrences()
        bench.envelopes()
        bench.hard_shapes()
        bench.compiling()


if __name__ == "__main__":
    main()
