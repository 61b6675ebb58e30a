# SPDX-License-Identifier: MIT
"""panelspec import, and through it the polarities that each reader finds."""
import csv
import re

from mode_files import FORMS, MODES, SVGA, XGA, CheckTest, figures, modeline, timing
from support import BUILD, MODE_KEYS, ROOT

DRIVER = MODES / "macros.c"
EDID = bytes.fromhex((MODES / "edid.hex").read_text())


def form(name):
    return (FORMS / name).read_text()


class Import(CheckTest):
    def spec(self, *arguments, stdin=b""):
        self.panelspec("import", *arguments, "--output", "spec.yaml", stdin=stdin)
        return (self.scratch / "spec.yaml").read_text()

    def fitted(self):
        return figures(self.json("fit", "spec.yaml")["mode"])

    def test_each_form_comes_back_from_fit(self):
        for case in csv.DictReader(form("cases.tsv").splitlines(), delimiter="\t"):
            with self.subTest(case["file"]):
                self.spec(FORMS / case["file"], *case["options"].split())
                self.assertEqual(self.fitted(), tuple(int(case[key]) for key in MODE_KEYS))

    def test_a_whole_entry(self):
        spec = self.spec(DRIVER, "--mode", "acme,xga-10")
        for part in ('name: "XGA-10"', "from the panel's datasheet next", "value: 210 mm",
                     'min: 57.7 MHz, typ: 65 MHz, max: 73.6 MHz, basis: inferred, '
                     'section: "macros.c:20"', "hsync_len: {min: 68, typ: 136, max: 272",
                     "hback_porch: {typ: 160,", "200, 160 and 100 are out of order",
                     "mapping_8bit: {value: jeida-24", "type: {value: lvds"):
            self.assertIn(part, spec)
        self.assertEqual([row for row in spec.splitlines() if "{" in row and
                          'basis: inferred, section: "macros.c:' not in row], [])
        self.assertEqual(self.fitted(), XGA)
        self.assertRegex(self.panelspec("export", "spec.yaml", "--format=panel-simple").out,
                         r"prepare = 40,\s+.enable = 210,\s+.disable = 0,\s+.unprepare = 500,")

    def test_what_is_left_out_is_said(self):
        answer = self.json("import", DRIVER, "--mode=acme_svga")
        self.assertRegex(" ".join(answer["notes"]), "of these 2 the first.*RGB565_1X16 was left")
        self.write("spec.yaml", answer["spec"])
        self.assertEqual(self.fitted(), SVGA)
        self.assertNotIn("power:", answer["spec"])

    def test_a_tree_and_an_edid(self):
        spec = self.spec("-", stdin='panel { compatible = "acme,xga", "panel-lvds";'
                         'width-mm = <210>; height-mm = <158>; data-mapping = "jeida-18";'
                         "panel-timing {" + timing(hsync_len="<8 136 200>") + "}; };")
        for part in ("acme,xga", "158 mm", "mapping_6bit: {value: jeida-18", "min: 8, typ: 136"):
            self.assertIn(part, spec)
        self.assertIn("the native one", self.spec("-", stdin=EDID))
        self.assertEqual(self.fitted(), XGA)

    def test_the_result_serves_the_other_tools(self):
        for source in (EDID, "panel-timing {" + timing(hsync_len="<8 136 200>") + "};"):
            self.spec("-", stdin=source)
            self.assertEqual(self.read(source, "--mode=native", panel="spec.yaml"), [XGA])
            self.assertIn("not stated", self.panelspec("power", "spec.yaml", code=1).err)
            self.tool(BUILD / "panelspec-gen", "-o", ".", "--set", "mine", "spec.yaml")
            self.tool("cc", "-c", "-I", ROOT / "include", "mine.c")

    def test_reasons(self):
        dsi = DRIVER.read_text().replace("CONNECTOR_LVDS", "CONNECTOR_DSI")
        for content, flags, code, part in (
                (dsi, ["--mode=acme_xga"], 1, "DSI"), (dsi, [], 2, "has 3 modes"),
                (dsi, ["--mode=acme_xgs"], 2, "such as acme_xga"), ("nothing", [], 2, "no mode"),
                (form("stm32-ltdc.c"), [], 2, "--clock"),
                (f"Modeline {modeline(XGA)} interlace", [], 1, "interlaced"),
                (modeline((65000000, 0, *XGA[2:])), [], 1, "hactive")):
            result = self.panelspec("import", "-", *flags, "--output=no", stdin=content, code=code)
            self.assertIn(part, result.err)
            self.assertFalse((self.scratch / "no").exists())

    def test_a_users_text_stays_text(self):
        path = self.write('a"\nformat: 2 #\\', f'Modeline "}}: [\\" {modeline(XGA)}')
        self.spec(path)
        self.assertEqual(self.fitted(), XGA)

    def test_the_script_that_tries_a_whole_driver(self):
        source = form("display-timing.c") + form("drm-display-mode.c")
        result = self.tool(ROOT / "scripts" / "import-linux", self.write("panels.c", source),
                           BUILD)
        self.assertEqual(result.out, "1 of 1 entries come back\n")


