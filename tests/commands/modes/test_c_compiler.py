# SPDX-License-Identifier: MIT
"""A mode in C is read as the compiler reads it, or refused with its line."""
import random

from mode_files import XCE, XGA, CheckTest, figures, rules
from modes.test_c import MEMBERS, timing
from support import FIXTURES, MADE_UP, PANELSPEC, run

ESP = ["pclk_hz", "h_res", "hsync_front_porch", "hsync_pulse_width", "hsync_back_porch",
       "v_res", "vsync_front_porch", "vsync_pulse_width", "vsync_back_porch"]
ESP_XGA = "".join(f".{name} = {value}, " for name, value in zip(ESP, XGA))
RISING = MADE_UP + "  sampling_edge: rising\ninterface: {type: rgb}\n"
SAMPLES = FIXTURES / "modes" / "compiler"
VGA = (25000000, 640, 16, 96, 48, 480, 10, 2, 33)
HEADERS = """#include <stdint.h>
#include <stdio.h>
typedef uint8_t u8; typedef int8_t s8; typedef uint16_t __u16; typedef int16_t rt_int16_t;
typedef struct { uint32_t %s;
    struct { uint32_t hsync_idle_low:1, vsync_idle_low:1, de_idle_high:1, pclk_active_neg:1;
    } flags;
} esp_lcd_rgb_timing_t;
typedef struct { int data_width; esp_lcd_rgb_timing_t timings; } config_t;
#define SHOW(t) printf("%s\\n", %s);
""" % (", ".join(ESP), " ".join(["%u"] * 9), ", ".join("t." + name for name in ESP))


class CompilerTest(CheckTest):
    def compiled(self, source, statements, compiler=("cc", "-xc")):
        """The rows of numbers that the compiled statements print."""
        self.tool(*compiler, "-w", "-", "-o", "oracle",
                  stdin=f"{HEADERS}{source}\nint main(void) {{ {statements} }}")
        return [tuple(map(int, line.split())) for line in self.tool("./oracle").out.splitlines()]

    def ours(self, source):
        """The answer, whatever the verdict."""
        result = run(PANELSPEC, "check", XCE, "-", "--json", stdin=source)
        self.assertTrue(result.out, result.err)
        return result.json

    def read_or_refused(self, before, values, compiler=("cc", "-xc")):
        """Asserts that each clock is the compiler's, or has an error. Returns those not read."""
        right = self.compiled(before, "".join(f'printf("%u\\n", (uint32_t)({value}));'
                                              for value in values), compiler)
        answer = self.ours(before + timing("plain") + "".join(
            timing(f"m{i}", pixelclock=value) for i, value in enumerate(values)))
        read = {mode["name"]: (mode["clock_hz"],) for mode in answer["modes"]}
        refused = [value for i, value in enumerate(values) if f"m{i}" not in read]
        self.assertEqual(len(answer["unreadable"]), len(refused))
        for i, value in enumerate(values):
            self.assertEqual(read.get(f"m{i}", right[i]), right[i], value)
        return refused


