# SPDX-License-Identifier: MIT
"""Modes in C source."""
import random

from mode_files import FORMS, SVGA, X1, XCE, XGA, CheckTest, figures, rules

MEMBERS = ["pixelclock", "hactive", "hfront_porch", "hsync_len", "hback_porch",
           "vactive", "vfront_porch", "vsync_len", "vback_porch"]
LTDC = (FORMS / "stm32-ltdc.c").read_text()
DRM_XGA = ('{ DRM_MODE("XGA", DRM_MODE_TYPE_DRIVER, 65000, 1024, 1048, 1184, 1344, 0, '
           "768, 771, 777, 806, 0, %s) }")


def timing(name="t", mode=XGA, **changes):
    """A member a line, from the second. A change of None leaves one out."""
    values = {**dict(zip(MEMBERS, mode)), **changes}
    return (f"static const struct videomode {name} = {{\n" +
            "".join(f".{key} = {value},\n" for key, value in values.items() if value is not None) +
            "};\n")


def entry(name, mode, rest=""):
    return f"struct panel_desc {name} = {{ .timings = &{mode}, .num_timings = 1, {rest} }};\n"


class Expressions(CheckTest):
    def test_against_the_compiler(self):
        chance = random.Random(1)

        def expression(depth):
            if not depth:
                return chance.choice(["7", "0x1f", "010", "A", "F(3, A)", "(long)5", "- 9", "+ 2"])
            a, b = expression(depth - 1), expression(chance.randrange(depth))
            return chance.choice([f"{a} + {b}", f"{a} - {b}", f"F({a}, {b})", f"({a}) / 3",
                                  f"({a}) % 5", f"(({a}) >> 1)", f"({a} < {b})", f"~({a})",
                                  f"({a} ? {b} : 4)", f"(int64_t)({a}) * 2"])

        macros = "#define A 3 + /* so */ \\\n 4 // four\n#define F(x, y) ((x) - y * 2)\n"
        values = [f"({expression(4)}) & 0xfff" for _ in range(60)]
        program = ("#include <stdint.h>\n#include <stdio.h>\n" + macros + "int main(void) {" +
                   "".join(f'printf("%ld ", (long)({value}));' for value in values) + "}")
        self.tool("cc", "-w", "-xc", "-", "-o", "oracle", stdin=program)
        source = macros + "".join(timing(hsync_len=value) for value in values)
        self.assertEqual([mode[3] for mode in self.read(source, code=1)],
                         [int(word) for word in self.tool("./oracle").out.split()])

    def test_what_cannot_be_worked_out_has_its_line_and_name(self):
        for value, part in (("HSW", "HSW is not defined"), ("GET(1)", "GET is not defined"),
                            ("1 / 0", "whole numbers"), ("3 - 4", "-1 is outside"),
                            ("", "whole numbers"), ("(u32)", "whole numbers"),
                            ("1.5 * 2", "whole numbers"),
                            ("DRM_MODE_FLAG_OURS", "not defined")):
            self.unreadable(timing(hsync_len=value), ":5: hsync_len", part)
        self.unreadable(timing(hsync_len=None), ":1: t lacks hsync_len")
        self.unreadable(timing(flags="OUR_OWN"), ":11: flags: OUR_OWN")

    def test_a_vendors_flag_is_unjudged(self):
        answer = self.panelspec("check", XCE, "-", stdin=timing(flags="DISPLAY_FLAGS_OURS | 0x20"))
        self.assertRegex(answer.out, "unjudged: line 11: DISPLAY_FLAGS_OURS")


