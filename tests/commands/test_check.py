# SPDX-License-Identifier: MIT
"""panelspec check: its verdicts, and modes given as modelines, flags and fbset blocks."""
from mode_files import (AGE, MODES, PROPERTIES, REDUCED, SN03, SVGA, X1, XCE, XGA, XVN, CheckTest,
                        figures, modeline, rules, timing)

# Modes that boards really use, with the verdict that follows from each datasheet.
FIELD_MODES = [
    (AGE, (41666666, 800, 128, 1, 127, 600, 29, 1, 28), "ok"),
    (AGE, (36000000, 800, 16, 69, 149, 600, 2, 7, 36), "warning"),
    (AGE, (35500000, 800, 48, 32, 80, 600, 3, 4, 11), "ok"),
    (SN03, (35500000, 800, 48, 32, 80, 600, 3, 4, 11), "error"),
    (SN03, (39800000, 800, 64, 128, 64, 600, 8, 4, 16), "ok"),
    (XVN, (59400000, 1024, 156, 8, 156, 768, 7, 10, 21), "ok"),
    (XVN, (78750000, 1024, 16, 96, 176, 768, 1, 3, 28), "error"),
    (X1, (56000000, 1024, 48, 32, 80, 768, 3, 4, 15), "ok"),
    (XCE, (56000000, 1024, 48, 32, 80, 768, 3, 4, 15), "error"),
    (X1, (75000000, 1024, 24, 136, 144, 768, 3, 6, 29), "warning"),
    (XCE, (65000000, 1024, 24, 136, 160, 768, 3, 6, 29), "ok"),
]


def flags(mode):
    words = ["--clock", f"{mode[0]}Hz"]
    for name, figure in zip(PROPERTIES[1:], mode[1:]):
        words += [f"--{name}", figure]
    return words


def fbset(picoseconds, mode=XGA, extra=""):
    _, width, right, hsync, left, height, lower, vsync, upper = mode
    return (f'mode "m"\n geometry {width} {height} {width} {height} 32\n'
            f" timings {picoseconds} {left} {right} {upper} {lower} {hsync} {vsync}\n"
            f"{extra}endmode\n")


class Verdicts(CheckTest):
    def test_field_modes_in_each_way_of_giving_one(self):
        for panel, mode, verdict in FIELD_MODES:
            source = self.write("pasted", "panel-timing {\n" + timing(mode) + "};\n")
            for way in (["--modeline", modeline(mode)], flags(mode), [source]):
                with self.subTest(panel=panel, way=way):
                    [got] = self.json("check", panel, *way, code=int(verdict == "error"))["modes"]
                    found = {finding["severity"] for finding in got["findings"]}
                    self.assertEqual(min(found, default="ok"), verdict)
                    self.assertEqual(got["ok"], verdict != "error")
                    self.assertEqual(figures(got), mode)

    def test_strict_fails_a_warning_and_offers_a_mode_without_it(self):
        line = modeline(FIELD_MODES[1][1])
        [got] = self.json("check", AGE, "--modeline", line, "--strict", code=1)["modes"]
        self.panelspec("check", AGE, "--strict", "--modeline", modeline(figures(got["nearest"])))

    def test_a_failure_names_each_limit_and_ends_with_a_legal_mode(self):
        out = self.panelspec("check", XCE, "--modeline", modeline(REDUCED), code=1).out
        self.assertIn("pixel clock 56 MHz is under the minimum of 57.7 MHz (section 6.1", out)
        self.assertIn("horizontal total 1184 is under the minimum of 1240", out)
        self.assertEqual(self.read(out.splitlines()[-1])[0][0], 57700000)

    def test_the_nearest_mode_keeps_what_it_can(self):
        [got] = self.modes(modeline(FIELD_MODES[3][1]), panel=SN03, code=1)
        self.assertEqual(figures(got["nearest"]), (36000000,) + FIELD_MODES[3][1][1:])
        [got] = self.modes(modeline(FIELD_MODES[6][1]), panel=XVN, code=1)
        self.assertEqual(got["nearest"]["clock_hz"], 78750000)
        self.assertTrue(74900 <= got["nearest"]["refresh_millihz"] <= 75000)
        [got] = self.modes(modeline(SVGA), code=1)
        self.assertEqual(figures(got["nearest"]), XGA)

    def test_a_clock_of_zero_is_a_mode_with_an_error(self):
        stopped = (0,) + XGA[1:]
        for content in (modeline(stopped), fbset(0), timing(stopped)):
            [got] = self.modes(content, code=1)
            self.assertIn("clock_under_min", rules(got))
            self.assertEqual(figures(got["nearest"]), XGA)

    def test_hv_mode(self):
        short = (40000000, 800, 7, 128, 121, 600, 1, 4, 23)
        self.assertEqual(rules(self.modes(modeline(short), panel=SN03)[0]), [])
        [got] = self.modes(modeline(short), "--hv", panel=SN03, code=1)
        self.assertIn("hfront_porch_under_min", rules(got))
        self.assertIn("shifts 2 pixels", self.panelspec("check", SN03, "--hv", *flags(SVGA)).out)
        self.assertIn("no separate HV mode",
                      self.panelspec("check", XCE, "--hv", *flags(XGA), code=1).err)

    def test_two_panels_at_once(self):
        self.modes(modeline(XGA), panel=f"{X1}+{XCE}")
        self.modes(modeline(REDUCED), panel=f"{X1}+{XCE}", code=1)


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
