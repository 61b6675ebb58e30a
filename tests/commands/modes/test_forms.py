# SPDX-License-Identifier: MIT
"""One file of each form, with the mode that cases.tsv gives for it, as people save such files."""
import csv

from mode_files import FORMS, XCE, XGA, CheckTest, figures, modeline, rules
from support import MODE_KEYS

with open(FORMS / "cases.tsv", encoding="utf-8") as table:
    CASES = list(csv.DictReader(table, delimiter="\t"))


class Forms(CheckTest):
    def test_each_form_in_each_encoding(self):
        for case in CASES:
            text = (FORMS / case["file"]).read_text()
            for content in (text, "\ufeff" + text.replace("\n", "\r\n"), text.encode("utf-16"),
                            text.replace("\n", " \r").replace(" ", "\u00a0").encode("cp1252")):
                with self.subTest(case["file"], content=content[:8]):
                    modes = self.modes(content, *case["options"].split(), panel=case["panel"])
                    self.assertEqual([figures(mode) for mode in modes],
                                     [tuple(int(case[key]) for key in MODE_KEYS)])

    def test_an_unknown_form_gets_the_list(self):
        for content in ("a shopping list", "struct a { int b[2]; };\nint main(void) { }\n",
                        "dtoverlay=vc4-kms-v3d\n", b"\x89PNG\0\0\0\1"):
            self.unreadable(content, "no mode found", "drm_display_mode", "config.txt", "kmsprint")

    def test_a_file_with_no_clock_needs_one(self):
        self.unreadable((FORMS / "stm32-ltdc.c").read_text(), "--clock")

    def test_the_clock_that_the_pll_really_makes(self):
        [mode] = self.modes((FORMS / "dmesg.txt").read_text(), "--clock", "49.5MHz", code=1)
        self.assertEqual(mode["clock_hz"], 49500000)
        self.assertIn("clock_under_min", rules(mode))
        self.assertRegex(" ".join(mode["notes"]), "PLL really makes, 49.5 MHz.* 65 MHz")
        [mode] = self.json("check", XCE, "--modeline", modeline(XGA), "--clock=15625ps")["modes"]
        self.assertEqual(figures(mode), (64000000, *XGA[1:]))
        self.assertIn("one of", self.usage_error("check", XCE, FORMS / "dmesg.txt", "--hactive=1"))

    def test_fbset_under_drm_holds_no_timing(self):
        block = ('mode "1024x768"\n geometry 1024 768 1024 768 32\n timings 0 0 0 0 0 0 0\n'
                 " rgba 8/16,8/8,8/0,0/0\nendmode\n")
        self.unreadable(block, "holds no timing", "modetest")
        self.assertEqual(self.read(block + "Modeline " + modeline(XGA)), [XGA])
