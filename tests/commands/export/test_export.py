# SPDX-License-Identifier: MIT
"""panelspec export, checked by dtc, edid-decode and a C compiler, and read back by check."""
import json
import os
import re

from mode_files import AGE, PROPERTIES, SN03, SVGA, X1, XCE, XGA, XVN, CheckTest, figures
from support import FIXTURES, PANELS, PANELSPEC, run

TYPICAL = {AGE: SVGA, SN03: SVGA, X1: XGA, XCE: XGA, XVN: XGA}

MADE_UP = """format: 1
name: {name}
identity: {{maker: {name}}}
geometry: {{hactive: 1280, vactive: 800, pixel_pitch: 0.2 mm}}
interface: {interface}
color: {color}
timing:
  clock: {{min: 60 MHz, typ: 71 MHz, max: 90 MHz}}
  htotal: {{min: 1380, typ: 1440, max: 1600}}
  vtotal: {{min: 810, typ: 900, max: 1000}}
  vfront_porch: {{min: {min_front}, typ: 80}}
  vsync_len: {{min: 1, typ: 5}}
  vback_porch: {{min: 1, typ: 15}}
power:
  intervals:
    - {{name: T1, from: vcc on, to: signal on, min: 1.2 ms, max: 50 ms}}
    - {{name: T2, from: signal on, to: backlight_enable on, min: 200 ms}}
    - {{name: T3, from: backlight_enable off, to: signal off, min: 100 ms}}
    - {{name: T4, from: signal off, to: vcc off, min: 5 ms}}
    - {{name: T5, from: vcc off, to: vcc on, min: 400 ms}}
"""

# Just enough of Linux for an entry to compile, and to print what it holds.
KERNEL = """#include <stdio.h>
struct drm_display_mode {
    int clock, hdisplay, hsync_start, hsync_end, htotal, vdisplay, vsync_start, vsync_end, vtotal;
};
struct panel_desc {
    const struct drm_display_mode *modes;
    int num_modes, bpc;
    struct { int width, height; } size;
    struct { int prepare, enable, disable, unprepare; } delay;
    const char *bus_format, *connector_type;
    int bus_flags;
};
#define MEDIA_BUS_FMT_RGB666_1X7X3_SPWG "jeida-18"
#define MEDIA_BUS_FMT_RGB888_1X7X4_SPWG "vesa-24"
#define MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA "jeida-24"
#define MEDIA_BUS_FMT_RGB888_1X24 "rgb888"
#define DRM_MODE_CONNECTOR_LVDS "lvds"
#define DRM_MODE_CONNECTOR_DPI "dpi"
#define DRM_BUS_FLAG_DE_HIGH 1
#include "entry.c"
int main(void)
{
    const struct panel_desc *p = &ENTRY;
    const struct drm_display_mode *m = p->modes;
    printf("%d %d %d %d %d %d %d %d %d\\n", m->clock, m->hdisplay, m->hsync_start, m->hsync_end,
           m->htotal, m->vdisplay, m->vsync_start, m->vsync_end, m->vtotal);
    printf("%d %d %d %d\\n", p->delay.prepare, p->delay.enable, p->delay.disable,
           p->delay.unprepare);
    printf("%d %dx%d %s %s\\n", p->bpc, p->size.width, p->size.height, p->bus_format,
           p->connector_type);
}
"""


