# SPDX-License-Identifier: MIT
"""What every verb shares: flags, quantities, help, naming a panel, and exit codes."""
import re
import subprocess

from support import ENVIRONMENT, MADE_UP, PANELS, PANELSPEC, ROOT, SPECS, CommandTest

VERBS = ["list", "show", "check", "fit", "power", "pwm", "color", "export", "compare", "new"]
L03_SPEC = SPECS / "innolux-g104x1-l03.yaml"
XGA = "65 1024 1048 1184 1344 768 771 777 806"


class Usage(CommandTest):
    def test_help_names_every_verb_and_fits_a_terminal(self):
        overview = self.panelspec("--help").out
        for verb in VERBS:
            self.assertRegex(overview, rf"\n  {verb} ")
            text = self.panelspec(verb, "--help").out
            self.assertTrue(text.startswith(f"Usage: panelspec {verb} "))
            self.assertLessEqual(max(map(len, (overview + text).splitlines())), 80, verb)
        self.assertEqual(self.panelspec("help", "fit").out, self.panelspec("fit", "-h").out)

    def test_no_verb_is_bad_usage(self):
        self.assertIn("Usage:", self.usage_error())
        self.assertIn("needs a command", self.usage_error("--json"))

    def test_version_is_the_headers(self):
        header = (ROOT / "include/panelspec/version.h").read_text()
        version = ".".join(re.findall(r"#define PANELSPEC_VERSION_[A-Z]+ (\d+)", header))
        self.assertEqual(self.panelspec("--version").out, f"panelspec {version}\n")
        self.assertEqual(self.json("fit", "--version"), {"version": version})

    def test_misspellings_get_a_suggestion(self):
        self.assertIn("did you mean 'color'", self.usage_error("colour"))
        self.assertIn("did you mean 'power'", self.usage_error("pwoer", "G104X1-L03"))
        self.assertIn("did you mean --clock", self.usage_error("fit", "G104X1-L03", "--clok=1"))

    def test_bad_flags_name_the_cause(self):
        for words, cause in [
                (["--clock"], "needs a value"), (["--clock", "--hv"], "needs a value"),
                (["--clock="], "needs a value"), (["--hv=1"], "takes no value"),
                (["--halign", "2", "--halign", "4"], "given twice"), (["extra"], "'extra'"),
                (["--clock", "65"], "no unit"), (["--clock", "65ms"], "wrong unit"),
                (["--clock", "65mhz"], "ambiguous"), (["--clock", "65,000kHz"], "ambiguous"),
                (["--clock", "-65MHz"], "too small"), (["--clock", "5GHz"], "too large"),
                (["--clock", "65MHz,"], "not a number"), (["--hsync-len", ".."], "MIN..MAX"),
                (["--hsync-len", "9..8"], "greater than the maximum")]:
            self.assertIn(cause, self.usage_error("fit", "G104X1-L03", *words), words)
        self.assertIn("needs PANEL", self.usage_error("fit"))

    def test_a_quantity_reads_however_it_is_typed(self):
        for words in [["--clock=59.4MHz"], ["--clock", "59.4", "MHz"], ["--clock=59.4", "MHz"],
                      ["--clock", "59.4 MHz"], ["--clock", "59400kHz"], ["--clock", "59400000"],
                      ["--clock", "59400k", "Hz"], ["--clock", "59,4MHz"],
                      ["--clock", "59.4\u00a0MHz"], ["--clock", "10", "MHz,", "59.4", "MHz"],
                      ["--clock", "10000000,59400000"], ["--clock", "1MHz", "--clock", "59.4MHz"]]:
            mode = self.json("fit", *words, "G104XVN01.0")["mode"]
            self.assertEqual(mode["clock_hz"], 59400000, words)

    def test_common_flags_may_come_first(self):
        self.assertEqual(self.panelspec("--json", "list").json, self.json("list"))

    def test_a_failed_write_is_exit_2(self):
        with open("/dev/full", "wb") as full:
            process = subprocess.run([PANELSPEC, "list"], stdout=full, stderr=subprocess.PIPE,
                                     env=ENVIRONMENT, check=False)
        self.assertEqual(process.returncode, 2)
        self.assertIn(b"cannot write to standard output", process.stderr)

    def test_an_argument_cannot_drive_the_terminal(self):
        message = self.usage_error("fit", b"\x1b[2J\xff")
        self.assertIn(r"\x1b[2J\xff", message)