class Arithmetic(CompilerTest):
    def test_casts_promotions_and_signs(self):
        chance = random.Random(2)
        types = ["uint8_t", "int8_t", "u8", "s8", "__u16", "rt_int16_t", "unsigned char", "short",
                 "signed char", "unsigned short int", "unsigned", "long long", "uint64_t", "short",
                 "const uint32_t", "pixels", "int"]

        def expression(depth):
            if not depth:
                return chance.choice(["260", "70000", "-3", "7u", "0xfffffff0", "3000000000", "1",
                                      "100", "'a'", "NARROW", "WIDE", "FIVE", "9ULL", "40L"])
            a, b = expression(depth - 1), expression(chance.randrange(depth))
            return chance.choice([f"({chance.choice(types)}){a}", f"({chance.choice(types)})({a})",
                                  f"({a} - {b})", f"({a} * {b})", f"({a} / 7)", f"({a} % 9)",
                                  f"({a} >> 3)", f"({a} << 20)", f"~{a}", f"!{a}", f"({a} < {b})",
                                  f"({a} ? {b} : -1)", f"({a} ^ {b})", f"({a} && {b})"])

        before = ("typedef unsigned char pixels; const uint8_t NARROW = 300;\n"
                  "static const unsigned WIDE = 2; enum { FIVE = 5 };\n")
        batches = [[f"{expression(chance.randint(1, 3))} / 3 & 0xffffffff | 1" for _ in range(99)]
                   for _ in range(8)]
        refused = sum(len(self.read_or_refused(before, values)) for values in batches)
        self.assertLess(refused, 400)

    def test_what_changes_no_value_is_read(self):
        before = "typedef uint16_t px_t; const px_t W = 800; const long long BIG = 100000;\n"
        self.assertEqual(self.read_or_refused(before, [
            "(uint8_t)255", "(s8)-128 + 200", "(px_t)65535", "W", "(unsigned char)200", "1 << 31",
            "(uint64_t)65000 * 100000 / 100", "BIG * 65000 / 100", "0xff & ~1u", "(3 - 9) / 2 + 9",
            "4000000000u / 2", "(uint32_t)~1 & 7"]), [])
        self.assertEqual(self.read_or_refused(
            "constexpr auto A = 40'000'000; constexpr std::uint16_t B = 1'024;\n",
            ["A", "B", "0x1'00"], ("c++", "-xc++", "-include", "cstdint")), [])

    def test_what_may_change_a_value_is_refused(self):
        for value in ("(uint8_t)260", "(int8_t)128", "(short)70000", "(char)200", "(bool)2",
                      "65000L * 100000 / 100", "1 << 32", "(lv_coord_t)260", "(uint_fast8_t)260",
                      "(3u - 9) / 2 + 9", "NARROW"):
            self.unreadable("const u8 NARROW = 260; " + timing(hsync_len=value), ":5: hsync_len",
                            "may not fit its cast")
        self.assertEqual(self.read(timing(vsync_len="(lv_coord_t)6")), [XGA])

    def test_a_member_that_is_too_narrow(self):
        own = timing(hback_porch=260).replace("videomode", "ours")
        for member in ("uint8_t hback_porch;", "u8 a, hback_porch, b;", "unsigned hback_porch : 8;",
                       "int hback_porch : 9;"):
            self.unreadable(f"struct ours {{ {member} }};\n" + own, ":7: hback_porch", "not fit")
        self.modes("struct ours { unsigned hback_porch : 9; };\n" + own)
        self.modes("struct registers { u8 hback_porch; };\n" + timing(hback_porch=260))
        self.unreadable('m = { DRM_MODE("a", 0, 65000, 1024, 1048, 1184, 66880, 0, 768, 771, 777, '
                        "806, 0, 0) };", "htotal", "16 bits")

    def test_a_backslash_carries_a_comment_on(self):
        before = "#define A 1\n// see C:\\panel\\\n#undef A\n#ifndef A\n#define A 2\n#endif\n"
        self.assertEqual(self.read_or_refused(before, ["A"]), [])

    def test_a_clock_that_is_not_known(self):
        source = timing(pixelclock="CONFIG_LCD_CLOCK")
        self.unreadable(source, ":2: pixelclock", "CONFIG_LCD_CLOCK")
        self.assertEqual(self.read(source, "--clock=65MHz"), [XGA])


class Designators(CompilerTest):
    def test_the_later_one_wins(self):
        lists = [".timings.pclk_hz = 14000000", ".data_width = 16, .timings.h_res = 800",
                 ".timings.v_res = 1, .timings.flags.de_idle_high = 1, .timings.v_res = 600"]
        source = "".join(f"config_t c{i} = {{ .timings = {{ {ESP_XGA} }}, {each} }};\n"
                         for i, each in enumerate(lists))
        self.assertEqual([figures(mode) for mode in self.ours(source)["modes"]],
                         self.compiled(source, "".join(f"SHOW(c{i}.timings)" for i in range(3))))

    def test_what_is_refused(self):
        ranges = {name: f"{{ {value}, {value}, {value} }}" for name, value in zip(MEMBERS, XGA)}
        esp, unclear = f"{{ {ESP_XGA} }}", "we cannot tell"
        row = '"m", 60, 1024, 768, 15385, 160, 24, 29, 3, 136, 6, 0, 0, 0, '
        for source, part in (
                (timing(vback_porch="29, DISPLAY_FLAGS_INTERLACED"), ":10: " + unclear),
                (timing(hactive="1024, 1024, 1024"), ":3: " + unclear),
                (timing(hactive="{ 1, 1024, 2000, 3 }"), ":3: " + unclear),
                *((f"t = {{ {ESP_XGA} {rest} }};", unclear) for rest in (
                    "{ 0, 0, 0, 1 }", ".flags = 1", ".flags = { 0, 0, 0, 1 }", "h_res: 800",
                    ".flags.pclk_active_neg = 1, .flags = { .de_idle_high = 0 }")),
                (f"t = {{ {ESP_XGA}\n.h_res = 1 }};", "lines 1 and 2"),
                (f"t = {{ {esp},\n[0].h_res = 1 }};", ":2: this sets a member"),
                (f"t = {{ .timings.h_res = 1,\n.timings = {esp} }};", "mode at line 2"),
                (f"t = {{ .a = {esp}, .b = {{ 1 }},\n.a.h_res = 1 }};", ":2: this sets a member"),
                (f"t = {{\n#if A\n.a = {esp},\n#else\n.a = {esp},\n#endif\n.a.h_res = 1 }};",
                 ":7: this sets a member"),
                (f"struct fb_videomode m[] = {{ {row}\n{row} }};", ":2: " + unclear),
                (f"struct fb_videomode m[] = {{ [0] = {row} }};", unclear),
                (timing(**{**ranges, "hactive": 1024}).replace("videomode", "display_timing"),
                 ":3: hactive: in a display_timing, a single number sets only the minimum"),
                (timing() + "struct panel_desc d = { .timings = &t, .num_timings = 1,\n"
                 ".delay = { 20, 200 } };", ":13: " + unclear)):
            self.unreadable(source, part)
        for rows in f"{{ {row} }},\n{row}", f"{row}\n{{ {row} }}":
            answer = self.ours(f"struct fb_videomode m[] = {{ {rows} }};")
            self.assertIn("line 2: " + unclear, answer["unreadable"][0])

    def test_what_is_not_read_is_listed(self):
        for rest, part in (("void f(void) { t.pixelclock /= 2; }", "t is changed here"),
                           ("void f(void) { t.flags |= 0x100; }", "t is changed here"),
                           ("void f(void) { ++t.hactive; }", "t is changed here"),
                           ("void f(void) { p = &t; p->hactive = 800; }", "p is changed here"),
                           ("struct videomode u = { 1, 2, 3 };", "this videomode was not read")):
            self.assertIn(part, " ".join(self.ours(timing() + rest)["unjudged"]))
        self.assertNotIn("changed", str(self.ours(timing() + "void f(void) { io->flags = 1; }")))


