# SPDX-License-Identifier: MIT
"""Binary tables, and overlays for the panelspec drivers, as dtc and fdtget read them."""
import struct
import zlib

from mode_files import SN03, X1, XCE, XVN, CheckTest
from support import FIXTURES, MADE_UP, PANELS, SPECS

MORE_LINES = FIXTURES / "additional-lines" / "more-lines.yaml"
BASE = """/dts-v1/; / {
    gpio: gpio { phandle = <1>; }; pwm: pwm { phandle = <2>; };
    vcc: vcc { phandle = <3>; }; led: led { phandle = <4>; }; bias: bias { phandle = <5>; };
    bl: bl { phandle = <6>; compatible = "pwm-backlight"; pwms = <&pwm 0 5000000>; };
    encoder { out0: odd { phandle = <7>; }; out1: even { phandle = <8>; }; };
};"""
SEQUENCE = """power:
  lines: [{name: LED_bias, kind: supply}, {name: enable, kind: control}]
  intervals:
    - {name: T1, from: vcc on, to: LED_bias on, min: 1 ms}
    - {name: T2, from: LED_bias on, to: enable on, min: 1 ms}
    - {name: T3, from: enable on, to: signal on, min: 1 ms}
"""


class Tables(CheckTest):
    def test_a_table_is_framed_and_small(self):
        for panel in (*PANELS, f"{X1}+{XCE}"):
            table = self.panelspec("export", panel, "--format", "table").raw
            self.assertEqual(struct.unpack("<4sII", table[:12]), (b"PSPT", 1, len(table)))
            self.assertEqual(table[-4:], struct.pack("<I", zlib.crc32(table[:-4])))
            self.assertLessEqual(len(table), 1024)

    def test_a_spec_gives_its_built_in_panels_table(self):
        self.panelspec("export", SPECS / "innolux-g104xce-lm1.yaml", "--format", "table",
                       "--output", "a.bin")
        self.assertEqual((self.scratch / "a.bin").read_bytes(),
                         self.panelspec("export", XCE, "--format", "table").raw)

    def test_a_conflict_is_a_warning(self):
        words = ("export", f"{SN03}+{XCE}", "--format", "table")
        self.assertIn("conflict in their timing", self.panelspec(*words).err)
        self.assertEqual(self.panelspec(*words, "--strict", code=1).raw, b"")

    def test_a_table_holds_no_mode(self):
        for flags in (("--clock", "65MHz"), ("--bits", "6"), ("--driver", "panelspec"),
                      ("--margin", "1ms")):
            self.assertIn(flags[0], self.usage_error("export", XCE, "--format", "table", *flags))