class ExportTest(CheckTest):
    def export(self, panel, kind, *flags, code=0):
        result = self.panelspec("export", panel, "--format", kind, *flags, code=code)
        self.assertEqual(bool(result.raw), code == 0)
        return result

    def made_up(self, name="MADE-UP", interface="{type: lvds}", color="{mapping_8bit: jeida-24}",
                min_front=1):
        return self.write("panel.yaml", MADE_UP.format(name=json.dumps(name), interface=interface,
                                                       color=color, min_front=min_front))

    def overlay(self, panel, *flags):
        """Compiles the export with no warning, and applies it to an empty tree."""
        self.write("overlay.dts", self.export(panel, "dts", "--node", "panel", *flags).raw)
        self.assertEqual(self.tool("dtc", "-@", "-o", "overlay.dtbo", "overlay.dts").err, "")
        self.write("base.dtb", self.compile("/dts-v1/; / { };"))
        self.tool("fdtoverlay", "-i", "base.dtb", "-o", "board.dtb", "overlay.dtbo")

    def get(self, *words):
        return self.tool("fdtget", "board.dtb", *words).out.split()

    def edid(self, panel, *flags):
        edid = self.export(panel, "edid", *flags).raw
        self.assertEqual(len(edid), 128)
        decoded = self.tool("edid-decode", "--check", stdin=edid).out
        self.assertIn("EDID conformity: PASS", decoded)
        return decoded

    def entry(self, panel, *flags):
        """Compiles a panel-simple entry, and returns its mode, delays and description."""
        entry = self.export(panel, "panel-simple", *flags)
        self.write("entry.c", entry.raw)
        self.write("main.c", KERNEL)
        name = re.search(r"\.data = &(\w+)", entry.out)[1]
        self.tool(os.environ.get("CC", "cc"), "-std=c99", "-Wall", "-Werror", f"-DENTRY={name}",
                  "main.c")
        return self.tool("./a.out").out.splitlines()

    def read_back(self, panel, kind, *flags):
        [mode] = self.modes(self.export(panel, kind, *flags).raw, panel=panel)
        return figures(mode)


