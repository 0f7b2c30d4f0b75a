"""Holds the declarations and the protocols' tables against the published long forms."""

import re
import unittest
from typing import Optional

from harness import reference_tool, table

p21check = reference_tool("p21check")
p21check.TABLES["ap239_arm"] = ["ap239_arm"]

PROTOCOLS = {row[0]: row for row in table("protocols")}
LONG_FORMS = {name: p21check.Schema(name) for name in PROTOCOLS}
MODULES = p21check.Schema("modules")
MIM = {row[1]: row for row in table("mim")}
ENTITIES = {name for name, row in MIM.items() if row[0] in ("entity", "abstract")}
SIMPLE = {"string", "integer", "real", "number", "boolean", "logical"}

# Read from files that follow a draft of AP214; no published long form has it.
DRAFT_ENTITIES = {"product_type"}


def words(text: str) -> list[str]:
    return [word for word in re.split(r"[ ,]", text) if word]


def simple_type(schema: "p21check.Schema", name: str) -> str:
    while schema.kind(name) == "type":
        name = schema.rows[name][1]
    return name


def normal(attributes: str) -> list[str]:
    return [re.sub(r"(set|list) ?of", r"\1[0:?] of", a) for a in attributes.split(";") if a]


def names(attributes: str) -> list[str]:
    return [attribute.split("=")[0] for attribute in normal(attributes)]


def members(select: str) -> set[str]:
    """The entities and defined types that we let a select hold, its extensions included."""
    direct = words(MIM[select][2]) + [name for name, row in MIM.items() if row[5] == select]
    nested = [name for name in direct if name in MIM and MIM[name][0] in ("select", "extensible")]
    return set(direct).difference(nested).union(*map(members, nested))


def admitted(schema: "p21check.Schema", listed: set[str]) -> set[str]:
    """Those of our entities that the schema has, and that are of one of the listed kinds."""
    return {e for e in ENTITIES if e in schema.rows and listed.intersection(schema.lineage(e))}


def held_by(schema: "p21check.Schema", name: str) -> set[str]:
    """Where we have a select, a protocol may have one entity."""
    return set(schema.members(name)) if schema.kind(name) == "select" else {name}


def names_in(protocol: str, entity: str) -> list[str]:
    """Our own attributes of the entity, in the order that we give them in that protocol."""
    own = names(MIM[entity][3])
    return own[::-1] if (protocol, entity) == ("ap203", "dated_effectivity") else own


def having(name: str) -> list["p21check.Schema"]:
    return [schema for schema in (MODULES, *LONG_FORMS.values()) if name in schema.rows]


class MimDeclarations(unittest.TestCase):
    def test_the_whole_schema_is_listed(self) -> None:
        self.assertLessEqual({"envelope", "class_of_person", "cc_design_approval"}, ENTITIES)

    def test_each_entity_is_as_a_long_form_declares_it(self) -> None:
        for name in sorted(ENTITIES - DRAFT_ENTITIES):
            kind, _, supertypes, attributes, derives, _ = MIM[name]
            published = [
                [row[0], row[1], normal(row[2]), row[3].rpartition(".")[2]]
                for row in (schema.rows[name] for schema in having(name))
            ]
            with self.subTest(name):
                self.assertIn([kind, supertypes, normal(attributes), derives], published)

    def test_parameters_have_the_same_order_in_every_protocol(self) -> None:
        def parameters(name: str) -> list[str]:
            own = [f"{name}.{attribute}" for attribute in names_in(protocol, name)]
            above = [p for supertype in words(MIM[name][2]) for p in parameters(supertype)]
            return list(dict.fromkeys(above + own))

        for protocol, schema in LONG_FORMS.items():
            for name in sorted(ENTITIES - set(words(PROTOCOLS[protocol][2]))):
                with self.subTest(protocol=protocol, entity=name):
                    published = [a for e in schema.lineage(name) for a, _ in schema.attributes(e)]
                    self.assertEqual(parameters(name), published)

    def test_defined_types_and_enumerations(self) -> None:
        for name, (kind, _, value, *_) in MIM.items():
            with self.subTest(name):
                if kind == "type" and name not in SIMPLE:
                    self.assertIn(value, [simple_type(schema, name) for schema in having(name)])
                elif kind == "enumeration":
                    self.assertIn(
                        set(words(value)), [set(words(s.rows[name][1])) for s in having(name)]
                    )

    def test_selects_hold_what_the_long_forms_let_them(self) -> None:
        for name, (kind, *_, base) in MIM.items():
            if kind not in ("select", "extensible") or base or not having(name):
                continue
            published = set().union(*(schema.members(name) for schema in having(name)))
            ours = {m for m in members(name) if m in MIM}
            with self.subTest(name):
                self.assertLessEqual(ours - ENTITIES, published)
                self.assertLessEqual(admitted(MODULES, ours), admitted(MODULES, published))
                if kind == "select":
                    self.assertEqual(admitted(MODULES, ours), admitted(MODULES, published))


