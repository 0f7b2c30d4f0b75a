"""What real files say of shapes, placements, materials and other files, by the modules' sheets."""

import json
import unittest
from collections import Counter
from pathlib import Path
from typing import Any

from harness import SHARED, Document, objects, reference_file, stepmap, to_arm
from placed import distance, facts, moved, occurrences, rows

S1 = reference_file("assemblies/s1-catia/s1-c5-214.stp")


def corpus(name: str) -> Path:
    (found,) = (SHARED / "corpus").glob(f"{name}*.stp")
    return found


class Arm:
    """The objects of a corpus file under plm."""

    def __init__(self, name: str) -> None:
        self.document = to_arm(corpus(name).read_bytes(), "--modules", "plm")
        self.by_key = {entry["key"]: entry for entry in self.document["objects"]}

    def all(self, *types: str) -> list[Document]:
        return objects(self.document, *types)

    def at(self, instance: int) -> list[Document]:
        return [entry for entry in self.document["objects"] if entry["instance"] == instance]

    def get(self, entry: Document, *path: str) -> Any:
        """Follows attributes; a reference stands for its object."""
        for name in path:
            value = entry["attributes"][name]
            held = value if isinstance(value, list) else [value]
            found = [self.by_key[v["key"]] if isinstance(v, dict) and "key" in v else v for v in held]
            entry = found if isinstance(value, list) else found[0]
        return entry

    def users(self, entity: str, attribute: str, instance: int) -> list[Document]:
        return [e for e in self.all(entity) if self.get(e, attribute)["instance"] == instance]


class Placements(unittest.TestCase):
    def matrix(self, name: str, *usages: int) -> list[float]:
        """That of the first occurrence whose way from the root is these usages."""
        way: list[int] = []
        for row in occurrences(corpus(name))[1:]:
            way[row["level"] - 1 :] = [row["usage"]]
            if tuple(way) == usages:
                return row["matrix"]
        raise AssertionError(f"no occurrence {usages}")

    def test_each_form_and_exporter(self) -> None:
        for name, usages, expected in [
            ("occt6", [1137], "0 0 1 -10 / 0 1 0 75 / -1 0 0 60"),
            ("occt6", [1137, 751], "0 0 1 175 / 0 1 0 67.5 / -1 0 0 70"),
            ("solidworks-raw-cp1250", [1909], "1 0 0 0 / 0 1 0 0 / 0 0 1 3.1"),
            ("creo-ap214", [3785], "0 0 1 0 / 1 0 0 0 / 0 1 0 0.025"),
            ("catia-s1-tail", [106], "1 0 0 41 / 0 -1 0 24 / 0 0 -1 0"),
        ]:
            with self.subTest(name, usages=usages):
                self.assertLess(distance(self.matrix(name, *usages), rows(expected)), 1e-6)

    def test_the_mapped_form(self) -> None:
        expected = rows("0 1 0 184 / -1 0 0 -38.5 / 0 0 1 -37.333")
        self.assertLess(distance(self.matrix("ematrix", 36), expected), 1e-3)
        self.assertEqual(len(Arm("ematrix").all("Shape_placement_association")), 19)
        self.assertTrue(all("matrix" in row for row in occurrences(corpus("ematrix"))))

    def test_mapped_items_without_usages_make_no_assembly(self) -> None:
        self.assertEqual([row["level"] for row in occurrences(corpus("psstep"))], [0, 0, 0])

    def test_the_unit_belongs_to_a_context(self) -> None:
        self.assertAlmostEqual(facts(corpus("ideas"))[12]["unit"], 25.4, 12)  # context #43
        self.assertEqual(facts(corpus("fusion-ap242"))[786]["unit"], 1)  # context #776
        (space,) = Arm("ematrix").at(80)
        self.assertEqual(space["type"], "Geometric_coordinate_space")
        self.assertNotIn("units", space["attributes"])


