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
struct fb_videomode { const char *name; uint32_t refresh, xres, yres, pixclock, left_margin,
    right_margin, upper_margin, lower_margin, hsync_len, vsync_len, sync, vmode, flag; };
struct display_info_t { int bus; struct fb_videomode mode; };
#define SHOW(t) printf("%s\\n", %s);
#define SHOW_FB(m) printf("%%u %%u %%u %%u\\n", m.xres, m.hsync_len, m.left_margin, m.vsync_len);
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

    def assert_values(self, before, values, compiler=("cc", "-xc")):
        right = self.compiled(before, "".join(f'printf("%u\\n", (uint32_t)({value}));'
                                              for value in values), compiler)
        answer = self.ours(before + "".join(timing(pixelclock=value) for value in values))
        self.assertEqual(answer["unreadable"], [])
        self.assertEqual(list(zip(values, [(mode["clock_hz"],) for mode in answer["modes"]])),
                         list(zip(values, right)))


class Arithmetic(CompilerTest):
    def test_casts_promotions_and_signs(self):
        chance = random.Random(2)
        types = ["uint8_t", "int8_t", "u8", "s8", "__u16", "rt_int16_t", "unsigned char", "short",
                 "signed char", "unsigned short int", "unsigned", "long long", "uint64_t", "_Bool",
                 "const uint32_t", "pixels", "int"]

        def expression(depth):
            if not depth:
                return chance.choice(["260", "70000", "-3", "7u", "0xfffffff0", "3000000000",
                                      "0b101", "'a'", "NARROW", "WIDE", "NEGATIVE", "9ULL"])
            a, b = expression(depth - 1), expression(chance.randrange(depth))
            return chance.choice([f"({chance.choice(types)}){a}", f"({chance.choice(types)})({a})",
                                  f"({a} % 999 - {b} % 999)", f"({a} / 7)", f"({a} >> 3)", f"~{a}",
                                  f"({a} < {b})", f"({a} ? {b} : -1)", f"({a} ^ {b})", f"!{a}",
                                  f"({a} || 1 / 0 * 0 + 1)" if a == "260" else f"({a} && {b})"])

        self.assert_values("typedef unsigned char pixels; const uint8_t NARROW = 300;\n"
                           "static const unsigned WIDE = -2; enum { NEGATIVE = -5 };\n",
                           [f"(uint32_t)({expression(4)} / 3 | 1)" for _ in range(400)])

    def test_floating_point(self):
        self.assert_values("const float MHZ = 33.3; const double KHZ = 1e+3;\n", [
            "39.5 * 1000 * 1000", "33.3 * 1000 * 1000", "33.3f * 1000000", "6.5e7", "16E6", ".5e8",
            "MHZ * 1000 * KHZ", "(int)39.5 * 1000000", "65000000 / 2.", "(float)65000001",
            "1.5 < 2", "0x1.8p4", "1000000000 / 15.385 + 0.5", "-2.5 + 10", "7 / 2 * 2.0"])

    def test_cxx(self):
        self.assert_values("constexpr auto A = 40'000'000; constexpr std::uint8_t B{44};\n"
                           "static constexpr uint16_t C = 70'000, D = C + 1;\n",
                           ["A", "B", "D", "0x1'00", "static_cast<uint8_t>(260)", "uint8_t(261)",
                            "static_cast<std::uint16_t>(A)", "int(39.5) * 2"],
                           ("c++", "-xc++", "-include", "cstdint"))

    def test_what_the_file_does_not_settle_is_refused(self):
        for value, part in (("(char)200", "long or char"),
                            ("65000L * 100000 / 100", "long or char"),
                            ("65000 * 100000 / 100", "overflows"), ("1 << 32", "overflows"),
                            ("(lv_coord_t)260", "typedef"), ("(uint_fast8_t)260", "typedef"),
                            ("(uint8_t)260.0", "too large"), ("5.0 % 2", "cannot be worked out")):
            self.unreadable(timing(hsync_len=value), ":5: hsync_len", part)
        self.assertEqual(self.read(timing(vsync_len="(lv_coord_t)6")), [XGA])

    def test_a_member_that_is_too_narrow(self):
        own = timing(hback_porch=260).replace("videomode", "ours")
        for member in ("uint8_t hback_porch;", "u8 a, hback_porch, b;", "unsigned hback_porch : 8;",
                       "int hback_porch : 9;"):
            self.unreadable(f"struct ours {{ {member} }};\n" + own, ":7: hback_porch", "line 1")
        self.modes("struct ours { unsigned hback_porch : 9; };\n" + own)
        self.modes("struct registers { u8 hback_porch; };\n" + timing(hback_porch=260))
        self.unreadable('m = { DRM_MODE("a", 0, 65000, 1024, 1048, 1184, 66880, 0, 768, 771, 777, '
                        "806, 0, 0) };", "htotal", "16 bits")

    def test_a_backslash_carries_a_comment_on(self):
        self.assert_values("#define A 1\n// see C:\\panel\\\n#undef A\n", ["A"])

    def test_a_clock_that_is_not_known(self):
        source = timing(pixelclock="CONFIG_LCD_CLOCK")
        self.unreadable(source, ":2: pixelclock", "CONFIG_LCD_CLOCK")
        self.assertEqual(self.read(source, "--clock=65MHz"), [XGA])


