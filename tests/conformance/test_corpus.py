"""Real files: what is read from them, what it is written as, and what an update keeps."""

import copy
import json
import re
import unittest
from collections import Counter
from typing import Any

from corpus import ENCODINGS, RealFile, files, p21check
from harness import Document, objects, reference_tool, run, stepmap, to_arm, to_mim, update

armdiff = reference_tool("armdiff")

PRODUCTS = ("Product", "Part", "Document")
VERSIONS = ("Product_version", "Part_version", "Document_version")
CATEGORIES = ("Product_category", "Product_category_assignment", "Product_category_hierarchy")

# For each MIM entity: its ARM types, and the MIM attribute behind each ARM attribute.
EXPECTED: dict[str, tuple[tuple[str, ...], dict[str, str]]] = {
    "product": (PRODUCTS, {"id": "id", "name": "name", "description": "description"}),
    "product_definition_formation": (VERSIONS, {"id": "id", "of_product": "of_product"}),
    "next_assembly_usage_occurrence": (
        ("Next_assembly_usage",),
        {
            "id": "id",
            "relating_view": "relating_product_definition",
            "related_view": "related_product_definition",
        },
    ),
    "approval": (("Approval",), {"status": "status", "purpose": "level"}),
    "approval_status": (("Approval_status",), {"status_name": "name"}),
    "approval_assignment": (
        ("Approval_assignment",),
        {"assigned_approval": "assigned_approval", "items": "items"},
    ),
    "person": (("Person",), {"last_name": "last_name", "first_name": "first_name"}),
    "calendar_date": (
        ("Calendar_date",),
        {f"{n}_component": f"{n}_component" for n in ("year", "month", "day")},
    ),
    "date_and_time": (
        ("Date_time",),
        {"date_component": "date_component", "time_component": "time_component"},
    ),
    "document_file": (("Digital_file", "Hardcopy"), {"id": "id"}),
    "general_property": (("Independent_property",), {"property_type": "name"}),
}


def by_instance(document: Document, *types: str) -> dict[int, dict[str, Any]]:
    """The attributes of the objects of these types, with instance numbers for references."""
    origin = {entry["key"]: entry["instance"] for entry in document["objects"]}

    def resolved(value: Any) -> Any:
        if isinstance(value, list):
            return [resolved(element) for element in value]
        return origin[value["key"]] if isinstance(value, dict) and "key" in value else value

    return {
        entry["instance"]: {name: resolved(value) for name, value in entry["attributes"].items()}
        for entry in objects(document, *types)
    }


def comparable(value: Any) -> Any:
    return sorted(value) if isinstance(value, list) else "" if value is None else value


def user_attributes(file: RealFile) -> dict[int, tuple[int, str, list[str]]]:
    """For each user-defined attribute of a view: the view, the name and the texts."""
    views, properties = file.all("product_definition"), file.all("property_definition")
    texts, representations = file.all("descriptive_representation_item"), file.all("representation")
    links = file.all("property_definition_representation").values()
    return {
        number: (
            properties[number]["definition"],
            properties[number]["name"],
            [
                texts[item]["description"]
                for link in links
                if link["definition"] == number
                for item in representations[link["used_representation"]]["items"]
            ],
        )
        for number in (
            a["derived_definition"] for a in file.all("general_property_association").values()
        )
        if properties[number]["definition"] in views
    }


def approved_items(file: RealFile) -> list[str]:
    """How `show` begins to mention each approved version, view and classification."""
    products, levels = file.all("product"), file.all("security_classification_level")
    ids = {
        n: products[v["of_product"]]["id"].strip()
        for n, v in file.all("product_definition_formation").items()
    }
    mention = {n: f"version {product}" for n, product in ids.items()}
    mention |= {n: f"view {ids[v['formation']]}" for n, v in file.all("product_definition").items()}
    mention |= {
        n: f"security classification {levels[s['security_level']]['name']}"
        for n, s in file.all("security_classification").items()
    }
    return [mention[item] for a in file.all("approval_assignment").values() for item in a["items"]]


def section(shown: str, heading: str) -> str:
    found = re.search(rf"^{re.escape(heading)}\n((?:[ \t].*\n)*)", shown, re.MULTILINE)
    return found[1] if found else ""