class Shapes(unittest.TestCase):
    def test_views_and_usages_have_shapes(self) -> None:
        arm = Arm("occt6")
        kinds = ["Item_shape", "Contextual_item_shape", "Shape_element", "Axis_placement_3d"]
        self.assertEqual([len(arm.all(kind)) for kind in kinds], [9, 13, 0, 14])
        self.assertCountEqual(
            [arm.get(a, "represented_characteristic") for a in arm.all("Shape_description_association")],
            arm.all("Item_shape"),
        )
        self.assertEqual(len(arm.all("Cartesian_point")), 14 + 9)  # with the centroids

    def test_all_five_user_defined_attributes_have_their_values(self) -> None:
        arm = Arm("nist-ctc01")
        values = {
            arm.get(link, "property")["instance"]: arm.get(link, "rep", "items")[0]["attributes"]
            for link in arm.all("Property_representation")
            if arm.get(link, "property")["type"] == "Applied_independent_property"
        }
        self.assertEqual(sorted(values), [4331, 4332, 4333, 4340, 4341])
        self.assertTrue(all(value["string_value"] for value in values.values()))
        self.assertEqual([element["instance"] for element in arm.all("Shape_element")], [316, 317])
        for element, instance, text in [(316, 4340, "B"), (317, 4341, "A")]:
            (described,) = arm.at(instance)
            self.assertEqual(values[instance]["string_value"], text)
            self.assertEqual(arm.get(described, "base_independent_property", "property_type"), "")
            self.assertEqual(arm.get(described, "described_element")["instance"], element)
            self.assertEqual(arm.get(described, "described_element", "description"), "NOTE")
            self.assertEqual(arm.get(described, "described_element", "containing_shape")["instance"], 4269)

    def test_a_solid_has_properties_and_a_model(self) -> None:
        arm = Arm("catia-sg1")
        self.assertEqual([(e["instance"], arm.get(e, "description")) for e in arm.all("Shape_element")], [(402, "Solid")])
        self.assertEqual(len(arm.users("Geometric_validation_property", "described_element", 402)), 3)
        (link,) = arm.users("Shape_description_association", "represented_characteristic", 402)
        self.assertEqual(arm.get(link, "representation")["instance"], 404)
        self.assertEqual(arm.at(403), [])

    def test_an_aspect_without_a_property_is_no_element(self) -> None:
        self.assertEqual(Arm("cocreate").all("Shape_element"), [])


class StatedValues(unittest.TestCase):
    def test_there_is_an_object_for_each_value(self) -> None:
        for name, count in [("occt6", 27), ("creo-ap214", 17), ("ideas", 19), ("nist-ctc01", 3)]:
            self.assertEqual(len(Arm(name).all("Geometric_validation_property")), count, name)

    def test_the_placed_leaves_add_up_to_their_assembly(self) -> None:
        parts = {part["id"]: part for part in facts(corpus("occt6")).values()}
        self.assertAlmostEqual(parts["nut"]["volume"], 664.37421974184, 9)
        self.assertAlmostEqual(parts["nut"]["area"], 747.02478901525, 9)
        self.assertAlmostEqual(parts["as1"]["volume"], 764519.8155597, 6)
        self.assertAlmostEqual(parts["as1"]["centroid"][2], 18.859503194781, 10)
        leaves = [row for row in occurrences(corpus("occt6")) if row["leaf"]]
        volume = sum(row["volume_mm3"] for row in leaves)
        moment = sum(row["volume_mm3"] * moved(row["matrix"], parts[row["id"]]["centroid"])[2] for row in leaves)
        self.assertEqual(len(leaves), 18)
        self.assertAlmostEqual(volume, 764519.78, 2)
        self.assertAlmostEqual(moment / volume, 18.85950, 5)

    def test_the_centroid_of_a_usage_is_that_of_its_component_placed(self) -> None:
        self.assertEqual(facts(corpus("creo-ap214"))[1652]["centroid"], [0, 0.065, 0])
        for name, unit, count in [("creo-ap214", 1, 2), ("ideas", 25.4, 7)]:
            arm, known = Arm(name), facts(corpus(name))
            matrices = {row.get("usage"): row["matrix"] for row in occurrences(corpus(name))}
            stated = [p for p in arm.all("Geometric_validation_property") if arm.get(p, "described_element")["type"] == "Contextual_item_shape"]
            self.assertEqual(len(stated), count)
            for centroid in stated:
                usage = arm.get(centroid, "described_element", "described_element")
                placed = moved(matrices[usage["instance"]], known[arm.get(usage, "related_view")["instance"]]["centroid"])
                point = [unit * x for x in arm.get(centroid, "property_value", "coordinates")]
                self.assertLess(distance(placed, point), 1e-11)
                if usage["instance"] == 1748:
                    self.assertEqual(point, [0, 0, 0.065])

    def test_inches_are_converted(self) -> None:
        self.assertAlmostEqual(facts(corpus("ideas"))[12]["volume"], 109159.876, 3)

    def test_one_representation_may_hold_all_three(self) -> None:
        self.assertEqual({p["instance"] for p in Arm("nist-ctc01").all("Geometric_validation_property")}, {4320})
        part = facts(corpus("nist-ctc01"))[4368]
        self.assertAlmostEqual(part["volume"], 14644822.6361138, 6)
        self.assertAlmostEqual(part["area"], 807080.802199914, 8)
        self.assertAlmostEqual(part["centroid"][2], -32.2974419857648, 12)