class EveryFormat(ExportTest):
    def test_the_typical_mode_reads_back(self):
        for panel in PANELS:
            for kind in ("dts", "edid", "modeline"):
                self.assertEqual(self.read_back(panel, kind), TYPICAL[panel], (panel, kind))

    def test_hv_mode_counts_from_the_falling_edge_so_its_syncs_are_negative(self):
        for kind, words in [("modeline", "-hsync -vsync"), ("dts", "hsync-active = <0>"),
                            ("panel-simple", "DRM_MODE_FLAG_NVSYNC")]:
            flags = [] if kind == "modeline" else ["--allow-assumed"]
            with self.subTest(kind=kind):
                self.assertIn(words, self.export(SN03, kind, "--hv", *flags).out)
                self.assertNotIn(words, self.export(SN03, kind, *flags).out)
        high = self.export(SN03, "yaml").out.replace("sync_active: {value: low",
                                                     "sync_active: {value: high")
        self.assertIn("Hpol P", self.edid(self.write("high.yaml", high), "--hv"))

    def test_a_fitted_mode_reads_back(self):
        for panel, *flags in ((XVN, "--clock", "59.4MHz", "--hsync-len", "32.."),
                              (f"{X1}+{XCE}", "--clock", "70MHz", "--halign", "8")):
            fitted = figures(self.json("fit", panel, *flags)["mode"])
            for kind in ("dts", "edid", "modeline"):
                self.assertEqual(self.read_back(panel, kind, *flags), fitted, (panel, kind))

    def test_an_odd_clock_is_kept_or_the_change_is_said(self):
        flags = ("--clock", "41666666Hz")
        fitted = figures(self.json("fit", AGE, *flags)["mode"])
        for kind in ("dts", "modeline"):
            self.assertEqual(self.read_back(AGE, kind, *flags), fitted)
        self.assertEqual(self.read_back(AGE, "edid", *flags), (41670000,) + fitted[1:])
        self.assertIn("steps of 10 kHz", self.export(AGE, "edid", *flags).err)
        self.assertIn("steps of 1 kHz", self.export(AGE, "panel-simple", *flags).err)

    def test_rounding_goes_to_the_legal_side(self):
        # 1328 x 806 x 75 Hz is 80277600 Hz, so the nearer step is over the panel's 75 Hz.
        for kind, step in (("edid", 10000), ("modeline", 1000)):
            flags = ["--clock", "80277600Hz", "--refresh", "75Hz", "--hfront-porch", "24",
                     "--hsync-len", "136", "--hback-porch", "144", "--vfront-porch", "3",
                     "--vsync-len", "6", "--vback-porch", "29"]
            self.assertEqual(self.read_back(XVN, kind, *flags)[0], 80277600 // step * step)
            self.assertIn("adjusted", self.export(XVN, kind, *flags).err)

    def test_each_made_up_panel_is_written_or_refused_by_name(self):
        paths = sorted((FIXTURES / "specs").glob("*.yaml"))
        judges = {"dts": self.overlay, "edid": self.edid, "panel-simple": self.entry}
        self.assertGreater(len(paths), 3)
        for path in paths:
            for kind in ("dts", "edid", "modeline", "panel-simple"):
                with self.subTest(path=path.name, kind=kind):
                    result = run(PANELSPEC, "export", path, "--format", kind)
                    self.assertEqual(result.code, 0 if result.raw else 1, result.err)
                    if result.code:
                        self.assertRegex(result.err, "not stated|needs|cannot hold|assumed")
                        continue
                    if kind != "panel-simple":
                        self.modes(result.raw, panel=path)
                    if kind in judges:
                        judges[kind](path)

    def test_a_name_stays_text(self):
        for name in ('9*/ }; "x" /* ??/', "Z\u00fcrich \u6db2\u6676 a-very-long-name\\"):
            path = self.made_up(name)
            self.overlay(path)
            self.assertRegex(self.get("/panel", "compatible")[0], r"^[a-z0-9.+-]+,[a-z0-9.+-]+$")
            self.assertEqual(self.entry(path)[1], "2 200 100 400")
            self.edid(path)

    def test_yaml_is_a_spec_of_the_same_panel(self):
        self.write("copy.yaml", self.export(XVN, "yaml").raw)
        self.assertEqual(self.json("show", "copy.yaml"), self.json("show", XVN))

    def test_a_refusal_leaves_the_output_file_alone(self):
        path = self.write("mode.txt", "old")
        self.export(XCE, "modeline", "--clock", "10MHz", "--output", path, code=1)
        self.export(SN03, "modeline", "--hv", "--strict", "--output", path, code=1)
        self.assertEqual(path.read_text(), "old")
        self.panelspec("export", XCE, "--format", "modeline", "--output", path)
        self.assertEqual(path.read_text(),
                         'Modeline "1024x768_60.00" 65.00 1024 1048 1184 1344 768 771 777 806\n')

    def test_usage(self):
        for words, part in (([], "--format"), (["--format", "pdf"], "panel-simple"),
                            (["--format", "yaml", "--clock", "65MHz"], "--clock"),
                            (["--format", "edid", "--tick", "1ms"], "--tick"),
                            (["--format", "dts", "--bits", "7"], "--bits"),
                            (["--format", "dts", "--output", "no/such/file"], "no/such/file")):
            self.assertIn(part, self.usage_error("export", XCE, *words))


class Overlay(ExportTest):
    def test_it_follows_the_panel_lvds_binding(self):
        for panel, compatible, width, mapping in (
                (AGE, "innolux,g104age-l02", "211", "vesa-24"),
                (SN03, "auo,g104sn03-v0", "211", "jeida-18"),
                (X1, "innolux,g104x1-l03", "210", "vesa-24"),
                (XCE, "innolux,g104xce-lm1", "210", "vesa-24"),
                (XVN, "auo,g104xvn01.0", "210", "vesa-24")):
            self.overlay(panel)
            self.assertEqual(sorted(self.get("-p", "/panel")),
                             ["compatible", "data-mapping", "height-mm", "width-mm"])
            self.assertEqual(sorted(self.get("-l", "/panel")), ["panel-timing", "port"])
            self.assertEqual(self.get("/panel", "compatible", "/panel", "width-mm", "/panel",
                                      "height-mm", "/panel", "data-mapping"),
                             [compatible, "panel-lvds", width, "158", mapping])
            pairs = [word for name in PROPERTIES for word in ("/panel/panel-timing", name)]
            self.assertEqual(tuple(map(int, self.get("-t", "u", *pairs))), TYPICAL[panel])
            for name in ("overlay.dtbo", "board.dtb"):
                self.assertEqual(self.read((self.scratch / name).read_bytes(), panel=panel),
                                 [TYPICAL[panel]])

    def test_the_comment_gives_the_delays_and_the_strap(self):
        text = " ".join(self.export(XCE, "dts", "--bits", "6").out.replace("*", "").split())
        for part in ("panel-lvds driver does not wait", "prepare 10 ms", "enable 520 ms",
                     "disable 220 ms", "unprepare 600 ms", "(pin 11) high", '"jeida-18"'):
            self.assertIn(part, text)
        self.assertIn("depth", self.export(SN03, "dts", "--bits", "8", code=1).err)

    def test_assumed_delays_need_permission(self):
        self.assertNotIn(" ms", self.export(SN03, "dts").out)
        self.assertIn("--allow-assumed", self.export(SN03, "dts").out)
        self.assertIn("--allow-assumed", self.export(SN03, "panel-simple", code=1).err)
        self.assertIn("times are assumed", self.export(SN03, "dts", "--allow-assumed").out)

    def test_two_links_and_parallel(self):
        self.overlay(self.made_up(interface="{type: lvds, links: 2}"))
        self.assertIn("dual-lvds-odd-pixels", self.get("-p", "/panel/ports/port@0"))
        self.assertIn("dual-lvds-even-pixels", self.get("-p", "/panel/ports/port@1"))
        self.overlay(self.made_up(interface="{type: rgb}", color="{mapping_8bit: rgb888}"))
        self.assertEqual(self.get("/panel", "compatible")[1], "panel-dpi")
        self.assertNotIn("data-mapping", self.get("-p", "/panel"))


class Edid(ExportTest):
    def test_edid_decode_passes_each_panel(self):
        for panel in PANELS:
            decoded = self.edid(panel)
            self.assertIn(f"Display Product Name: '{panel}'", decoded)
            self.assertIn(f"per primary color channel: {6 if panel == SN03 else 8}", decoded)
            self.assertRegex(decoded, r"Hfront +{2} Hsync +{3} Hback +{4} .*\s+"
                                      r"Vfront +{6} Vsync +{7} Vback +{8} ".format(*TYPICAL[panel]))

    def test_only_printed_colours_are_claimed(self):
        self.assertIn("Red  : 0.6494, 0.3398", self.edid(XCE))  # 0.649 and 0.340, in 1024ths
        decoded = self.edid(XVN)
        self.assertEqual(decoded.count("0.0000, 0.0000"), 3)
        self.assertIn("White: 0.3134, 0.3291", decoded)
        self.assertNotIn("sRGB", decoded)

    def test_a_long_front_porch_gives_lines_to_the_back_porch(self):
        path = self.made_up()
        self.assertEqual(self.read_back(path, "edid")[6:], (63, 5, 32))
        self.assertIn("vertical front porch of 80", self.export(path, "edid").err)
        self.edid(path)
        refusal = self.export(self.made_up(min_front=64), "edid", code=1)
        self.assertIn("the maximum is 63", refusal.err)

    def test_the_controllers_limits_outlast_an_adjustment(self):
        mode = self.read_back(self.made_up(), "edid", "--clock", "80MHz", "--vback-porch", "..15",
                              "--vsync-len", "..5")
        self.assertTrue(mode[6] <= 63 and mode[7] <= 5 and mode[8] <= 15, mode)


class PanelSimple(ExportTest):
    def test_entries(self):
        xga = "65000 1024 1048 1184 1344 768 771 777 806"
        self.assertEqual(self.entry(XCE), [xga, "10 520 220 600", "8 210x158 vesa-24 lvds"])
        self.assertEqual(self.entry(XVN, "--bits", "6"),
                         [xga, "40 230 130 1010", "6 210x158 jeida-18 lvds"])
        self.assertEqual(self.entry(SN03, "--allow-assumed")[1], "40 450 200 1300")
        self.assertEqual(self.entry(self.made_up())[2], "8 256x160 jeida-24 lvds")
        parallel = self.made_up(interface="{type: rgb}", color="{mapping_8bit: rgb888}")
        self.assertEqual(self.entry(parallel)[2], "8 256x160 rgb888 dpi")

    def test_the_board_bears_on_the_delays(self):
        self.assertEqual(self.entry(XCE, "--without", "supply", "--vcc-rise", "1.5ms")[1],
                         "2 470 220 600")
        self.assertIn("T2", self.export(XVN, "panel-simple", "--tick", "100ms", code=1).err)