class OmittedFlags(CheckTest):
    def edge_fails(self, source):
        panel = self.write("rising.yaml", RISING)
        [mode] = run(PANELSPEC, "check", panel, "-", "--json", "--clock=25MHz",
                     stdin=source).json["modes"]
        return any("edge" in rule for rule in rules(mode))

    def test_a_flag_that_is_left_out_is_zero(self):
        members = "".join(f".{name} = {value}, " for name, value in zip(ESP, VGA))
        for flags, fails in (("", True), (".flags = { 0 }", True), (".flags = {}", True),
                             (".flags.de_idle_high = 0", True),
                             (".flags.pclk_active_neg = 2", True),
                             (".flags.pclk_active_neg = 1", False)):
            self.assertEqual(self.edge_fails(f"t = {{ {members} {flags} }};"), fails, flags)
        self.assertFalse(self.edge_fails(f"t = {{ {members} }}; t.flags.pclk_active_neg = 1;"))

    def test_assignments_leave_zero_only_in_a_variable_that_was_cleared(self):
        assignments = "".join(f"c.timings.{name} = {value}; " for name, value in zip(ESP, VGA))
        for start, fails in (("config_t c = {};", True),
                             ("config_t c = { .data_width = 16 };", True),
                             ("config_t c = { 0 };", True),
                             ("config_t c;", False)):
            self.assertEqual(self.edge_fails(f"void f(void) {{ {start} {assignments} }}"), fails)

    def test_other_structs(self):
        fb = ("struct fb_videomode m = { .xres = 1024, .yres = 768, .pixclock = 15385, "
              ".left_margin = 160, .right_margin = 24, .upper_margin = 29, .lower_margin = 3, "
              ".hsync_len = 136, .vsync_len = 6, %s };")
        ltdc = ("LTDC_InitTypeDef i = { .HorizontalSync = 135, .AccumulatedHBP = 295, "
                ".AccumulatedActiveW = 1319, .TotalWidth = 1343, .VerticalSync = 5, "
                ".AccumulatedVBP = 34, .AccumulatedActiveH = 802, .TotalHeigh = 805, %s };")
        for source, zeros in ((fb, ".sync = 0"), (ltdc, ".HSPolarity = 0, .VSPolarity = 0, "
                                                        ".DEPolarity = 0, .PCPolarity = 0")):
            left_out, given = (self.panelspec("import", "-", "--clock=65MHz",
                                              stdin=source % each).out
                               for each in ("", zeros))
            self.assertIn("hsync_active", given)
            self.assertEqual(left_out.split("notes:")[0], given.split("notes:")[0])


class Samples(CheckTest):
    def test_a_size_that_is_a_parameter(self):
        message = self.usage_error("check", XCE, SAMPLES / "size-is-a-parameter.c")
        for name in "cols", "rows":
            self.assertIn(f"{name} is a parameter of the function", message)
        self.assertNotIn("cpp", message)

    def test_each_sample(self):
        svga = (800, 44, 100, 112, 600, 6, 4, 18)
        for name, flags, clock_hz in (("later-designator.c", [], 14000000),
                                      ("cxx-spelling.cpp", [], 40000000),
                                      ("float-clock.c", ["--clock=39.5MHz"], 39500000)):
            [mode] = run(PANELSPEC, "check", XCE, SAMPLES / name, "--json", *flags).json["modes"]
            self.assertEqual(figures(mode), (clock_hz, *svga))
        for name, part in ("narrowing.c", ":7: hback_porch"), ("elided-braces.c", ":3: we cannot"):
            self.assertIn(part, self.panelspec("check", XCE, SAMPLES / name, code=2).err)
        answer = self.panelspec("check", SAMPLES / "rgb-7.yaml", SAMPLES / "flag-left-out.c",
                                code=1)
        self.assertRegex(answer.out, "(?s)error: [^\n]*edge.*flags.pclk_active_neg")