class Materials(unittest.TestCase):
    def test_as_a_property(self) -> None:
        for name, view, material, density in [
            ("fusion-ap242", 786, "Steel", 7850),
            ("fusion-x2", 467, "PET プラスチック", 1541),
            ("inventor", 1046, "Všeobecné", 1000),
        ]:
            part = facts(corpus(name))[view]
            self.assertEqual(part["material"], material)
            self.assertAlmostEqual(part["density"], density, 6)

    def test_as_a_product(self) -> None:
        parts = {part["id"]: part for part in facts(corpus("ideas")).values()}
        self.assertEqual(parts["bolt"]["description"], "Greek Ascoloy")
        expected = [("bolt", "AMS 5613", 7895.28, 0.027129), ("l-bracket", "AMS 4928", 4432.44, 0.429319), ("nut", "AMS 5662", 8227.72, 0.005466)]
        for name, material, density, mass in expected:
            self.assertEqual(parts[name]["material"], material)
            self.assertAlmostEqual(parts[name]["density"], density, 2)
            self.assertAlmostEqual(parts[name]["mass"], mass, 6)
        (root,) = (row for row in occurrences(corpus("ideas")) if row["level"] == 0)
        self.assertAlmostEqual(root["mass_kg"], 0.429319 + 3 * 0.027129 + 3 * 0.005466, 5)
        self.assertTrue(root["mass_is_derived"])


class OtherFiles(unittest.TestCase):
    def test_the_root_names_four(self) -> None:
        named = {view: part["defined_in"] for view, part in facts(corpus("catia-s1-root")).items() if part["defined_in"]}
        self.assertEqual(named, {30: "TAIL.stp", 70: "HEAD.stp", 110: "MAINBODY.stp", 150: "FOOT.stp"})
        self.assertEqual(len(Arm("catia-s1-root").all("External_geometric_model")), 4)
        listed = occurrences(corpus("catia-s1-root"))[1:]
        feet = [x for row in listed if row["id"] == "FOOT" for x in row["matrix"][3::4]]
        self.assertEqual(len(listed), 5)
        self.assertLess(distance(feet, [0, 36.48, -0.23, 0, -36.48, -0.23]), 1e-6)

    def test_a_sub_assembly_names_two(self) -> None:
        arm = Arm("catia-s1-tail")
        self.assertEqual(occurrences(corpus("catia-s1-tail"))[0]["id"], "TAIL")
        self.assertEqual(facts(corpus("catia-s1-tail"))[13]["id"], "TAIL")
        self.assertEqual(len(arm.get(arm.at(26)[0], "items")), 2)
        self.assertEqual([arm.get(arm.at(model)[0], "external_file", "id") for model in (26, 66)], ["TAIL_TURBINE.stp", "TAIL_MIDDLE_PART.stp"])

    def test_following_them_all(self) -> None:
        listed = occurrences(S1, "--follow")
        leaves = [row for row in listed if row["leaf"]]
        self.assertEqual((len(leaves), len({row["id"] for row in leaves})), (11, 8))
        self.assertEqual(len({row["defined_in"] for row in listed[1:]}) + 1, 13)
        self.assertEqual(len({row["usage_name"] for row in listed[1:]}), 14)
        flat = json.loads(stepmap("bom", S1, "--follow", "--flat", "--format", "json"))
        self.assertEqual({row["id"]: row["quantity"] for row in flat if row["leaf"]}, Counter(row["id"] for row in leaves))

    def test_a_pdm_export_names_ten(self) -> None:
        arm, known = Arm("ematrix"), facts(corpus("ematrix"))
        models = [model["instance"] for model in arm.all("External_geometric_model")]
        self.assertEqual(len(models), 10)
        self.assertNotIn(40, models)
        self.assertEqual(known[46]["defined_in"], "A5000000010_1_1.model")
        self.assertEqual({known[view]["defined_in"] for view in (245, 477)}, {arm.get(arm.at(255)[0], "id")})
        self.assertNotIn("Log.txt", [part["defined_in"] for part in known.values()])


class DocumentProperties(unittest.TestCase):
    def formats(self, name: str) -> list[tuple[int, int, int, str]]:
        """The property, its file, its representation and the data format."""
        arm = Arm(name)
        found = []
        for link in arm.all("Property_representation"):
            described, group = arm.get(link, "property"), arm.get(link, "rep")
            (item,) = arm.get(group, "items")
            self.assertEqual(
                [described["type"], group["type"], item["type"], arm.get(item, "name")],
                ["Assigned_document_property", "Document_property_representation", "Descriptive_document_property", "data format"],
            )
            file = arm.get(described, "described_element")["instance"]
            found.append((described["instance"], file, group["instance"], arm.get(item, "string_value")))
        return found

    def test_data_formats(self) -> None:
        self.assertEqual([(f[0], f[3]) for f in self.formats("catia-s1-root")], [(n, "STEP AP214 CC06") for n in (46, 86, 126, 166)])
        self.assertEqual([(f[1], f[3]) for f in self.formats("catia-s1-tail")], [(33, "STEP AP214"), (73, "STEP AP214")])
        shared = self.formats("ematrix")
        self.assertEqual([f[2:] for f in shared], [(69, "CATIA export")] * 10)
        self.assertNotIn(493, [f[1] for f in shared])


if __name__ == "__main__":
    unittest.main()
