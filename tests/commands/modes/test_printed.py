# SPDX-License-Identifier: MIT
"""The lines that a running board prints."""
from mode_files import FORMS, MODES, SVGA, XCE, XGA, CheckTest, rules

MARKS = "1024 1048 1184 1344 768 771 777 806"
KERNEL = f'"1024x768": 60 65000 {MARKS} 0x48 0xa\n'
KERNEL_SVGA = '"800x600": 60 40000 800 840 968 1056 600 601 605 628 0x40 0x5\n'
XRANDR = ("  1024x768 (0x43) %sMHz -HSync -VSync %s\n"
          "        h: width  1024 start 1048 end 1184 total 1344 skew    0 clock  48.36KHz\n"
          "        v: height  768 start  771 end  777 total  806           clock  60.00Hz\n")


class Printed(CheckTest):
    def test_old_and_new(self):
        for line in (f'Jan  1 00:00:01 till kernel: [drm] Modeline 0:"" 0 65000 {MARKS} 0x0 0xa',
                     "\tadjusted_mode=" + KERNEL,
                     'id 0:"1024x768" freq 60 clock 65000 hdisp 1024 hss 1048 hse 1184 htot 1344 '
                     "vdisp 768 vss 771 vse 777 vtot 806 type 0x48 flags 0xa",
                     f"  1024x768 60 {MARKS} 65000 flags: nhsync, nvsync; type: preferred",
                     f"  1024x768 60 {MARKS} 65000",
                     f"  #0  60.00 {MARKS} 65000 flags: ; type: ",
                     "Crtc 0 (37) 1024x768 65.000 1024/24/136/160 768/3/6/29 60 (60.00)",
                     "  0 1024x768@60.00    65.000 1024/24/136/160/?  768/3/6/29/+   60 (60.00) D",
                     XRANDR % ("65.0", ""), XRANDR % ("65,000", "*current")):
            self.assertEqual(self.read(f"before\n{line}\nafter 1 2 3\n"), [XGA], line)

    def test_a_log_from_a_serial_terminal(self):
        log = b"\0\xff\xfeU-Boot\r\n\0" + KERNEL.replace("65000", "\x1b[1;31m65000\x1b[m").encode()
        self.assertEqual(self.read(log), [XGA])

    def test_an_old_modetest_has_no_clock(self):
        line = f"  1024x768 60 {MARKS} flags: nhsync, nvsync; type: preferred\n"
        self.unreadable(line, "--clock")
        self.assertEqual(self.read(line, "--clock=65MHz"), [XGA])

    def test_a_log_repeats_itself_among_other_forms(self):
        log = ("Probed mode: " + KERNEL) * 2000 + "Modeline 40 800 840 968 1056 600 601 605 628\n"
        self.assertEqual(self.read(log, code=1), [XGA, SVGA])

    def test_the_running_mode_is_native(self):
        for running in ("\tmode: " + KERNEL, "\tadjusted_mode=" + KERNEL,
                        XRANDR % ("65.000", "*current +preferred"),
                        f"CRTCs:\nid\tfb\n  #0 1024x768 60.00 {MARKS} 65000 flags: ; type: \n",
                        "    Crtc 1 (70) 1024x768@60.00 65.000 1024/24/136/160/- 768/3/6/29/- 60"):
            self.assertEqual(self.read("Probed mode: " + KERNEL_SVGA + running, "--mode=native"),
                             [XGA], running)

    def test_a_rejected_mode_says_so(self):
        for start in ("Rejected mode: ", "User-defined mode not supported: "):
            self.assertIn("rejected", self.modes(start + KERNEL)[0]["notes"][0])

    def test_interlace_and_double_scan(self):
        for line, rule in ((KERNEL.replace("0xa", "0x1a"), "interlaced"),
                           (KERNEL.replace("0xa", "0x2a"), "doubled"),
                           (XRANDR % ("65.000", "DoubleScan"), "doubled"),
                           (f"x 60 {MARKS} 65000 flags: nhsync, interlace; type: ", "interlaced"),
                           ("1024x768i@60.00 65.000 1024/24/136/160 768/3/6/29", "interlaced")):
            self.assertIn(rule, rules(self.modes(line, code=1)[0]))

    def test_xrandrs_modes_count_beside_its_edid(self):
        text = (FORMS / "xrandr-verbose.txt").read_text().replace(
            "\tGamma", "\tEDID:\n" + (MODES / "edid.hex").read_text() + "\tGamma")
        self.assertEqual([mode["format"] for mode in self.modes(text, code=1)],
                         ["xrandr", "edid", "edid", "edid"])
        self.assertEqual(self.read(text, "--mode=native")[0][0], 64250000)

    def test_what_is_cut_short_or_idle(self):
        self.unreadable("\nModeline " + KERNEL[:40], ":2:", "cut short")
        self.unreadable(XRANDR.splitlines()[0] % ("65.000", ""), "cut short")
        self.unreadable('\tmode: "": 0 0 0 0 0 0 0 0 0 0 0x0 0x0', "no mode found")
        self.assertIn("must not fall", self.usage_error("check", XCE, "-",
                                                        stdin=KERNEL.replace("1184", "1000")))