class Reading(unittest.TestCase):
    def test_the_corpus_is_whole(self) -> None:
        self.assertEqual(len(files()), 30)

    def test_every_instance_of_interest_is_in_the_arm(self) -> None:
        for file in files().values():
            for entity, (types, attributes) in EXPECTED.items():
                with self.subTest(file.name, entity=entity):
                    self.assertEqual(
                        {
                            n: [comparable(v.get(a)) for a in attributes]
                            for n, v in by_instance(file.arm, *types).items()
                        },
                        {
                            n: [comparable(v[a]) for a in attributes.values()]
                            for n, v in file.all(entity).items()
                        },
                    )

    def test_user_defined_attributes(self) -> None:
        names = []
        for file in files().values():
            kinds = by_instance(file.arm, "Independent_property")
            links = by_instance(file.arm, "Property_representation").values()
            values = by_instance(file.arm, "Representation", "Property_value_representation")
            texts = by_instance(file.arm, "String_representation_item")
            actual = {
                number: (
                    applied["described_element"],
                    kinds[applied["base_independent_property"]]["property_type"],
                    [
                        texts[i]["string_value"]
                        for k in links
                        if k["property"] == number
                        for i in values[k["rep"]]["items"]
                    ],
                )
                for number, applied in by_instance(file.arm, "Applied_independent_property").items()
            }
            self.assertEqual(actual, user_attributes(file), file.name)
            names += [name for _, name, _ in actual.values()]
        self.assertEqual(names, ["Modeled By", "CAGE Code", "Company"])

    def test_show_names_them_all(self) -> None:
        for file in files().values():
            shown = stepmap("show", *file.options, file.path).decode().replace("\r\n", "\n")
            products = section(shown, "Products") + section(shown, "Documents")
            versions = file.all("product_definition_formation").values()
            wanted = [
                (products, p[name]) for p in file.all("product").values() for name in ("id", "name")
            ]
            wanted += [(products, f"version {version['id'].strip()}") for version in versions]
            wanted += [
                (section(shown, "People"), p["last_name"]) for p in file.all("person").values()
            ]
            wanted += [
                (section(shown, "Approvals"), s["name"])
                for s in file.all("approval_status").values()
            ]
            wanted += [(shown, held["id"]) for held in file.all("document_file").values()]
            wanted += [
                (
                    section(shown, "Dates"),
                    "{year_component:.0f}-{month_component:02.0f}-{day_component:02.0f}".format(
                        **d
                    ),
                )
                for d in file.all("calendar_date").values()
            ]
            wanted += [
                (section(shown, "Properties"), t)
                for _, name, texts in user_attributes(file).values()
                for t in (name, *texts)
            ]
            approved = approved_items(file)
            if (versions_approved := sum(text.startswith("version") for text in approved)) > 4:
                approved = [f"{versions_approved} versions"]  # So many are counted.
            wanted += [(section(shown, "Approvals"), text) for text in approved]
            with self.subTest(file.name):
                self.assertEqual([text for place, text in wanted if text.strip() not in place], [])
                self.assertEqual(
                    len(re.findall(r"^ +version\b", products, re.MULTILINE)), len(versions)
                )
                counts = re.findall(r"^ +(\d+) x ", section(shown, "Assemblies"), re.MULTILINE)
                self.assertEqual(
                    sum(map(int, counts)), len(file.all("next_assembly_usage_occurrence"))
                )

    def test_the_as1_parts_list_is_multiplied_through_the_levels(self) -> None:
        file = files()["occt6-as1-assembly.stp"]
        products, versions, views = map(
            file.all, ("product", "product_definition_formation", "product_definition")
        )
        name = {n: products[versions[v["formation"]]["of_product"]]["id"] for n, v in views.items()}
        usages = [
            (name[u["relating_product_definition"]], name[u["related_product_definition"]])
            for u in file.all("next_assembly_usage_occurrence").values()
        ]

        def below(assembly: str) -> list[str]:
            return [
                part
                for parent, child in usages
                if parent == assembly
                for part in (child, *below(child))
            ]

        listed = section(
            stepmap("show", file.path).decode().replace("\r\n", "\n"), "Parts list of as1"
        )
        totals = {part: int(count) for count, part in re.findall(r"(\d+) x (\S+)", listed)}
        self.assertEqual(totals, Counter(below("as1")))
        self.assertEqual((totals["nut"], totals["bolt"]), (8, 6))

    def test_the_pdm_export_has_its_documents_and_files(self) -> None:
        arm = files()["ematrix-pdm-d14.stp"].arm
        counts = Counter(entry["type"] for entry in arm["objects"])
        wanted = {
            "Part": 13,
            "Document": 10,
            "Document_version": 10,
            "Digital_document_definition": 10,
            "Digital_file": 11,
        }
        self.assertEqual({name: counts[name] for name in wanted}, wanted)
        definitions = by_instance(arm, "Digital_document_definition").values()
        self.assertEqual(
            len({file for definition in definitions for file in definition["files"]}), 10
        )

    def test_raw_bytes_are_warned_of_unless_their_encoding_is_named(self) -> None:
        texts = {"ISO-8859-1": "Kühlkörper", "CP1250": "Výchozí", "GBK": "未知"}
        for name, encoding in ENCODINGS.items():
            file = files()[name]
            with self.subTest(name):
                self.assertRegex(run("check", file.path).stderr.decode(), r"warning: .*encoding")
                self.assertNotRegex(
                    run("check", *file.options, file.path).stderr.decode(), r"warning: .*encoding"
                )
                if encoding in texts:  # The raw bytes of the CP1251 file are in its geometry.
                    self.assertIn(texts[encoding], json.dumps(file.arm, ensure_ascii=False))

    def test_a_valid_file_gives_few_lines_of_diagnostics(self) -> None:
        for file in files().values():
            with self.subTest(file.name):
                lines = run("summary", *file.options, file.path).stderr.decode().splitlines()
                if len(lines) > 5:
                    self.assertNotEqual(p21check.faults(file.bytes.decode("latin-1")), [], lines)


