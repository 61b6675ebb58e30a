# SPDX-License-Identifier: MIT
import sys

from made_up import MadeUpTest
from support import MADE_UP, PANELS, PANELSPEC, ROOT, SPECS


class Show(MadeUpTest):
    def test_a_fact_has_its_figures_basis_section_and_note(self):
        clock = self.facts("G104XCE-LM1")["timing.clock"]
        self.assertEqual([clock[key] for key in ("min", "typ", "max", "unit", "basis", "section")],
                         [57700000, 65000000, 73600000, "hz", "inferred", "6.1"])
        self.assertIn("736", clock["note"])

    def test_absent_is_never_zero(self):
        facts = self.facts("G104XCE-LM1")
        self.assertIsNone(facts["logic.vcc_ripple"]["min"])
        self.assertEqual(facts["logic.input_low"]["min"], 0)

    def test_a_printed_cell_that_cannot_be_used_is_not_called_unstated(self):
        facts = {fact["label"]: (fact["status"], fact["typ"], fact["basis"])
                 for fact in self.json("show", "G104XCE-LM1", "--all")["facts"]}
        [jitter] = [label for label in facts if "jitter" in label]
        self.assertEqual(facts[jitter], ("unusable", None, None))
        self.assertEqual(facts["lamp current"], ("not_stated", None, None))
        self.assertRegex(self.panelspec("show", "G104XCE-LM1").out,
                         'jitter +unusable.*\n +printed as "200 ns"')

    def test_a_doubt_about_the_spec_is_a_warning(self):
        spec = self.write("panel.yaml", MADE_UP + "power: {intervals: "
                          "[{name: A, from: signal off, to: signal on, min: 1 ms}]}")
        self.assertIn("never switches VCC", self.json("show", spec)["warnings"][0])
        self.panelspec("show", spec, "--strict", code=1)
        for panel in PANELS:
            self.panelspec("show", panel, "--strict")

    def test_words_and_texts_are_values(self):
        facts = self.facts("G104AGE-L02")
        self.assertEqual(facts["straps.select_6bit"]["value"], "low")
        self.assertIsNone(facts["straps.select_6bit"]["typ"])
        self.assertEqual(facts["identity.maker"]["value"], "Innolux")

    def test_pins(self):
        shown = self.json("show", "G104XVN01.0")["pins"]
        self.assertEqual([pin["number"] for pin in shown["signal"]], list(range(1, 31)))
        self.assertEqual(shown["signal"][19]["symbol"], "SEL6/8")
        self.assertEqual([pin["symbol"] for pin in shown["backlight"]],
                         ["VCC", "VCC", "VCC", "GND", "Dimming", "GND", "On/OFF"])

    def test_intervals_and_bands(self):
        shown = self.json("show", "G104X1-L03")
        t5 = next(row for row in shown["intervals"] if row["name"] == "T5")
        self.assertEqual((t5["from"], t5["min_us"], t5["max_us"], t5["edge_basis"]),
                         ({"line": "signal", "edge": "on"}, 200000, None, "inferred"))
        self.assertEqual([(row["to_hz"], row["min_ppm"], row["min_on_ns"])
                          for row in shown["duty_bands"]],
                         [(1000, 20000, None), (20000, None, 20000)])

    def test_the_text_has_every_fact_note_interval_and_pin(self):
        for panel in PANELS:
            shown = self.json("show", panel)
            text = " ".join(self.panelspec("show", panel).out.split())
            rows = shown["facts"] + shown["intervals"] + shown["notes"] + sum(
                shown["pins"].values(), [])
            for row in rows:
                for key in ("label", "value", "note", "name", "symbol", "section"):
                    self.assertIn(row.get(key) or "", text)

    def test_columns_line_up(self):
        lines = self.panelspec("show", "G104X1-L03").out.splitlines()
        heading = next(line for line in lines if line.startswith("timing "))
        clock = next(line for line in lines if line.startswith("  pixel clock"))
        for cell, title in (("55 MHz", "min  "), ("65 MHz", "typ"), ("75 MHz", "max"),
                            ("stated", "basis"), ("6.1", "section")):
            self.assertEqual(clock.index(cell), heading.index(title))

    def test_a_spec_shows_as_its_built_in_panel(self):
        for path in SPECS.glob("*.yaml"):
            shown = self.json("show", path)
            self.assertEqual(shown, self.json("show", shown["name"]))

    def test_what_a_minimal_spec_lacks_is_not_stated(self):
        spec = self.spec("BARE")
        shown = self.json("show", spec)
        self.assertLessEqual({"power", "backlight", "color", "pins"}, set(shown["not_stated"]))
        self.assertNotIn("timing", shown["not_stated"])
        self.assertEqual((shown["pins"]["signal"], shown["pins"]["backlight"]), ([], []))
        self.assertRegex(self.panelspec("show", spec).out, r"(?s)not stated:.*power")
        self.assertRegex(self.panelspec("show", spec, "--all").out, r"logic supply +not stated")

    def test_a_specs_text_stays_text(self):
        spec = self.spec("ODD", identity=r'{maker: {value: "a\e[2J\"\nb", note: "\e]0;x\a"}}')
        self.assertNotIn("\x1b", self.panelspec("show", spec).out)
        self.assertEqual(self.facts(spec)["identity.maker"]["value"], 'a\x1b[2J"\nb')

    def test_the_page_of_panels_is_not_stale(self):
        page = self.tool(sys.executable, ROOT / "scripts" / "panels-page", PANELSPEC).out
        self.assertEqual(page, (ROOT / "docs" / "panels.md").read_text(encoding="utf-8"),
                         "run: scripts/panels-page build/panelspec > docs/panels.md")