class Constants(CheckTest):
    def hsync(self, before, value, after=""):
        return self.read(before + timing(hsync_len=value) + after)[0][3]

    def test_enums_and_const_integers(self):
        for before, value, after in (
                ("enum { A = 100, B, C, D = C + 33, HSW, };", "HSW", ""),
                ("typedef enum sync { ZERO, ONE } sync_t;", "136 * ONE + ZERO", ""),
                ("static const uint16_t A = 60 + 8, HSW = (A) * 2;", "HSW", ""),
                ("unsigned const half = 60 + 8;", "half * 2", ""),
                ("constexpr int hsync_len = 136;", "hsync_len", ""),
                ('extern "C" { const int HSW = 136; }', "HSW", ""),
                ("const int w = 1; void f(void) { const int w = 136;", "w", "}"),
                ("const int w = 136; void f(void) { const int w = 1; }", "w", ""),
                ("const int w = 136; struct s { int w; };", "w", "")):
            self.assertEqual(self.hsync(before + "\n", value, after), 136, before)

    def test_what_is_no_constant(self):
        for before, part in (("int w = 136;", "w is a variable"),
                             ("const int w = OTHER;", "OTHER is not defined"),
                             ("void f(void) { const int w = 136; }", "w is not defined"),
                             ("const float w = 136;", "w is a variable"),
                             ("void f(const int w = 136) {", "w is a variable"),
                             ("const int w = 136; void f(int w) {", "w is a parameter"),
                             ("void f(int h) { const int w = h + 1;", "h is a parameter"),
                             ("enum { a = OTHER, w };", "OTHER is not defined"),
                             ("enum { a\n#if X\n, b\n#endif\n, w };", "depends on an #if")):
            self.unreadable(before + "\n" + timing(hsync_len="w"), part)
        for other in ("96", "OTHER"):
            self.unreadable(f"#if A\nconst int W = {other};\n#else\nconst int W = 136;\n#endif\n" +
                            timing(hsync_len="W"), "lines 2 and 4")


class Conditions(CheckTest):
    def test_a_name_that_two_branches_define(self):
        branches = "#ifdef WIDE\n#define HSW 136\n#else\n#define HSW %d\n#endif\n"
        self.unreadable(branches % 96 + timing(hsync_len="HSW"), ":10:", "HSW", "lines 2 and 4")
        self.assertEqual(self.read(branches % 136 + timing(hsync_len="HSW")), [XGA])
        self.assertEqual(self.read(branches % 96 + timing()), [XGA])
        self.assertEqual(self.read("#define WIDE\n" + branches % 96 + timing(hsync_len="HSW")),
                         [XGA])

    def test_what_the_file_decides(self):
        source = ("#ifndef BOARD_H\n#define BOARD_H\n#define GLASS 2\n#define HSW 1\n#undef HSW\n"
                  "#if 0\ndon't\n#define HSW 2\n#elif GLASS == 2 && defined(BOARD_H)\n"
                  "#define HSW 136\n#else\n#define HSW 3\n#endif\n#endif\n")
        self.assertEqual(self.read(source + timing(hsync_len="HSW")), [XGA])

    def test_a_mode_in_each_branch(self):
        source = (f"#if A\n#define W 1024\n{timing(hactive='W')}"
                  f"#else\n#define W 800\n{timing(mode=SVGA, hactive='W')}#endif\n")
        self.assertEqual(self.read(source, code=1), [XGA, SVGA])

    def test_a_figure_in_each_branch(self):
        for value in ("100\n#if A\n+ 36\n#else\n+ 1\n#endif\n",
                      "\n#if A\n136,\n#else\n.hsync_len = 96\n#endif\n"):
            self.unreadable(timing(hsync_len=value), "hsync_len", "cpp")
        self.unreadable('struct fb_videomode m = { "a", 60, 1024, 768,\n#if A\n15385,\n#else\n'
                        "15000,\n#endif\n160, 24, 29, 3, 136, 6 };", "depends on an #if")
        height = "hltdc.Init.TotalHeigh = 805;"
        self.unreadable(LTDC.replace(height, f"#if A\n{height}\n#else\n{height[:-2]}9;\n#endif"),
                        "TotalHeigh", "set differently")

    def test_limits(self):
        doubling = "#define M0 1\n" + "".join(f"#define M{i + 1} M{i} M{i}\n" for i in range(40))
        chain = "".join(f"#define M{i + 1} M{i}\n" for i in range(70))
        for start, part in ((doubling + "M40;", "macros make more tokens"),
                            ("#define F(x) x x\n" + "F(" * 40 + "1" + ")" * 40, "make more tokens"),
                            (chain + "M70;", "macros nest deeper"), (";" * 1000001, "more tokens"),
                            ("#if A\n" * 65, "#if is nested"), ("a = " + "{" * 70, "braces"),
                            ("#define F(x) x\n" + "F(" * 10000, "more steps"),
                            (timing(hactive="1+" * 5000 + "1"), "more tokens"),
                            (timing() * 1001, "more modes")):
            self.unreadable(start + timing(hactive="W"), part, "limit of")
        self.unreadable("#define A B\n#define B A\n" + timing(hsync_len="A"), "A is not defined")


