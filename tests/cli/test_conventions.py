"""What all commands share: exit status, streams, options, and text that is safe to print."""

import json
import os
import subprocess
import sys
import unittest

from program import PROGRAM, ProgramTest, find, part21, readers

CONTROL = "[\x00-\x09\x0b-\x1f\x7f-\x9f]"


class ExitStatus(ProgramTest):
    def test_help_and_version(self) -> None:
        self.assertRegex(self.stepmap("--version").out, r"^stepmap \d+\.\d+\.\d+\s*$")
        self.assertIn("to-mim", self.stepmap("--help").out)
        self.assertIn("--encoding", self.stepmap("show", "--help").out)

    def test_wrong_calls(self) -> None:
        for call in (
            "",
            "shw mail.stp",
            "show",
            "show mail.stp mail.stp",
            "show mail.stp --comments",
            "show mail.stp --max-nesting -1",
            "show mail.stp --max-repeats 0",
            "show mail.stp --encoding no-such-thing",
            "to-mim mail.json --schema ap999",
            "to-mim mail.json --leave-out",
            "check mail.stp --schema ap239",
            "update mail.stp",
            "update - -",
            "explain mail.stp x",
            "explain mail.stp 0",
            "explain mail.stp #",
        ):
            with self.subTest(call):
                result = self.stepmap(*call.split(), status=2)
                self.assertEqual(result.out, "")
                self.assertIn("error: ", result.err)

    def test_unreadable_files(self) -> None:
        self.save("empty.stp", "")
        self.save("page.stp", "<html>")
        for name, why in (("absent", "[io]"), (".", "folder"), ("empty.stp", "empty"), ("page.stp", "XML")):
            for call in (*readers(name), ["update", name, "mail.json"]):
                self.assertIn(why, self.stepmap(*call, status=2).err)
        self.stepmap("to-mim", "absent", status=2)
        self.stepmap("update", "mail.stp", "absent", status=2)
        self.stepmap("show", "mail.stp", "-o", "absent/out.txt", status=2)

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs a device that is always full")
    def test_a_full_disk(self) -> None:
        for call in (["show", "mail.stp"], ["to-mim", "mail.json"]):
            with open("/dev/full", "wb") as full:
                done = subprocess.run(
                    [PROGRAM, *call], stdout=full, stderr=subprocess.PIPE, cwd=self.folder, check=False
                )
            self.assertEqual(done.returncode, 2)
            self.assertIn(b"[io]", done.stderr)

    @unittest.skipUnless(sys.platform == "linux", "needs a limit on address space")
    def test_running_out_of_memory(self) -> None:
        def limited(*call: str) -> "subprocess.CompletedProcess[bytes]":
            command = ["sh", "-c", 'ulimit -v 60000 && exec "$@"', "sh", PROGRAM, *call]
            return subprocess.run(command, capture_output=True, cwd=self.folder, check=False)

        if limited("--version").returncode != 0:
            self.skipTest("a sanitizer needs more address space")
        self.save("many.json", '{"objects": [' + "[0]," * 1_000_000 + "0]}")
        with open(self.folder / "large.stp", "wb") as large:
            large.truncate(100_000_000)
        for call in (["to-mim", "many.json"], ["show", "large.stp"]):
            done = limited(*call)
            self.assertEqual(done.returncode, 2)
            self.assertIn(b"[out-of-memory]", done.stderr)

    def test_a_file_cut_short(self) -> None:
        self.save("cut.stp", self.read("gearbox.stp")[:1000])
        for call in readers("cut.stp"):
            result = self.stepmap(*call, status=1)
            self.assertEqual(result.out, "")
            self.assertRegex(result.err, r"^cut.stp:\d+: error: ")

    def test_a_refusal_writes_nothing(self) -> None:
        impossible = self.arm("mail.stp")
        date = {"year_component": 2023, "month_component": 2, "day_component": 31}
        impossible["objects"].append({"key": -70, "type": "Calendar_date", "attributes": date})
        before = {path: path.read_bytes() for path in self.folder.iterdir()}
        for text, why in (
            ('{"objects": [\n}', "<stdin>:2: error: "),
            ('{"objects": [{"key": 9, "type": "Envelope"}]}', "<stdin>: error: Envelope 9: Envelope.id"),
            (json.dumps(impossible), "<stdin>: error: Calendar_date -70: "),
        ):
            for call in (["to-mim", "-"], ["update", "mail.stp", "-"]):
                for output in ("mail.stp", "new.stp", "-"):
                    result = self.stepmap(*call, "-o", output, stdin=text, status=1)
                    self.assertIn(why, result.err)
                    self.assertEqual(result.out, "")
        self.assertEqual({path: path.read_bytes() for path in self.folder.iterdir()}, before)

    def test_strict_prints_the_result_and_fails(self) -> None:
        name = self.gearbox_with("#61=APPROVAL(#60,", "#61=APPROVAL(#999,")
        self.assertIn("error: ", self.stepmap("to-arm", name).err)
        for call in readers(name):
            self.assertNotEqual(self.stepmap(*call, "--strict", status=1).out, "")
        for call in readers("gearbox.stp"):
            self.stepmap(*call, "--strict")

    def test_strict_makes_a_warning_an_error(self) -> None:
        name = self.gearbox_with("'Housing'", "'D:\\new'")
        self.assertIn("warning: ", self.stepmap("summary", name).err)
        self.assertIn("error: ", self.stepmap("summary", name, "--strict", status=1).err)