class Overlays(CheckTest):
    def export(self, panel, *flags, code=0):
        return self.panelspec("export", panel, "--format", "dts", "--driver", "panelspec",
                              "--node", "panel", *flags, code=code)

    def apply(self, panel, *flags):
        result = self.export(panel, *flags)
        self.write("base.dts", BASE)
        self.write("panel.dts", result.raw)
        self.tool("dtc", "-q", "-@", "-o", "base.dtb", "base.dts")
        # dtc cannot see that the encoder's fragment is an endpoint.
        quiet = ("-Wno-graph_port", "-Wno-graph_endpoint") if "--encoder" in flags else ()
        self.assertEqual(self.tool("dtc", *quiet, "-@", "-o", "panel.dtbo", "panel.dts").err, "")
        self.tool("fdtoverlay", "-i", "base.dtb", "-o", "board.dtb", "panel.dtbo")
        return result

    def get(self, *words):
        return self.tool("fdtget", "board.dtb", *words).out.strip()

    def properties(self, node):
        return self.get("-p", node).split()

    def test_a_built_in_panel_takes_over_the_boards_backlight(self):
        self.apply(XCE, "--supply", "vcc", "--backlight", "bl", "--period", "5ms", "--strict")
        self.assertEqual(self.get("/panel", "compatible"), "innolux,g104xce-lm1")
        self.assertEqual(self.get("/panel", "power-supply", "/panel", "backlight"), "3\n6")
        self.assertNotIn("panelspec,table", self.properties("/panel"))
        self.assertEqual(self.get("/bl", "compatible"), "panelspec,backlight")
        self.assertEqual(sorted(self.properties("/bl")), ["compatible", "phandle", "pwms"])
        self.assertEqual(self.properties("/vcc"), ["phandle"])

    def test_every_other_panel_goes_in_as_a_table(self):
        changed = (SPECS / "innolux-g104xce-lm1.yaml").read_text().replace("450 ms", "700 ms")
        for panel in (MORE_LINES, f"{X1}+{XCE}", self.write("copy.yaml", changed)):
            self.apply(panel)
            self.assertEqual(self.get("/panel", "compatible"), "panelspec,panel")
            table = bytes(map(int, self.get("-t", "bu", "/panel", "panelspec,table").split()))
            self.assertEqual(table, self.panelspec("export", panel, "--format", "table").raw)
        self.assertIn(struct.pack("<I", 700000), table)

    def test_wires_make_a_backlight(self):
        self.apply(XVN, "--wire", "vcc=gpio:1:0,supply=led", "--wire", "enable=&gpio:0x1f:1",
                   "--wire", "pwm=pwm:0:1000000:0", "--strict")
        node = "/backlight-panel"
        self.assertEqual(self.get("/panel", "enable-gpios"), "1 1 0")
        self.assertEqual(self.get("/panel", "backlight"), self.get(node, "phandle"))
        self.assertEqual(self.get(node, "compatible", node, "power-supply", node, "enable-gpios",
                                  node, "pwms").split("\n"),
                         ["panelspec,backlight", "4", "1 31 1", "2 0 1000000 0"])

    def test_additional_lines(self):
        spec = self.write("a.yaml", MADE_UP + SEQUENCE)
        self.apply(spec, "--supply", "vcc", "--wire", "LED_bias=bias,led_bias=gpio:4:0",
                   "--wire", "enable=gpio:5:0")
        self.assertEqual(self.get("/panel", "led-bias-supply", "/panel", "led-bias-gpios",
                                  "/panel", "enable-gpios"), "5\n1 4 0\n1 5 0")
        self.assertIn("vcc needs a regulator",
                      self.export(spec, "--wire", "vcc=gpio:1:0", code=2).err)

    def test_a_line_that_nothing_switches_is_named(self):
        flags = ("--supply", "vcc", "--backlight", "bl", "--wire", "reset=gpio:1:1")
        self.assertIn("nothing in this overlay switches disp, avdd;",
                      self.export(MORE_LINES, *flags).err)
        self.assertNotIn("nothing in", self.export(MORE_LINES, *flags, "--without",
                                                   "disp,avdd").err)

    def test_the_encoder_is_linked_both_ways(self):
        self.apply(XCE, "--encoder", "out0")
        self.assertEqual(self.get("/panel/port/endpoint", "remote-endpoint"), "7")
        self.assertEqual(self.get("/encoder/odd", "remote-endpoint"),
                         self.get("/panel/port/endpoint", "phandle"))
        dual = self.write("a.yaml", MADE_UP + SEQUENCE + "interface: {type: lvds, links: 2}\n"
                          "color: {mapping_8bit: vesa-24}\n")
        self.apply(dual, "--encoder", "out0,out1")
        self.assertEqual(self.get("/panel/ports/port@1/endpoint", "remote-endpoint"), "8")
        self.assertEqual(self.get("/encoder/even", "remote-endpoint"),
                         self.get("/panel/ports/port@1/endpoint", "phandle"))
        self.assertIn("two links", self.export(dual, "--encoder", "out0", code=2).err)
        self.assertIn("remote-endpoint = <&out0>", self.panelspec(
            "export", XCE, "--format", "dts", "--encoder", "out0").out)

    def test_what_the_drivers_would_refuse_is_not_written(self):
        for panel, flags, cause in (
                (SN03, (), "--allow-assumed"),
                (self.write("a.yaml", MADE_UP), (), "power sequence"),
                (XCE, ("--backlight", "bl", "--period", "1s"), "nearest legal"),
                (XCE, ("--wire", "pwm=pwm:0:1000000000"), "nearest legal")):
            result = self.export(panel, *flags, code=1)
            self.assertEqual(result.out, "")
            self.assertIn(cause, result.err)

    def test_permissions_reach_the_driver(self):
        self.apply(SN03, "--allow-assumed", "--hv")
        self.assertLessEqual({"panelspec,allow-assumed", "panelspec,hv-mode"},
                             set(self.properties("/panel")))
        self.assertNotIn("panelspec,hv-mode", self.export(SN03, "--allow-assumed").out)

    def test_bad_flags(self):
        wires = ("reset=gpio:1:0", "vcc", "vcc=", "vcc=a b", "vcc=gpio:", "vcc=gpio:-1",
                 "vcc=gpio:1x", "vcc=gpio:4294967296", "vcc=gpio:1:2:3:4:5", "vcc=a>;",
                 "signal=a", "supply=gpio:1:0", "enable=led", "pwm=pwm:0", "pwm=pwm:0:0",
                 "vcc=a,vcc=b")
        for flags in (*(("--wire", wire) for wire in wires), ("--vcc-rise", "1ms"),
                      ("--encoder", "a,b"), ("--encoder", "a,b,c"), ("--encoder", "a;"),
                      ("--without", "vcc", "--supply", "vcc"),
                      ("--period", "5ms", "--wire", "pwm=pwm:0:5000000")):
            with self.subTest(flags):
                self.assertIn(flags[0], self.export(XCE, *flags, code=2).err)
        self.assertIn("--driver panelspec",
                      self.usage_error("export", XCE, "--format", "dts", "--wire", "vcc=a"))