class Panels(CommandTest):
    def name_of(self, panel, **more):
        return self.json("fit", panel, **more)["panel"]

    def test_list(self):
        self.assertEqual([panel["name"] for panel in self.json("list")["panels"]], PANELS)
        self.assertRegex(self.panelspec("list").out, r"G104SN03 V0 +AUO +800x600 +ccfl")

    def test_list_by_mode(self):
        def accepting(modeline, code=0):
            return [panel["name"]
                    for panel in self.json("list", "--modeline", modeline, code=code)["panels"]]

        self.assertEqual(accepting(XGA), ["G104X1-L03", "G104XCE-LM1", "G104XVN01.0"])
        self.assertEqual(accepting(XGA.replace("65", "56")), ["G104X1-L03", "G104XVN01.0"])
        self.assertEqual(accepting(XGA.replace("65", "99"), code=1), [])
        self.assertIn("--modeline", self.usage_error("list", "--modeline", "65 1024"))

    def test_a_name_however_it_is_typed(self):
        for typed, name in [("g104xce- lm1", "G104XCE-LM1"), ("G104SN03 V.0", "G104SN03 V0"),
                            ("ED104C16 V0", "G104XVN01.0"), ("innolux,g104x1-l03", "G104X1-L03")]:
            self.assertEqual(self.name_of(typed), name)

    def test_a_near_name_is_suggested_and_never_matched(self):
        for typed, near in [("G104X1-L04", "G104X1-L03"), ("G104SN03 V5", "G104SN03 V0"),
                            ("G104XCE", "G104XCE-LM1"), ("Innolux G104XCE-L01", "G104XCE-LM1")]:
            self.assertRegex(self.usage_error("power", typed), f"did you mean.*'{near}'")
        self.assertNotIn("did you mean", self.usage_error("power", "LQ150X1"))
        self.assertIn("did you mean 'G104XVN01.0'?", self.usage_error("power", "G104XVN01"))

    def test_a_spec_answers_as_the_built_in_panel_does(self):
        for words in [["fit", "--clock", "60MHz"], ["power"], ["color", "cyan"],
                      ["pwm", "--period", "100us", "--duty", "3%"]]:
            self.assertEqual(self.json(words[0], L03_SPEC, *words[1:]),
                             self.json(words[0], "G104X1-L03", *words[1:]))
        self.assertEqual(self.name_of("-", stdin=L03_SPEC.read_bytes()), "G104X1-L03")

    def test_a_path_is_never_taken_for_a_name(self):
        self.assertIn("cannot read", self.usage_error("fit", "./G104X1-L03"))
        self.assertIn("cannot read", self.usage_error("fit", "missing.yaml"))

    def test_a_path_with_a_plus_in_it(self):
        self.write("c++/a+b.yaml", L03_SPEC.read_bytes())
        self.assertEqual(self.name_of("c++/a+b.yaml"), "G104X1-L03")
        self.assertEqual(self.name_of("c++/a+b.yaml+G104XCE-LM1"), "G104X1-L03+G104XCE-LM1")
        self.assertEqual(self.name_of("G104XCE-LM1+c++/a+b.yaml"), "G104XCE-LM1+G104X1-L03")

    def test_combined_panels(self):
        self.assertEqual(self.name_of("G104X1-L03 + G104XCE-LM1"), "G104X1-L03+G104XCE-LM1")
        self.assertIn("missing", self.usage_error("fit", "G104X1-L03+"))
        self.assertIn("'nothing'", self.usage_error("fit", "G104X1-L03+nothing"))
        self.assertIn("at most 64", self.usage_error("fit", "+".join(["G104X1-L03"] * 65)))

    def test_a_conflict_fails_one_topic_and_says_why(self):
        refusal = self.json("fit", "G104X1-L03+G104AGE-L02", code=1)
        self.assertEqual((refusal["ok"], refusal["error"]), (False, "conflict"))
        self.assertRegex(refusal["message"], "1024.*800|800.*1024")
        self.panelspec("power", "G104X1-L03+G104AGE-L02")

    def test_strict_stops_at_an_ignored_yaml_tag(self):
        spec = self.write("tag.yaml", MADE_UP + "notes: !include notes.txt\n")
        self.assertIn("!include", self.panelspec("show", spec).err)
        self.assertFalse(self.json("show", spec, "--strict", code=1)["ok"])
        self.panelspec("export", spec, "--format", "table", "--output", "a.bin", "--strict", code=1)
        self.assertFalse((self.scratch / "a.bin").exists())
        self.panelspec("show", self.write("plain.yaml", MADE_UP), "--strict")

    def test_a_name_reaches_json_as_text(self):
        spec = L03_SPEC.read_text().replace("name: G104X1-L03", r'name: "A\"\\\n\e\x9b\u00e9"', 1)
        result = self.panelspec("fit", self.write("odd.yaml", spec), "--json")
        self.assertEqual(result.json["panel"], 'A"\\\n\x1b\x9b\u00e9')
        self.assertNotRegex(result.out + self.panelspec("fit", "odd.yaml").out, "[\x1b\x9b]")