class Options(ProgramTest):
    def test_streams_and_files_agree(self) -> None:
        for by_name, by_stream in zip(readers("mail.stp"), readers("-")):
            self.assertEqual(self.stepmap(*by_name, "-o", "result").out, "")
            self.assertEqual(self.stepmap(*by_stream, stdin=self.read("mail.stp")).out, self.read("result"))

    def test_encodings(self) -> None:
        for encoding, word in (("CP1251", "Корпус"), ("GBK", "外壳"), ("CP932", "表示")):
            name = self.gearbox_with("'Housing'", f"'{word}'", encoding)
            self.assertIn(f'"{word}"', self.stepmap("show", name, "--encoding", encoding).out)
        name = self.gearbox_with("'Housing'", "'Корпус'", "CP1251")
        self.assertIn("encoding", self.arm(name)["diagnostics"][0]["message"])

    def test_limits(self) -> None:
        for call in (["show", "mail.stp"], ["to-mim", "mail.json"]):
            self.assertIn("[limit-file-size]", self.stepmap(*call, "--max-file-size", "99", status=1).err)
        deep = part21("#1=THING(" + "(" * 300 + ")" * 300 + ");")
        self.assertIn("[limit-nesting]", self.stepmap("check", "-", stdin=deep, status=1).err)
        self.stepmap("check", "-", "--max-nesting", "400", stdin=deep)
        faulty = part21("\n".join(f"#{n}=THING(#99);" for n in range(1, 31)))
        for option, lines in (("--max-repeats=25", 25), ("--max-diagnostics=3", 4)):
            result = self.stepmap("check", "-", option, stdin=faulty, status=1)
            self.assertEqual(result.err.count("\n"), lines)

    def test_the_locale_changes_nothing(self) -> None:
        for call in readers("gearbox.stp"):
            german = self.stepmap(*call, environment={"LC_ALL": "de_DE.UTF-8"})
            self.assertEqual(german, self.stepmap(*call, environment={"LC_ALL": "C"}))


class ControlCharacters(ProgramTest):
    def test_they_are_spelt_out(self) -> None:
        odd = "\\X\\1B[2J\\X\\0A\\X\\7F\\X\\9B"
        text = self.read("mail.stp").replace("E-1", odd).replace("ask message read", odd)
        name = self.save("odd.stp", text.replace("'mail.stp'", f"'{odd}'"))
        key = find(self.arm(name), "Envelope", id="\x1b[2J\n\x7f\x9b")["key"]
        for call in (*readers(name), ["explain", name, str(key)]):
            self.assertNotRegex("".join(self.stepmap(*call)), CONTROL)
        for printed in (self.stepmap("show", name).out, self.stepmap("check", name).err):
            self.assertIn("\\u001b[2J\\u000a\\u007f\\u009b", printed)
        self.assertNotRegex(self.stepmap("show", "\x1b.stp", status=2).err, CONTROL)

    @unittest.skipUnless(hasattr(os, "openpty"), "needs a pseudo-terminal")
    def test_update_keeps_them_from_a_terminal_only(self) -> None:
        name = self.save("odd.stp", part21("/* \x1b[2J */#1=ORGANIZATION($,'O',$);"))
        self.stepmap("to-arm", name, "-o", "odd.json")
        self.assertIn("\x1b", self.stepmap("update", name, "odd.json").out)
        for target in ("-", "/dev/stdout", "/dev/fd/1", "{terminal}", "link.stpZ"):
            screen, terminal = os.openpty()
            with self.subTest(target), open(screen, "rb") as shown, open(terminal, "wb") as output:
                if target == "link.stpZ":
                    (self.folder / target).symlink_to(os.ttyname(terminal))
                call = ["update", name, "odd.json", "-o", target.format(terminal=os.ttyname(terminal))]
                subprocess.run([PROGRAM, *call], stdout=output, cwd=self.folder, check=True)
                self.assertEqual(next(line for line in shown if b"#1=" in line)[:15], b"/* \\u001b[2J */")
        self.assertIn("\x1b", self.stepmap("update", name, "odd.json", "-o", "/dev/stdout").out)


if __name__ == "__main__":
    unittest.main()
