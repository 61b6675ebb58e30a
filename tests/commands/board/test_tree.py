# SPDX-License-Identifier: MIT
"""panelspec check on device trees. Where dtc can compile the source, both forms must agree."""
import random
import struct

from mode_files import (AGE, MODES, REDUCED, SN03, SVGA, X1, XCE, XGA, XVN, CheckTest, figures,
                        rules, timing)


def node(inside):
    return "panel-timing {\n" + inside + "};\n"


def board(panel="", backlight="", mode=XGA):
    return ("/dts-v1/;\n/ {\npwm: pwm { };\n" + f"lamp: backlight {{ {backlight} }};\n"
            f"panel {{ backlight = <&lamp>; {panel}\n{node(timing(mode))} }};\n}};\n")


class TreeTest(CheckTest):
    def both(self, source, **options):
        """Returns the source's modes, having compared them with the blob's."""
        modes = self.modes(source, **options)
        compiled = self.modes(self.compile(source), **options)
        self.assertEqual(*([(m["name"], figures(m), m["findings"]) for m in each]
                           for each in (modes, compiled)))
        return modes


class Source(TreeTest):
    def test_a_board_as_it_stands_in_a_kernel_tree(self):
        path = MODES / "board.dts"
        modes = self.json("check", X1, path)["modes"]
        self.assertEqual([(m["name"], m["place"], figures(m), rules(m)) for m in modes], [
            ("panel-timing", f"{path}:37, /panel/panel-timing", XGA, []),
            ("timing-reduced", f"{path}:75, &ldb/lvds-channel@0/display-timings/timing-reduced",
             REDUCED, [])])

    def test_an_overlay_spread_over_fragments(self):
        [mode] = self.both((MODES / "overlay.dts").read_text(), code=1)
        self.assertEqual(figures(mode), XGA)
        self.assertEqual(rules(mode), ["brightness_levels_under_min", "data_mapping"])

    def test_pasted_pieces(self):
        for text in (timing(), node(timing()), "t0: timing0 {" + timing() + "}",
                     "&timing0 {" + timing() + "};", node(timing()) + "};\n};\n",
                     "display-timings { 1024x768 {" + timing() + "}; };"):
            self.assertEqual(self.read(text), [XGA])
        self.assertEqual(self.read(node(timing()) + node(timing(REDUCED)), code=1), [XGA, REDUCED])

    def test_later_nodes_change_earlier_ones(self):
        start = "/dts-v1/;\n/ { p { t: " + node(timing(hactive="<800>") + "interlaced;") + "}; };"
        change = "{ hactive = <1024>; /delete-property/ interlaced; };"
        for end in ("&t " + change, "&{/p/panel-timing} " + change,
                    "/ { p { panel-timing " + change + " }; };",
                    "/delete-node/ &t; / { p { " + node(timing()) + "}; };"):
            self.assertEqual([figures(mode) for mode in self.both(start + end)], [XGA])

    def test_ways_to_write_a_cell(self):
        for value in ("<02000>", "<0X400UL>", "<1>, <1024>, <2000>", "[00 00 0400]",
                      "/bits/ 16 <0 1024>", "a: <b: 1024 c:>", "<('@' << 4)>", "<('\\x10' * 64)>"):
            [mode] = self.both("/dts-v1/; / {" + node(timing(hactive=value)) + "};")
            self.assertEqual(figures(mode), XGA, value)

    def test_expressions_agree_with_dtc(self):
        chance = random.Random(4)
        binary = "* + - << >> < > <= >= == != & ^ | && ||".split()

        def expression(depth):
            if not depth:
                return chance.choice(["", "", "-", "~", "!"]) + str(chance.randrange(12))
            a, b, c = (expression(chance.randrange(depth)) for _ in range(3))
            return chance.choice([f"{a} {chance.choice(binary)} {b}"] * 4 +
                                 [f"({a})", f"{a} ? {b} : {c}", f"{a} / 3", f"{a} % 7"])

        nodes = "".join(f"t{i} {{" + timing(hsync_len=f"<(({expression(5)}) & 0xffff)>") + "};"
                        for i in range(200))
        modes = self.both("/dts-v1/; / { display-timings {" + nodes + "}; };", code=1)
        self.assertGreater(len({mode["hsync_len"] for mode in modes}), 20)

    def test_flags(self):
        for flag, rule in (("interlaced", "interlaced"), ("doublescan", "doubled"),
                           ("doubleclk", "doubled")):
            [mode] = self.both("/dts-v1/; / {" + node(f"{timing()}{flag};") + "};", code=1)
            self.assertEqual(rules(mode), [rule])

    def test_what_needs_the_preprocessor_is_never_guessed(self):
        for text, part in (
                ("#define PCLK 65000000\n" + node(timing(clock_frequency="<PCLK>")), ":3: clock-"),
                (node(timing(hactive="<(WIDTH / 2)>")), "(WIDTH / 2)"),
                (node(timing(hsync_len="<1 136 MOST>")), "MOST"),
                (node(timing(hactive="WIDTH")), "WIDTH"),
                (node(timing() + "MORE(1, 2)\n"), "MORE"),
                (node("XGA_TIMING;"), "XGA_TIMING"),
                (node(timing() + '#include "more.dtsi"\n'), "include"),
                (node(timing() + "#ifdef TV\ninterlaced;\n#endif\n"), "#if at line 11"),
                (node(timing(hactive="<\n#if A\n1024\n#else\n800\n#endif\n>")), "#if"),
                ("t: " + node(timing()) + "#ifdef A\n&t { hactive = <800>; };\n#endif", "#if"),
                ("#if A\n" + node(timing(hactive="<B>")) + "#endif", "B")):
            with self.subTest(text):
                self.unreadable(text, part, "needs the preprocessor")

    def test_each_branch_of_a_condition_is_judged(self):
        for start, end in (("", ""), ("&ldb { display-timings {", "}; };"), ("/ {", "};")):
            first, second = (start + node(timing(mode)) + end for mode in (XGA, REDUCED))
            text = "#ifdef A\n" + first + "\n#else\n" + second + "\n#endif\n"
            self.assertEqual(self.read(text, code=1), [XGA, REDUCED])
            self.assertEqual(self.read(text.replace("#ifdef A", "#if 1")), [XGA])
            self.assertEqual(self.read(text.replace("#ifdef A", "#if 0"), code=1), [REDUCED])

    def test_branches_that_open_a_node_over_one_body(self):
        text = "/ {\n#ifdef A\nblob {\n#else\nimage {\n#endif\noffset = <0>; };\n"
        self.assertEqual(self.read(text + node(timing()) + "};"), [XGA])

    def test_another_bindings_sync_length_is_no_mode(self):
        self.assertEqual(self.read("lcd { xres = <800>; hsync-len = <16>; };" + node(timing())),
                         [XGA])

    def test_a_change_after_two_branches_leaves_neither_misread(self):
        text = "#if A\nt: {0}#else\nt: {0}#endif\n&t {{ hactive = <800>; }};".format(node(timing()))
        self.assertEqual([mode["hactive"] for mode in self.modes(text, code=2)], [800])

    def test_faults(self):
        for text, *parts in (
                (node(timing(vsync_len=None)), ":1:", "lacks vsync-len"),
                (node(timing(hsync_len="<1 2>")), ":5:", "min typ max"),
                (node(timing(hsync_len='"8"')), ":5:", "min typ max"),
                (node(timing(hsync_len="<&label>")), ":5:"),
                (node(timing(hsync_len="<13.6>")), "13.6 is not a number"),
                (node(timing(hsync_len="<(1 / 0)>")), "not a number"),
                (node(timing(hsync_len="<0x100000088>")), "too large"),
                (node(timing() + "hactive = <800>;"), "already given at line 3"),
                (node(timing().replace("<1024>;", "<1024>")), ":3:", "no ';'"),
                ("panel-timing {\n" + timing(), ":1:", "never closed"),
                (node(timing()) + "/* ", ":12:", "never closed"),
                ("#if A\n" + node(timing()), "no #endif"),
                ("/dts-v1/;" + "a {" * 65, "limit of 64"),
                ("/dts-v1/;" + "a" * 1025 + "{ };", "limit of 1024"),
                ("/dts-v1/;" + "".join(f"p{i};" for i in range(500001)), "limit of 500000"),
                ("/dts-v1/; a = <" + "(" * 65, "limit of 64"),
                ("/dts-v1/;\n" + "#if A\n" * 65, "limit of 64")):
            with self.subTest(text[:300]):
                self.unreadable(text, *parts)


