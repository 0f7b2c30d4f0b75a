"""What each command gives."""

import json
import re
import shutil
import subprocess
import unittest
from xml.etree import ElementTree

from program import ProgramTest, find, part21

CONTEXTS = """#1=APPLICATION_CONTEXT('');#2=PRODUCT_CONTEXT('',#1,'');
#3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');"""


def structure(parts: int, usages: list[tuple[int, int]]) -> str:
    """A file of parts P1, P2 and so on, where each pair is an assembly and its component."""
    lines = [CONTEXTS]
    for n in range(1, parts + 1):
        lines.append(
            f"#{n}0=PRODUCT('P{n}','',$,(#2));#{n}1=PRODUCT_DEFINITION_FORMATION('',$,#{n}0);"
            f"#{n}2=PRODUCT_DEFINITION('',$,#{n}1,#3);"
        )
    for n, (whole, piece) in enumerate(usages, 1):
        lines.append(f"#{n}3=NEXT_ASSEMBLY_USAGE_OCCURRENCE('{n}','',$,#{whole}2,#{piece}2,$);")
    return part21("\n".join(lines))


class Show(ProgramTest):
    def test_gearbox(self) -> None:
        shown = self.stepmap("show", "gearbox.stp")
        self.assertEqual(shown.err, "")
        for piece in (
            '  G-1 "Gearbox" rev B\n    1 x H-200 "Housing" rev A: housing\n',
            '    2 x S-10 "Shaft unit" rev A: input, output\n      1 x A-100 "Shaft" rev C',
            '\n  4 x B-6204 "Ball bearing" rev A\n',
            "location: a-100.pdf at vault/drawings (directory)",
            'assigned as mandatory to: view A-100 "Shaft" rev C',
            '  Jane Doe of Example Gears\n    creator: version G-1 "Gearbox" rev B\n',
            '  Example Gears\n    id owner: part G-1 "Gearbox"\n',
            'approved "release for production"\n    actual date: 2024-05-16\n',
            "by: Richard Roe of Example Gears as chief engineer",
            '  2024-05-02 14:30 +02:00\n    creation: view G-1 "Gearbox" rev B\n',
            '    material = 42CrMo4\n    mass = 0.45 kilogram\n',
        ):
            self.assertIn(piece, shown.out)

    def test_envelopes(self) -> None:
        shown = self.stepmap("show", "mail.stp").out
        self.assertIn("  E-1 (ask message read)\n    wraps: message M1", shown)
        self.assertIn("Envelope recipient: Example Gießerei", shown)
        self.assertIn("    reply: E-2 (acknowledge read)\n", shown)
        self.assertNotIn("awaits", shown)
        unanswered = re.sub("#41=.*", "", self.read("mail.stp"))
        shown = self.stepmap("show", "-", stdin=unanswered).out
        self.assertIn("awaits a reply\n  reply to no known envelope: E-2", shown)

    def test_what_stands_alone_is_shown(self) -> None:
        data = """#4=PRODUCT('bare','',$,(#2));#5=PRODUCT('versioned','',$,(#2));
            #6=PRODUCT_DEFINITION_FORMATION('v7',$,#5);#7=PRODUCT_DEFINITION_FORMATION('v8',$,#99);
            #8=PERSON('','Alone',$,$,$,$);#9=CALENDAR_DATE(1999,2,1);"""
        shown = self.stepmap("show", "-", stdin=part21(CONTEXTS + data)).out
        for piece in ("bare", "version v7", "version v8", "Alone", "1999-01-02"):
            self.assertIn(piece, shown)

    def test_a_cycle_is_reported(self) -> None:
        shown = self.stepmap("show", "-", stdin=structure(2, [(1, 2), (2, 1)]))
        self.assertIn("a cycle is closed by", shown.out)
        self.assertIn("[rule]", shown.err)

    def test_a_deep_chain_gives_short_lines(self) -> None:
        chain = structure(2000, [(n, n + 1) for n in range(1, 2000)])
        shown = self.stepmap("show", "-", stdin=chain).out
        self.assertIn("[level 1999] 1 x P2000\n", shown)
        self.assertLess(max(map(len, shown.splitlines())), 80)

    def test_many_tops_share_one_listing(self) -> None:
        usages = [(n, n + 1) for n in range(1, 500)] + [(top, 1) for top in range(501, 1001)]
        shown = self.stepmap("show", "-", stdin=structure(1000, usages)).out
        self.assertEqual(shown.count("1 x P1 (as above)"), 499)
        self.assertIn("are left out", shown)
        self.assertLess(shown.count("\n"), 500 * 500 // 2)


class Conversions(ProgramTest):
    def test_summary(self) -> None:
        rows = (line.split(maxsplit=1) for line in self.stepmap("summary", "gearbox.stp").out.splitlines())
        counts = {name: int(count) for count, name in rows}
        for name, count in {"Part": 5, "Document": 1, "Next_assembly_usage": 5, "Person": 2}.items():
            self.assertEqual(counts[name], count)
        shape = part21("#1=ORGANIZATION($,'O',$);#2=CARTESIAN_POINT('',(0.));#3=DIRECTION('',(1.));")
        self.assertEqual(
            self.stepmap("summary", "-", stdin=shape).out,
            "       1 Organization\n       2 unmapped instances\n",
        )

    def test_to_arm(self) -> None:
        document = self.arm("mail.stp")
        sent = find(document, "Envelope", id="E-1")
        self.assertEqual(sent["instance"], 30)
        self.assertEqual(sent["attributes"]["wrapping"], {"key": find(document, "Message")["key"]})
        self.assertEqual(document["diagnostics"], [])
        self.assertEqual(
            sorted(entry["type"] for entry in document["objects"]),
            sorted(entry["type"] for entry in json.loads(self.read("mail.json"))["objects"]),
        )

    def test_to_mim(self) -> None:
        text = self.stepmap(
            *"to-mim --author A --author B mail.json --organization O --name n.stp".split(),
            *"--time-stamp 2024-05-17T09:30:00 --comments".split(),
        ).out
        self.assertIn("FILE_NAME('n.stp','2024-05-17T09:30:00',('A','B'),('O'),", text)
        self.assertIn("ENVELOPE_MIM", text)
        self.assertIn("/* Envelope 5 'E-1' */", text)
        find(self.arm(self.save("made.stp", text)), "Organization", name="Example Gießerei")

    def test_to_mim_for_a_protocol(self) -> None:
        gearbox = self.stepmap("to-arm", "gearbox.stp").out
        for name, schema in (("ap214", "AUTOMOTIVE_DESIGN"), ("AP242", "AP242_MANAGED")):
            self.stepmap("to-mim", "-", "--schema", name, "-o", "made.stp", stdin=gearbox)
            self.assertIn(f"FILE_SCHEMA(('{schema}", self.read("made.stp"))
            self.assertIn("4 x B-6204", self.stepmap("show", "made.stp").out)
        self.assertIn("Envelope 5", self.stepmap("to-mim", "mail.json", "--schema", "ap214", status=1).err)

    def test_what_a_protocol_lacks_can_be_left_out(self) -> None:
        options = ["mail.json", "--schema", "ap214", "--leave-out"]
        made = self.stepmap("to-mim", *options)
        self.assertRegex(made.err, r"warning: Envelope 5.*\[left-out\]")
        self.assertNotIn("ENVELOPE(", made.out)
        self.assertIn("'Example Gears'", made.out)
        self.assertEqual(self.stepmap("check", *options).err, made.err)

    def test_to_mim_says_that_the_geometry_is_gone(self) -> None:
        document = self.arm("gearbox.stp")
        for text in (json.dumps(document), json.dumps({"objects": document["objects"]})):
            note = self.stepmap("to-mim", "-", stdin=text).err
            self.assertRegex(note, r"^<stdin>: note: .*geometry.*stepmap update \[left-out\]\n$")
        all_mapped = self.stepmap("to-arm", "-", stdin=part21("#1=ORGANIZATION($,'O',$);")).out
        for text in (all_mapped, self.read("mail.json")):
            self.assertEqual(self.stepmap("to-mim", "-", stdin=text).err, "")

    def test_update_without_edits_keeps_every_byte(self) -> None:
        for name in ("gearbox.stp", "mail.stp"):
            same = self.stepmap("to-arm", name).out
            self.assertEqual(self.stepmap("update", name, "-", stdin=same).out, self.read(name))

    def test_update_over_the_input(self) -> None:
        before, document = self.read("gearbox.stp"), self.arm("gearbox.stp")
        find(document, "Part", id="A-100")["attributes"]["name"] = "Input shaft"
        edits = self.save("edits.json", json.dumps(document), "utf-16")
        self.assertEqual(self.stepmap("update", "gearbox.stp", edits, "-o", "gearbox.stp"), ("", ""))
        self.assertEqual(self.read("gearbox.stp"), before.replace("'Shaft'", "'Input shaft'"))

    def test_update_adds_and_removes(self) -> None:
        document = self.arm("gearbox.stp")
        document["objects"].remove(find(document, "Approving_person_organization"))
        document["objects"].append({"key": -5, "type": "Organization", "attributes": {"name": "New"}})
        text = self.stepmap("update", "gearbox.stp", "-", stdin=json.dumps(document)).out
        self.assertNotIn("APPROVAL_PERSON_ORGANIZATION", text)
        self.assertIn("=ORGANIZATION($,'New',$);", text)


class Check(ProgramTest):
    def test_the_samples_are_valid(self) -> None:
        for name in ("gearbox.stp", "mail.stp", "mail.json"):
            self.assertEqual(self.stepmap("check", name), ("0 errors, 0 warnings\n", ""))

    def test_a_broken_rule_names_its_label_and_instance(self) -> None:
        name = self.gearbox_with("(2024,16,5)", "(2023,31,2)")
        finding = rf"{name}:{self.line_of(name, '#65=')}: error: #65 .*(?i:calendar_date).WR1.*\[rule\]"
        self.assertRegex(self.stepmap("check", name, status=1).err, finding)
        self.assertRegex(self.stepmap("show", name).err, finding)
        self.assertEqual([found["instance"] for found in self.arm(name)["diagnostics"]], [65])

    def test_a_rule_of_the_arm_alone(self) -> None:
        place = {"source_id": "vault", "source_type": "directory", "item": {"key": 0}}
        objects = [
            {"key": 0, "type": "Digital_file", "attributes": {"id": "a.pdf"}},
            {"key": -40, "type": "Document_location_identification", "attributes": place},
        ]
        name = self.save("arm.json", json.dumps({"objects": objects}), "utf-16")
        self.assertIn(
            "Document_location_identification -40 'vault': Document_location_identification.WR1",
            self.stepmap("check", name, status=1).err,
        )

    def test_a_breach_of_the_acknowledgement_protocol_warns(self) -> None:
        for name in ("mail.stp", "mail.json"):
            text = self.read(name).replace("acknowledge read", "acknowledge arrival")
            found = self.stepmap("check", "-", stdin=text)
            self.assertIn("[unasked-reply]", found.err)
            self.assertEqual(found.out, "0 errors, 1 warning\n")
            self.stepmap("check", "-", "--strict", stdin=text, status=1)

    def test_a_fault_in_the_geometry(self) -> None:
        name = self.gearbox_with("(0.,0.,1.)", "(0.,,1.)")
        self.assertIn(f"{name}:{self.line_of(name, '#112=')}: error", self.stepmap("check", name, status=1).err)

    def test_json_against_a_protocol(self) -> None:
        self.stepmap("check", "mail.json", "--schema", "ap239")
        self.stepmap("check", "mail.json", "--schema", "ap203", status=1)


class ExplainAndGraph(ProgramTest):
    def test_explain_an_object(self) -> None:
        key = find(self.arm("mail.stp"), "Envelope", id="E-1")["key"]
        text = self.stepmap("explain", "mail.stp", str(key)).out
        self.assertRegex(text, r"Envelope.wrapping\n  path: .*product_relationship.*\n  holds: #30 #31 #10")

    def test_explain_an_instance(self) -> None:
        self.assertIn("not mapped", self.stepmap("explain", "gearbox.stp", "#111").out)
        self.assertRegex(self.stepmap("explain", "gearbox.stp", "#19").out, r"(?s)gives Part .*fails: ")

    def test_explain_what_is_not_there(self) -> None:
        self.assertIn("[no-such-object]", self.stepmap("explain", "mail.stp", "999", status=1).err)
        self.assertIn("[no-such-instance]", self.stepmap("explain", "mail.stp", "#999", status=1).err)

    def test_graph(self) -> None:
        document = self.arm("mail.stp")
        envelope, message = find(document, "Envelope", id="E-1"), find(document, "Message")
        arrow = f'{envelope["key"]} -> {message["key"]} [label="wrapping"]'
        self.assertIn(arrow, self.stepmap("graph", "mail.stp").out)

    @unittest.skipUnless(shutil.which("dot"), "needs Graphviz")
    def test_graphviz_draws_any_string_as_it_is(self) -> None:
        name = '"];\\N<b>&amp;{|}\\' + "ö" * 20_000
        literal = name.replace("\\", "\\\\")
        graph = self.stepmap("graph", "-", stdin=part21(f"#1=ORGANIZATION($,'{literal}',$);")).out
        drawn = subprocess.run(["dot", "-Tsvg"], input=graph.encode(), capture_output=True, check=True)
        lines = ElementTree.fromstring(drawn.stdout).findall(".//{*}text")
        self.assertIn(f"'{name}'", "".join((line.text or "").strip() for line in lines))

    def test_a_graph_holds_only_what_xml_can(self) -> None:
        literal = "\\X2\\FFFEFFFF0000000B\\X0\\\\X4\\0001FFFF0001F600\\X0\\"
        graph = self.stepmap("graph", "-", stdin=part21(f"#1=ORGANIZATION($,'{literal}',$);")).out
        ElementTree.fromstring(f"<graph>{graph}</graph>")
        if shutil.which("dot"):
            drawn = subprocess.run(["dot", "-Tsvg"], input=graph.encode(), capture_output=True, check=True)
            self.assertIn("\\ufffe\\uffff", "".join(ElementTree.fromstring(drawn.stdout).itertext()))


if __name__ == "__main__":
    unittest.main()