class Designators(CompilerTest):
    def test_the_later_one_wins(self):
        other = ESP_XGA.replace("136", "99")
        flat = ESP_XGA.replace(".", ".timings.")
        lists = [f".timings = {{ {ESP_XGA} }}, .timings.pclk_hz = 14000000",
                 f".timings.pclk_hz = 14000000, .timings = {{ {ESP_XGA} }}",
                 f".timings = {{ {ESP_XGA} }}, .data_width = 16, .timings = {{ {other} }}",
                 f".timings = {{ {ESP_XGA} .h_res = 800, .h_res = {{ 640 }} }}",
                 f".timings = {{ {ESP_XGA} h_res: 800 }}",
                 f"{flat} .timings.v_res = 600", f"{flat} .timings = {{ {other} }}",
                 f".timings = {{ {ESP_XGA}\n#ifdef X\n.h_res = 1,\n#endif\n.h_res = 2 }}"]
        source = "".join(f"config_t c{i} = {{ {each} }};\n" for i, each in enumerate(lists))
        source += (f"enum {{ B = 1 }}; esp_lcd_rgb_timing_t a[] = {{ {{ {ESP_XGA} }}, {{ {ESP_XGA} "
                   f"}}, [0].h_res = 1, [B].v_res = 2, [2] = {{ {ESP_XGA} }},"
                   f"[2] = {{ {other} }} }};")
        names = [f"c{i}.timings" for i in range(len(lists))] + ["a[0]", "a[1]", "a[2]"]
        self.assertEqual([figures(mode) for mode in self.ours(source)["modes"]],
                         self.compiled(source, "".join(f"SHOW({name})" for name in names)))

    def test_braces_left_out(self):
        def row(n):
            return f'"m{n}", 60, {1000 + n}, 768, 15385, {160 + n}, 24, 29, 3, {n}, 6, 0, 0, 0, '

        arrays = [f"{{ {row(1)} }}, {row(2)}", row(3) + row(4), f"{row(5)} {{ {row(6)} }}",
                  f"[0] = {row(7)} [1] = {row(8)} [0].left_margin = 1, 2, 3, 4, 5",
                  f"{{ {row(9)} }}, (struct fb_videomode){{ {row(10)} .hsync_len = 7, 8 }}"]
        source = "".join(f"struct fb_videomode a{i}[] = {{ {each} }};\n"
                         for i, each in enumerate(arrays))
        source += f"struct display_info_t d = {{ .bus = 1, .mode = {row(11)} }};"
        names = [f"a{i}[{j}]" for i in range(len(arrays)) for j in (0, 1)] + ["d.mode"]
        self.assertEqual([(m["hactive"], m["hsync_len"], m["hback_porch"], m["vsync_len"])
                          for m in self.ours(source)["modes"]],
                         self.compiled(source, "".join(f"SHOW_FB({name})" for name in names)))

    def test_what_is_refused(self):
        ranges = {name: f"{{ {value}, {value}, {value} }}" for name, value in zip(MEMBERS, XGA)}
        for source, part in (
                (timing(vback_porch="29, DISPLAY_FLAGS_INTERLACED"), ":10: a value has no member"),
                (timing(hactive="1024, 1024, 1024"), ":3: a value has no member"),
                (timing(hactive="{ 1, 1024, 2000, 3 }"), ":3: a value has no member"),
                (f"t = {{ {ESP_XGA} {{ 0, 0, 0, 1 }} }};", "a value has no member"),
                (f"t = {{ {ESP_XGA} .flags = 1 }};", "flags: expected braces"),
                (f"t = {{ {ESP_XGA}\n#ifdef X\n.h_res = 1,\n#endif\n}};", "lines 1 and 3"),
                (timing(**{**ranges, "hactive": 1024}).replace("videomode", "display_timing"),
                 ":3: hactive: in a display_timing, a single number sets only the minimum"),
                (timing() + "struct panel_desc d = { .timings = &t, .num_timings = 1,\n"
                 ".delay = { 20, 200 } };", ":13: a value has no member")):
            self.unreadable(source, part)
        chosen = (f"c = {{\n#if A\n.timings = {{ {ESP_XGA} }},\n#else\n.timings = {{ {ESP_XGA} }}"
                  ",\n#endif\n.timings.pclk_hz = 1 };")
        self.assertIn("line 7: this changes a mode", self.ours(chosen)["unreadable"][0])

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
                             (".flags.de_idle_high = 0", True), (".flags = { 0, 0, 0, 1 }", False),
                             (".flags.pclk_active_neg = 2", True),
                             (".flags.pclk_active_neg = 1", False),
                             (".flags.pclk_active_neg = 1, .flags = { .de_idle_high = 0 }", True)):
            self.assertEqual(self.edge_fails(f"t = {{ {members} {flags} }};"), fails, flags)
        self.assertFalse(self.edge_fails(f"t = {{ {members} }}; t.flags.pclk_active_neg = 1;"))
        self.assertTrue(self.edge_fails(f"esp_lcd_rgb_timing_t t{{ {members} }};"))

    def test_assignments_leave_zero_only_in_a_variable_that_was_cleared(self):
        assignments = "".join(f"c.timings.{name} = {value}; " for name, value in zip(ESP, VGA))
        for start, fails in (("config_t c = {};", True),
                             ("config_t c = { .data_width = 16 };", True),
                             ("config_t c; memset(&c, 0, sizeof(c));", True),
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
        for name, last_mode in (("later-designator.c", (14000000, *svga)),
                                ("cxx-spelling.cpp", (40000000, *svga)),
                                ("float-clock.c", (39500000, *svga)),
                                ("narrowing.c", (65000000, 1024, 40, 20, 4, 768, 8, 5, 25)),
                                ("elided-braces.c", (64000000, 1024, 52, 90, 162, 768, 6, 4, 24))):
            answer = run(PANELSPEC, "check", XCE, SAMPLES / name, "--json").json
            self.assertEqual(figures(answer["modes"][-1]), last_mode)
        answer = self.panelspec("check", SAMPLES / "rgb-7.yaml", SAMPLES / "flag-left-out.c", code=1)
        self.assertRegex(answer.out, "(?s)error: [^\n]*edge.*flags.pclk_active_neg")