class Blobs(CheckTest):
    def test_damage(self):
        blob = self.compile(board())
        self.unreadable(blob[:-1], "cut short")
        self.unreadable(blob[:10], "cut short")
        structure = struct.unpack_from(">I", blob, 8)[0]
        self.unreadable(blob[:structure] + b"\0\0\0\7" + blob[structure + 4:], "damaged")

    def test_a_length_that_wraps_round(self):
        blob = self.compile("/dts-v1/; / { a; };")
        at = struct.unpack_from(">I", blob, 8)[0] + 12
        for length in (*range(-16, 0), -2**31, 2**31 - 1, len(blob)):
            with self.subTest(length):
                self.unreadable(blob[:at] + struct.pack(">i", length) + blob[at + 4:], "damaged")


class Wiring(TreeTest):
    def test_data_mapping(self):
        for panel, mode, mapping, fits in (
                (XCE, XGA, "vesa-24", True), (XCE, XGA, "jeida-18", True),
                (XCE, XGA, "jeida-24", False), (XCE, XGA, "spwg", False),
                (SN03, SVGA, "jeida-18", True), (SN03, SVGA, "vesa-24", False)):
            [got] = self.both(board(f'data-mapping = "{mapping}";', mode=mode), panel=panel,
                              code=int(not fits))
            self.assertEqual(rules(got), [] if fits else ["data_mapping"])

    def test_the_select_pin_is_named(self):
        [got] = self.modes(board('data-mapping = "vesa-24";', mode=SVGA), panel=AGE)
        self.assertEqual(got["notes"][-1],
                         "data-mapping vesa-24: 8 bits need the select pin (pin 20) high")

    def test_imx_mapping_and_mirror(self):
        self.both(board('fsl,data-mapping = "spwg"; fsl,data-width = <24>;'))
        self.both(board('fsl,data-mapping = "jeida"; fsl,data-width = <24>;'), code=1)
        self.assertEqual(rules(self.both(board("data-mirror;"), code=1)[0]), ["data_mirror"])

    def test_period(self):
        # 200 Hz to 20 kHz.
        for cells, found in (("0 5000000", []), ("0 5000001 0", ["pwm_period_over_max"]),
                             ("3 50000 1", []), ("0 49999", ["pwm_period_under_min"]),
                             ("0 0", ["pwm_period_under_min"]),
                             ("40000", ["pwm_period_under_min"])):
            [got] = self.both(board(backlight=f"pwms = <&pwm {cells}>;"), panel=XVN,
                              code=len(found))
            self.assertEqual(rules(got), found, cells)
        [got] = self.both(board(backlight="pwms = <&pwm 0 100000>;"))
        self.assertEqual(rules(got), ["pwm_nonlinear"])

    def test_levels(self):
        # G104XCE-LM1 needs 5% at 200 Hz, and G104X1-L03 needs 20 us, which is 40% at 20 kHz.
        for panel, period, levels, steps, advice in (
                (XCE, 5000000, "0 5 100", 0, None), (XCE, 5000000, "0 4 100", 0, "start at 5"),
                (XCE, 5000000, "0 13 255", 0, None), (XCE, 5000000, "0 4 12 255", 0, "4, 12 (of"),
                (X1, 50000, "0 40 100", 0, None), (X1, 50000, "0 39 100", 0, "start at 40"),
                (XCE, 5000000, "0 100", 20, None), (XCE, 5000000, "0 100", 21, "interpolated"),
                (XCE, 5000000, "5 100", 95, None)):
            with self.subTest(panel=panel, levels=levels, steps=steps):
                lamp = (f"pwms = <&pwm 0 {period}>; brightness-levels = <{levels}>;"
                        f"num-interpolated-steps = <{steps}>;")
                [got] = self.both(board(backlight=lamp), panel=panel, code=int(bool(advice)))
                self.assertEqual(rules(got), ["brightness_levels_under_min"] if advice else [])
                self.assertIn(advice or "", str(got["findings"]))

    def test_only_the_panels_own_backlight_counts(self):
        other = "/ { keys { pwms = <&pwm 1 10>; brightness-levels = <1 1000>; }; };"
        [got] = self.both(board(backlight="pwms = <&pwm 0 5000000>;") + other)
        self.assertEqual(rules(got), [])

    def test_what_was_not_judged_is_said(self):
        for source, panel, part in (
                ("p { backlight = <&far>; " + node(timing()) + "};", XCE, "&far was not checked"),
                (board(backlight="pwms = <&pwm 1>;"), XCE, "no period"),
                (board(backlight="pwms = <&pwm 0 5000000>;"), XCE, "no brightness-levels"),
                (board(backlight="pwms = <&pwm 0 5000000>; brightness-levels = <9 0>;"), XCE,
                 "fall"),
                (board(backlight="pwms = <&pwm 0 10>;", mode=SVGA), SN03, "CCFL"),
                (board('status = "disabled";'), XCE, "/panel is disabled")):
            self.assertIn(part, str(self.modes(source, panel=panel)[0]["notes"]))

    def test_a_macro_there_needs_the_preprocessor_too(self):
        for source in (board(backlight="pwms = <&pwm 0 PERIOD>;"), board("data-mapping = MAP;"),
                       board(backlight="pwms = <&pwm 0 5000000>; brightness-levels = <LEVELS>;")):
            self.assertIn("needs the preprocessor",
                          self.panelspec("check", XCE, "-", stdin=source, code=2).err)
