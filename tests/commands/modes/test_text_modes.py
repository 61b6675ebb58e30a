# SPDX-License-Identifier: MIT
"""Modelines and fbset blocks, and what holds for a file of any format."""
from mode_files import (FIELD_MODES, MODES, REDUCED, SN03, SVGA, X1, XCE, XGA, XVN, CheckTest,
                        fbset, figures, flags, modeline, rules)


class Input(CheckTest):
    def test_flags(self):
        sized = [word for word in flags(XGA) if word not in ("--hactive", "--vactive", 1024, 768)]
        self.assertEqual(figures(self.json("check", XCE, *sized)["modes"][0]), XGA)
        [got] = self.json("check", XCE, *sized, "--interlaced", "--doubled", code=1)["modes"]
        self.assertEqual(rules(got), ["doubled", "interlaced"])
        self.assertIn("--vback-porch", self.usage_error("check", XCE, *sized[:-2]))

    def test_exactly_one_source(self):
        self.assertIn("one of", self.usage_error("check", XCE))
        self.assertIn("one of", self.usage_error("check", XCE, "-", "--modeline", modeline(XGA)))
        self.assertIn("absent.dts", self.usage_error("check", XCE, "absent.dts"))

    def test_a_file_with_no_mode_never_passes(self):
        for content in ("", "\n", "a shopping list", "/dts-v1/;\n/ { };", b"\x89PNG\0\0\0\1",
                        f'# Modeline "x" {modeline(XGA)}'):
            self.unreadable(content, "no mode found")

    def test_files_as_people_save_them(self):
        for name in ("board.dts", "xorg.conf", "fb.modes", "edid.hex"):
            text = (MODES / name).read_text() + "\n# caf\u00e9\n"
            clean = self.modes(text, code=1)
            for content in (text.encode("utf-8-sig"), text.encode("utf-16"), text.encode("cp1252"),
                            text.encode() + "# \u6db2\u6676\u3002".encode("cp932"),
                            text.replace("\n", "\r\n"), text.replace("\t", "\u00a0 ")):
                self.assertEqual(self.modes(content, code=1), clean)

    def test_limits(self):
        line = f'Modeline "x" {modeline(XGA)}\n'
        self.assertEqual(len(self.modes(line * 1000)), 1000)
        self.unreadable(line * 1001, "limit of 1000")
        self.unreadable(line + " " * 2**23, "limit of 8 MiB")

    def test_a_name_stays_text(self):
        line = f'Modeline "\x1b[2J\\" {modeline(XGA)}'
        self.assertNotIn("\x1b", self.panelspec("check", XCE, "--modeline", line).out)
        self.assertEqual(self.modes(line)[0]["name"], "\x1b[2J\\")


class Modelines(CheckTest):
    def test_cvt(self):
        self.assertEqual(self.read(self.tool("cvt", "-r", 1024, 768).out, panel=X1), [REDUCED])
        [got] = self.modes(self.tool("cvt", "-i", 1024, 768).out, code=1)
        self.assertIn("interlaced", rules(got))

    def test_xorg_conf(self):
        path = MODES / "xorg.conf"
        modes = self.json("check", X1, path, code=1)["modes"]
        self.assertEqual([(m["name"], m["place"], figures(m), rules(m)) for m in modes],
                         [("vesa", f"{path}:4", XGA, []), ("reduced", f"{path}:5", REDUCED, []),
                          ("fields", f"{path}:7", XGA, ["interlaced"])])

    def test_spellings(self):
        marks = "1024 1048 1184 1344 768 771 777 806"
        for line in (f"65 {marks}", f'"a b" 65.000 {marks}', f"xga 65,00 {marks} -hsync",
                     f"modeline 65.00000001 {marks} hskew 4 vscan 1",
                     f"xrandr --newmode 'xga' 65 \\\n {marks} && xrandr --addmode LVDS1 xga",
                     f"Modeline \u201cxga\u201d 65 {marks} \u2013hsync",
                     f'[ 9.1] (II) intel(0): Modeline "xga"x60.0 65.00 {marks} (48.4 kHz eP)'):
            with self.subTest(line):
                self.assertEqual(figures(self.json("check", XCE, "--modeline", line)["modes"][0]),
                                 XGA)
                self.assertEqual(self.read(line), [XGA])

    def test_doubled(self):
        for flag in ("DoubleScan", "VScan 2"):
            self.assertEqual(rules(self.modes(f"{modeline(XGA)} {flag}", code=1)[0]), ["doubled"])

    def test_faults(self):
        for line, part in (("65 1024 1048 1184 1344 768 771 777", "found 7"),
                           ("65 1024 24 136 160 768 3 6 29", "must not fall"),
                           ("65000 1024 1048 1184 1344 768 771 777 806", "in MHz"),
                           ("65 1024 1048 1184 4294968640 768 771 777 806", "too large"),
                           (modeline(XGA) + " 9", "too many"),
                           (modeline(XGA) + " interlce", "'interlce' is not a flag"),
                           ("xga", "pixel clock")):
            self.assertIn(part, self.usage_error("check", XCE, "--modeline", line))
        self.unreadable('\nMode "x"\nDotClock 65\nEndMode', ":2:", "HTimings")

    def test_a_good_mode_does_not_hide_an_unreadable_one(self):
        result = self.panelspec("check", XCE, "-", "--json", code=2,
                                stdin=f'Modeline "a" {modeline(XGA)}\nModeline "b" 65 1024\n')
        self.assertEqual((result.json["ok"], len(result.json["modes"])), (False, 1))
        self.assertIn("standard input:2:", result.err)


class Fbset(CheckTest):
    def test_blocks(self):
        modes = self.modes((MODES / "fb.modes").read_text(), panel=X1, code=1)
        self.assertEqual([(m["name"], figures(m), rules(m)) for m in modes],
                         [("xga-60", XGA, []),
                          ("xga-70", FIELD_MODES[9][1], ["refresh_advised_over_max"]),
                          ("twice", XGA, ["doubled"])])
        self.assertEqual(rules(self.modes(fbset(15385, extra="laced true\n"), code=1)[0]),
                         ["interlaced"])

    def test_rounding_is_allowed_for_and_no_more(self):
        # 75 MHz is 13333.3 ps, 36 MHz is 27777.8 ps, and 50 MHz is exactly 20000 ps.
        for panel, mode, inside, outside in ((X1, XGA, 13333, 13332), (SN03, SVGA, 27778, 27779),
                                             (SN03, SVGA, 20000, 19999)):
            self.modes(fbset(inside, mode), panel=panel)
            self.modes(fbset(outside, mode), panel=panel, code=1)

    def test_rounding_at_a_limit_of_the_frame_rate(self):
        # 1312 x 800 x 75 Hz is 78.72 MHz, or 12703.3 ps; 1313 x 801 is 12677.7 ps.
        self.modes(fbset(12703, FIELD_MODES[6][1]), panel=XVN)
        odd = (0, 1024, 17, 96, 176, 768, 2, 3, 28)
        self.modes(fbset(12677, odd), panel=XVN)
        self.modes(fbset(12676, odd), panel=XVN, code=1)

    def test_faults(self):
        self.unreadable(fbset(65), "picoseconds")
        self.unreadable(fbset(15385).replace("endmode", ""), "no endmode")
        self.unreadable(fbset(15385).replace(" 136 6", " 136"), ":3:", "found 6")
        self.unreadable('mode "m"\ngeometry 1024 768 1024 768 32\nendmode', "no timings")
        self.unreadable(fbset(15385, extra="laced maybe\n"), "'maybe'")