def identified(document: Document, protocol: str) -> tuple[Counter[str], set[str]]:
    """The objects that must come back as they are, and the categories, which may grow."""
    document = copy.deepcopy(document)
    for entry in document["objects"]:
        values = entry["attributes"]
        description = "name" if entry["type"].endswith("_view_definition") else "description"
        if protocol == "ap203" and values.get(description) == "":
            del values[description]
    for assignment in objects(document, "Product_category_assignment"):
        document["objects"].remove(assignment)
        document["objects"] += [
            {**assignment, "attributes": {**assignment["attributes"], "products": [product]}}
            for product in assignment["attributes"]["products"]
        ]
    types = {entry["type"] for entry in document["objects"]}
    contexts = set(armdiff.contents(document, ["View_definition_context"]))
    others = armdiff.contents(document, list(types - {*CATEGORIES, "View_definition_context"}))
    return others + Counter(contexts), set(armdiff.contents(document, list(CATEGORIES)))


class Writing(unittest.TestCase):
    def test_the_arm_is_written_validly_and_reads_back_equal(self) -> None:
        for file in files().values():
            for protocol in {"ap242", p21check.schema_of(file.header)} - {"modules"}:
                with self.subTest(file.name, protocol=protocol):
                    written = to_mim(file.arm, "--schema", protocol)
                    self.assertEqual(p21check.faults(written.decode("ascii"), protocol), [])
                    before, categories_before = identified(file.arm, protocol)
                    after, categories_after = identified(to_arm(written), protocol)
                    self.assertEqual((list(before - after), list(after - before)), ([], []))
                    self.assertLessEqual(categories_before, categories_after)

    def test_an_update_without_edits_keeps_every_byte(self) -> None:
        for file in files().values():
            with self.subTest(file.name):
                self.assertTrue(update(file.path, to_arm(file.bytes)) == file.bytes)

    def test_renaming_a_part_changes_one_instance(self) -> None:
        for file in files().values():
            document = to_arm(file.bytes)
            for part in objects(document, *PRODUCTS)[:1]:
                part["attributes"]["name"] = "Renamed"
                with self.subTest(file.name):
                    before, after = file.bytes.split(b";"), update(file.path, document).split(b";")
                    self.assertEqual(len(before), len(after))
                    changed = [new for old, new in zip(before, after) if old != new]
                    self.assertEqual(len(changed), 1)
                    self.assertRegex(
                        changed[0].decode("latin-1"),
                        rf"(?s)#{part['instance']} *= *PRODUCT.*'Renamed'",
                    )


if __name__ == "__main__":
    unittest.main()