class Polarities(CheckTest):
    def polarities(self, content, *flags):
        """Those that `import` finds, as "hsync low, de high" and so on."""
        spec = self.panelspec("import", "-", *flags, stdin=content).out
        found = re.findall(r"^  (hsync|vsync|de|sampling)_(?:active|edge): \{value: (\w+)", spec,
                           re.MULTILINE)
        return ", ".join(" ".join(pair) for pair in found)

    def test_each_reader(self):
        low, high, mixed = "hsync low, vsync low", "hsync high, vsync high", "hsync high, vsync low"
        for content, expected in (
                (form("display-timing.c"), "de high"), (form("drm-display-mode.c"), low),
                (form("fb-videomode.c").replace("= 0,", "= FB_SYNC_HOR_HIGH_ACT,"), mixed),
                (form("stm32-ltdc.c"), low + ", de high, sampling falling"),
                (form("stm32-ltdc.c").replace("_AL", "_AH").replace("IPC", "IIPC"),
                 high + ", de low, sampling rising"),
                (form("esp-idf-rgb.c"), low + ", de high, sampling rising"),
                (form("dmesg.txt").replace("0xa", "0x9"), mixed), (form("modetest.txt"), low),
                (form("kmsprint.txt").replace("100/-", "100/+"), mixed),
                (form("xrandr-verbose.txt").replace("-HS", "+HS"), mixed),
                (form("uboot-sunxi_defconfig"), high), (form("uboot-ctfb.txt"), low),
                (form("pi-hdmi-timings.txt"), ""), (form("pi-dpi-timings.txt"), ""),
                (form("pi-kms-dpi.txt") + "dtparam=vsync-invert,pixclk-invert=on,de-invert=0",
                 mixed + ", de low, sampling rising"),
                (form("pi-kms-dpi.txt"), high + ", de high, sampling falling"),
                (form("stm32-ltdc.c").replace("Init.", "LTDC_").replace("hltdc.", "hltdc.Init.")
                 .replace("POLARITY", "Polarity").replace("HSPolarity_AL", "HSPolarity_AH"),
                 mixed + ", de high, sampling falling"),
                (form("allwinner-plain.fex") + "lcd_io_cfg0 = 0x02000000", mixed + ", de high"),
                (modeline(XGA), ""), (f"Modeline {modeline(XGA)} +HSync -VSync", mixed),
                ("geometry 1024 768 1024 768 32\ntimings 15385 160 24 29 3 136 6\nhsync high\n",
                 "hsync high"),
                (EDID, low)):
            self.assertEqual(self.polarities(content, "--clock=50MHz"), expected, content)
        self.assertEqual(self.polarities(DRIVER.read_text(), "--mode=1"),
                         "hsync low, vsync high, de high, sampling falling")