class ProtocolTables(unittest.TestCase):
    def test_lacks(self) -> None:
        """A protocol also lacks an entity that it declares in another form than ours."""
        for protocol, schema in LONG_FORMS.items():
            absent = (ENTITIES | members("measure_value")).difference(schema.rows)
            different = {
                name
                for name in ENTITIES.intersection(schema.rows)
                if MIM[name][2] != schema.rows[name][1]
                or names_in(protocol, name) != names(schema.rows[name][2])
            }
            with self.subTest(protocol):
                self.assertEqual(set(words(PROTOCOLS[protocol][2])), absent | different)

    def test_mandatory(self) -> None:
        for protocol, schema in LONG_FORMS.items():
            present = ENTITIES.intersection(schema.rows)
            optional = {
                f"{e}.{a.split('=')[0]}"
                for e in present
                for a in normal(MIM[e][3])
                if "=optional" in a
            }
            demanded = {
                a
                for e in present
                for a, kind in schema.attributes(e)
                if not kind.startswith("optional")
            }
            with self.subTest(protocol):
                self.assertEqual(set(words(PROTOCOLS[protocol][3])), optional & demanded)

    def test_selects(self) -> None:
        for protocol, schema in LONG_FORMS.items():
            entries = (
                entry.split(":") for entry in PROTOCOLS[protocol][4].split(";") if ":" in entry
            )
            listed = {name.strip(): set(words(held)) for name, held in entries}
            for entity in sorted(ENTITIES - set(words(PROTOCOLS[protocol][2]))):
                for ours in normal(MIM[entity][3]):
                    attribute = f"{entity}.{ours.split('=')[0]}"
                    published = dict(schema.attributes(entity))[attribute]
                    # AP242 has other names for some of these selects.
                    select, theirs = re.split("[= ]", ours)[-1], published.split()[-1]
                    if MIM[select][0] == "extensible":
                        with self.subTest(attribute, protocol=protocol):
                            self.assertEqual(
                                admitted(schema, listed[select]),
                                admitted(schema, held_by(schema, theirs)),
                            )


# Where our ARM differs from that of AP239, as (ours, theirs); docs/modules.md gives the reasons.
DEPARTURES: dict[str, dict[str, tuple[Optional[str], Optional[str]]]] = {
    "unit": {"prefix": ("optional enumeration", None), "kind": ("optional enumeration", None)},
    "product_view_definition": {"id": ("optional string", "string")},
    "document_definition": {
        "description": ("optional string", None),
        "name": (None, "optional string"),
        "associated_document_version": ("document_version", None),
        "defined_version": (None, "product_version"),
    },
    "applied_independent_property": {"name": (None, "string")},
    "applied_independent_activity_property": {"name": (None, "string")},
    "work_order": {"in_response_to": ("set[1:?] of work_request", "set[0:?] of work_request")},
    "project": {"responsible_organizations": ("set[1:?] of organization", "set[0:?] of organization")},
    "project_assignment": {"items": ("set[1:?] of project_item", "set[0:?] of project_item")},
    "dated_effectivity": {"start_bound": ("optional calendar_date|date_time|event", "date_or_event")},
    "cartesian_point": {"coordinates": ("list[1:?] of real", "list[1:3] of length_measure")},
    "direction": {
        "coordinates": (None, "list[2:3] of length_measure"),
        "direction_ratios": ("list[2:?] of real", None),
    },
    "axis_placement": {
        "location": ("cartesian_point", None),
        "origin": (None, "cartesian_point"),
        "x_axis": (None, "direction"),
        "y_axis": (None, "direction"),
    },
    "cartesian_transformation_3d": {
        **{f"axis{n}": ("optional direction", None) for n in (1, 2, 3)},
        "multiplication_matrix": (None, "array[1:3] of direction"),
        "scale": ("optional real", None),
    },
    "geometric_model": {
        "items": (
            "optional set[1:?] of axis_placement|geometric_placement_operation",
            "set[1:?] of representation_item",
        ),
        "model_extent": (None, "optional length_measure"),
    },
}


# These SELECTs lack the members that no module here has, such as Shape_element_relationship.
FEWER_MEMBERS = {
    ("item_shape", "described_element"),
    ("contextual_item_shape", "described_element"),
    ("shape_description_association", "represented_characteristic"),
    ("shape_description_association", "representation"),
}


class ArmDeclarations(unittest.TestCase):
    def test_attributes_are_those_of_the_ap239_arm(self) -> None:
        schema = p21check.Schema("ap239_arm")
        compared = 0
        for _, entity, _, attributes in table("arm"):
            name = entity.lower()
            if schema.kind(name) not in ("entity", "abstract"):
                continue
            ours = dict(attribute.lower().split("=") for attribute in normal(attributes))
            published = {
                attribute.split(".")[1]: normal(kind)[0]
                for owner in schema.lineage(name)
                for attribute, kind in schema.attributes(owner)
            }
            compared += 1
            pairs = {a: (ours.get(a), published.get(a)) for a in {*ours, *published}}
            with self.subTest(entity):
                self.assertEqual(
                    {
                        a: pair
                        for a, pair in pairs.items()
                        if not self.fits(schema, *pair) and (name, a) not in FEWER_MEMBERS
                    },
                    {
                        a: pair
                        for e in schema.lineage(name)
                        for a, pair in DEPARTURES.get(e, {}).items()
                    },
                )
        self.assertGreater(compared, 60)

    @staticmethod
    def fits(schema: "p21check.Schema", ours: Optional[str], published: Optional[str]) -> bool:
        """Whether two types have the same shape, and ours is the same or a narrowing."""
        if ours is None or published is None:
            return False
        our_shape, _, our_type = ours.rpartition(" ")
        shape, _, element = published.rpartition(" ")
        # An empty optional aggregate is the unset one, so its lower bound has no meaning.
        if re.sub(r"(optional \w+)\[1", r"\1[0", shape) != our_shape:
            return False
        element = simple_type(schema, element)
        if schema.kind(element) == "select" and "|" in our_type:
            return set(our_type.split("|")) == schema.members(element)
        if our_type in ("enumeration", "typed"):
            return schema.kind(element) == our_type or element == "measure_value"
        return element in schema.lineage(our_type)


if __name__ == "__main__":
    unittest.main()
