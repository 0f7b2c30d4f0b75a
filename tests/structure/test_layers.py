"""A layer includes only those before it, and only the opt-in headers need more than Boost."""

import re
import unittest

from source_tree import INCLUDE, INCLUDE_DIR, ROOT, library_files

# A header stepmap/X.hpp belongs to layer X, as do those in stepmap/X/.
LAYERS = [
    ["version"],
    ["express"],
    ["mim"],
    ["p21"],
    ["resources"],
    ["arm"],
    ["path"],
    ["mapping"],
    ["modules"],
    ["protocols", "jobs"],
    ["interop", "testing"],
    ["stepmap"],
    ["src"],
]
RANK = {layer: rank for rank, layers in enumerate(LAYERS) for layer in layers}

# The same holds for the rooms of a layer's detail/. What lies loose there belongs to no room.
ROOMS = {
    "mim": ["text", "cells", "store", "schema", "record"],
    "mapping": ["compile", "plan", "read", "check", "write", "update"],
}

STANDARD = r"[a-z_]+"
INTRINSICS = r"([a-z]*intrin|arm_neon)\.h"
BOOST = r"boost/(hana|variant2|mp11)/.*"
CORE_DEPENDENCY = re.compile(f"{STANDARD}|{INTRINSICS}|{BOOST}")

# Reading large files and replacing a file safely take a few calls that only the system has.
SYSTEM_HEADERS = {
    "copyfile.h",
    "fcntl.h",
    "io.h",
    "share.h",
    "sys/mman.h",
    "sys/stat.h",
    "sys/xattr.h",
    "unistd.h",
}
SYSTEM_CALLERS = ("stepmap/p21/detail/", "stepmap/express/detail/huge_pages.hpp")

OPT_IN = {
    "stepmap/interop/json.hpp": "nlohmann/",
    "stepmap/interop/compressed.hpp": "zlib.h",
    "stepmap/interop/iconv.hpp": "iconv.h",
    "stepmap/testing/doctest.hpp": "doctest/",
}

Graph = dict[str, list[str]]
"""What each header includes."""


def layer(header: str) -> str:
    return header.split("/")[1].removesuffix(".hpp")


def reachable(graph: Graph, start: str) -> set[str]:
    seen, pending = {start}, [start]
    while pending:
        fresh = set(graph[pending.pop()]) & graph.keys() - seen
        seen |= fresh
        pending += fresh
    return seen


def order_faults(graph: Graph) -> list[str]:
    faults = [f"{header} is in no layer" for header in graph if layer(header) not in RANK]
    return faults or [
        f"{header} includes {included}, of a later layer"
        for header in graph
        for included in graph[header]
        if included in graph and RANK[layer(included)] > RANK[layer(header)]
    ]


def room(header: str) -> str:
    parts = header.split("/")
    return parts[3] if len(parts) > 4 and parts[1] in ROOMS and parts[2] == "detail" else ""


def room_faults(graph: Graph) -> list[str]:
    roomed = [header for header in graph if room(header)]
    faults = [f"{h} is in no known room" for h in roomed if room(h) not in ROOMS[layer(h)]]
    return faults or [
        f"{header} includes {included}, of a later room"
        for header in roomed
        for included in graph[header]
        if included in roomed
        and layer(included) == layer(header)
        and ROOMS[layer(header)].index(room(included)) > ROOMS[layer(header)].index(room(header))
    ]


def may_include(graph: Graph, public: str, part: str, included: str) -> bool:
    if included in graph:
        return included not in OPT_IN or included == public
    if included in SYSTEM_HEADERS:
        return part.startswith(SYSTEM_CALLERS)
    if public in OPT_IN and included.startswith(OPT_IN[public]):
        return True
    return bool(CORE_DEPENDENCY.fullmatch(included))


def dependency_faults(graph: Graph) -> list[str]:
    """A part in detail/ may need what every public header that reaches it may need."""
    faults: dict[str, str] = {}
    unused = set(graph)
    for public in (header for header in graph if "/detail/" not in header):
        parts = reachable(graph, public)
        unused -= parts
        for part in sorted(parts):
            for included in graph[part]:
                if not may_include(graph, public, part, included):
                    faults.setdefault(f"{part} includes {included}", public)
    return [f"{fault}, which {public} may not need" for fault, public in faults.items()] + [
        f"no public header reaches {header}" for header in sorted(unused)
    ]


class Library(unittest.TestCase):
    maxDiff = None
    texts = {header: (INCLUDE_DIR / header).read_text("utf-8") for header in library_files()}
    # A quoted include keeps its quotes, and so passes for neither ours nor a dependency.
    graph = {
        header: [included.strip("<>") for included in INCLUDE.findall(text)]
        for header, text in texts.items()
    }

    def test_layers_are_in_order(self) -> None:
        self.assertEqual(order_faults(self.graph), [])

    def test_rooms_are_in_order(self) -> None:
        self.assertEqual(room_faults(self.graph), [])

    def test_the_program_uses_only_the_public_api(self) -> None:
        sources = sorted((ROOT / "docs/examples").rglob("*.?pp"))
        self.assertGreater(len(sources), 10)
        uses_detail = re.compile(r"detail::|/detail/|_DETAIL_")
        self.assertEqual([s for s in sources if uses_detail.search(s.read_text("utf-8"))], [])

    def test_only_opt_in_headers_need_more_than_boost(self) -> None:
        self.assertEqual(dependency_faults(self.graph), [])

    def test_each_header_is_guarded(self) -> None:
        unguarded = [h for h, text in self.texts.items() if "#pragma once" not in text]
        self.assertEqual([h for h in unguarded if not h.endswith(".cpp")], [])


class Rules(unittest.TestCase):
    """The rules catch what they are there to catch."""

    def test_a_later_layer_is_refused(self) -> None:
        early, late = "stepmap/mim/store.hpp", "stepmap/p21.hpp"
        self.assertFalse(order_faults({late: [early], early: []}))
        self.assertTrue(order_faults({early: [late], late: []}))

    def test_a_later_or_unknown_room_is_refused(self) -> None:
        early, late = "stepmap/mim/detail/text/a.hpp", "stepmap/mim/detail/store/b.hpp"
        self.assertFalse(room_faults({late: [early], early: []}))
        self.assertTrue(room_faults({early: [late], late: []}))
        self.assertTrue(room_faults({"stepmap/mim/detail/misc/a.hpp": []}))

    def test_an_unknown_layer_is_refused(self) -> None:
        self.assertTrue(order_faults({"stepmap/util/text.hpp": []}))

    def test_other_libraries_are_refused(self) -> None:
        header = "stepmap/arm/model.hpp"
        self.assertFalse(dependency_faults({header: ["vector", "boost/hana/tuple.hpp"]}))
        for other in ("boost/optional.hpp", "iconv.h", "unistd.h", '"a.hpp"', "stepmap/arm/a.hpp"):
            self.assertTrue(dependency_faults({header: [other]}), other)

    def test_the_umbrella_reaches_nothing_opt_in(self) -> None:
        json, part = "stepmap/interop/json.hpp", "stepmap/interop/detail/json_text.hpp"
        graph = {json: [part], part: ["nlohmann/json.hpp"]}
        self.assertFalse(dependency_faults(graph))
        self.assertTrue(dependency_faults({**graph, "stepmap/stepmap.hpp": [json]}))
        self.assertTrue(dependency_faults({**graph, "stepmap/stepmap.hpp": [part]}))

    def test_an_unused_part_is_refused(self) -> None:
        self.assertTrue(dependency_faults({"stepmap/arm/detail/slot.hpp": []}))


if __name__ == "__main__":
    unittest.main()