class Shapes(CheckTest):
    def test_other_code_is_passed_over(self):
        source = ('#include <x.h>\nconst char *s = "} .hactive = 1, /*";\nchar c = \'"\';\n'
                  "/* .hactive = 2, */\nstatic void copy(struct videomode *to)\n{\n" +
                  "".join(f"\tto->{name} = from->{name};\n" for name in MEMBERS) + "}\n" +
                  timing("__initdata t"))
        answer = self.json("check", XCE, "-", stdin=source)
        self.assertEqual([(mode["name"], figures(mode)) for mode in answer["modes"]], [("t", XGA)])
        self.assertIn("as the program runs", " ".join(answer["unjudged"]))

    def test_ways_to_give_members(self):
        members = list(zip(MEMBERS, XGA))
        for source in ("".join(f".{name} = {{ 1, {value}, 99999999 }},\n"
                               for name, value in members),
                       "".join(f"timing->{name}.typ = {value};\n" for name, value in members),
                       "#define T() {" + "".join(f".{name} = {{ .typ = {value} }}, "
                                                 for name, value in members) +
                       "}\nvoid f(void) { config_t c = { .pins = { 1, 2 }, .timings = T() }; }",
                       "#define T() {" + "".join(".%s = %d, " % pair for pair in members) + "}\n",
                       "#define T (timing_t){" + "".join(".%s = %d, " % pair for pair in members) +
                       "}\n",
                       f"struct drm_display_mode m[] = {{ [3] = {DRM_XGA % 0} }};",
                       'struct display_info_t d[] = {{ .bus = 1, .mode = { NULL, 60, 1024, 768, '
                       ".pixclock_khz = 65000, .left_margin = 160, 24, 29, 3, 136, 6 } }};"):
            self.assertEqual(self.read(source), [XGA], source)

    def test_a_period_stands_for_a_range_of_clocks(self):
        """1e12 / 13586 is over the panel's 73.6 MHz, which is what was written."""
        source = ('struct fb_videomode m = { "a", 60, 1024, 768, KHZ2PICOS(%d), '
                  "200, 140, 30, 20, 100, 6 };")
        self.modes(source % 73600)
        self.assertIn("clock_over_max", rules(self.modes(source % 73610, code=1)[0]))

    def test_assignments_twice_over(self):
        modes = self.read(LTDC + LTDC.replace("1343", "1353"), "--clock=65MHz")
        self.assertEqual([mode[2] for mode in modes], [50, 60])
        for amended in (LTDC.replace("HAL_LTDC_Init", "if (w) hltdc.Init.TotalWidth = 1400;\nHAL"),
                        timing("a") + timing("b") + "void f(void) { a.flags = 0x10; }"):
            answer = self.json("check", X1, "-", "--clock=65MHz", stdin=amended)
            self.assertIn("is changed here", " ".join(answer["unjudged"]))
        self.unreadable(LTDC.replace("1343", "1000"), "must not fall")

    def test_interlace(self):
        for source in (timing(flags="DISPLAY_FLAGS_INTERLACED"),
                       "m = " + DRM_XGA % "DRM_MODE_FLAG_INTERLACE",
                       (FORMS / "fb-videomode.c").read_text().replace("NONINTER", "INTER")):
            self.assertIn("interlaced", rules(self.modes(source, code=1)[0]))


class Entries(CheckTest):
    SOURCE = (timing("good") + timing("bad", hactive="MISSING") + entry("one", "good") +
              entry("two", "good", ".bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA") +
              entry("three", "bad") +
              'struct of_device_id ids[] = { { .compatible = "acme,one", .data = &one }, { } };')

    def test_one_entry_of_many(self):
        for name in ("one", "acme,one"):
            self.assertEqual(self.read(self.SOURCE, "--mode", name), [XGA])
        self.assertIn("data_mapping", rules(self.modes(self.SOURCE, "--mode=two", code=1)[0]))
        self.assertEqual(self.read(self.SOURCE, "--mode=good", code=1), [XGA, XGA])
        self.assertIn("MISSING", self.usage_error("check", XCE, "-", "--mode=three",
                                                  stdin=self.SOURCE))

    def test_an_entry_without_its_mode(self):
        self.unreadable(entry("one", "elsewhere"), "elsewhere is not in this file")

    def test_our_own_export_reads_back(self):
        for panel in (X1, XCE, "G104XVN01.0", "G104AGE-L02"):
            export = self.panelspec("export", panel, "--format=panel-simple").out
            self.assertEqual(self.read(export, panel=panel),
                             [figures(self.json("fit", panel)["mode"])])
