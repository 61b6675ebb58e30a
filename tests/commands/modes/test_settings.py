# SPDX-License-Identifier: MIT
"""Modes in U-Boot's, Raspberry Pi's and Allwinner's settings."""
from mode_files import FORMS, SVGA, XCE, XGA, XVN, CheckTest, figures, rules

U_BOOT = "x:1024,y:768,pclk_khz:65000,le:160,ri:24,up:29,lo:3,hs:136,vs:6"
PI_XGA = "1024 0 24 136 160 768 0 3 6 29 0 0 0 60 0 65000000 1\n"
PI_SVGA = "800 1 40 128 88 600 1 1 4 23 0 0 0 60 0 40000000 1\n"
FEX = (FORMS / "allwinner-plain.fex").read_text()


class UBoot(CheckTest):
    def test_where_it_stands(self):
        for text in (f"setenv videomode 'video=ctfb:{U_BOOT}'; boot",
                     ",".join(reversed(U_BOOT.split(","))), U_BOOT.replace(",", ", "),
                     '#define ENV "video=ctfb:' + U_BOOT.replace("le:", '" \\\n "le:') + '\\0"',
                     f'# CONFIG_VIDEO_LCD_MODE="{U_BOOT.replace("768", "600")}"\nM="{U_BOOT}"'):
            self.assertEqual(self.read(text), [XGA], text)

    def test_faults(self):
        self.unreadable("\n" + U_BOOT.replace(",vs:6", ""), ":2:", "lacks vs")
        self.unreadable(U_BOOT.replace("160", "${back}"), "le: expected a whole number")
        self.unreadable(U_BOOT.replace("pclk_khz:65000", "pclk:65"), "picoseconds")
        self.assertIn("interlaced", rules(self.modes(U_BOOT + ",vmode:1", code=1)[0]))


class RaspberryPi(CheckTest):
    def test_which_timings_win(self):
        for text in (f"dpi_timings={PI_XGA}hdmi_timings={PI_SVGA}",
                     f"hdmi_timings={PI_SVGA}dpi_timings = {PI_XGA}",
                     f"dpi_timings={PI_SVGA}dpi_timings={PI_XGA}#dpi_timings={PI_SVGA}",
                     f"[none]\ndpi_timings={PI_SVGA}[all]\nhdmi_timings {PI_XGA}"):
            self.assertEqual(self.read(text), [XGA], text)

    def test_each_section_and_port(self):
        for text in (f"[pi4]\ndpi_timings={PI_XGA}[pi3]\ndpi_timings={PI_SVGA}",
                     f"hdmi_timings:0={PI_XGA}hdmi_timings:1={PI_SVGA}"):
            self.assertEqual(self.read(text, code=1), [XGA, SVGA])

    def test_faults_and_notes(self):
        self.unreadable("dpi_timings=" + PI_XGA.replace(" 0 0 0", ""), "17 numbers, and found 14")
        self.assertIn("only if dpi_mode is 87",
                      self.modes(f"dpi_mode=16\ndpi_timings={PI_XGA}")[0]["notes"][-1])

    def test_what_the_pi_does_with_a_line(self):
        overlay = "dtoverlay=vc4-kms-dpi-generic"
        self.assertIn("interlaced", rules(self.modes(overlay + ",interlaced", code=1)[0]))
        long = overlay + ",hfp=1" * 11 + "000"
        self.assertEqual(len(long), 98)
        for text, part, said in ((long + " # more", "98th", False), (long + "0", "98th", True),
                                 (overlay + ",bgr666", "bgr666", True),
                                 ("hdmi_timings=" + PI_SVGA, "hsync_polarity", True)):
            unjudged = self.json("check", XCE, "-", stdin=text, code=1)["unjudged"]
            self.assertEqual(part in " ".join(unjudged), said, text)

    def test_the_limit_of_settings(self):
        self.unreadable(f"dpi_timings={PI_XGA}" * 6251, ":6251:", "limit of 100000")

    def test_the_overlay_has_defaults_and_ends_at_the_next(self):
        [mode] = self.modes("dtparam=hfp=1\ndtoverlay=vc4-kms-dpi-generic,hactive=1024\n"
                            "dtparam=hbp=0x10,rgb888\ndtoverlay=other\ndtparam=vfp=9\n", code=1)
        self.assertEqual(figures(mode), (29500000, 1024, 24, 72, 16, 480, 3, 10, 7))
        self.assertIn("clock-frequency, hfp, hsync, vactive", " ".join(mode["notes"]))


class Allwinner(CheckTest):
    def test_it_says_how_the_total_was_read(self):
        for total, words in ((808, "not doubled"), (1616, "twice the total")):
            [mode] = self.modes(FEX.replace("808", str(total)), panel=XVN)
            self.assertEqual(figures(mode)[5:], (768, 10, 7, 23))
            self.assertIn(words, " ".join(mode["notes"]))

    def test_a_sync_of_zero_is_one(self):
        [mode] = self.read(FEX.replace("hspw = 90", "hspw = 0 ; none"), panel=XVN)
        self.assertEqual(mode[1:5], (1024, 66, 1, 249))

    def test_a_second_section_that_is_not_used(self):
        self.assertEqual(len(self.modes(FEX + "[LCD1_para] ; spare\nlcd_used=0\n", panel=XVN)), 1)

    def test_the_lvds_mapping_is_judged(self):
        self.assertIn("data_mapping",
                      rules(self.modes(FEX + "lcd_lvds_mode = 1\n", panel=XCE, code=1)[0]))

    def test_two_links_into_a_panel_with_one(self):
        for key in "lcd_lvds_ch", "lcd_lvds_if":
            answer = self.panelspec("check", XCE, "-", stdin=FEX + f"{key} = 1\n", code=1)
            self.assertRegex(answer.out, f"error:.*{key}.*two links")

    def test_what_is_given_and_not_read_is_named(self):
        text = FEX + "lcd_pwm_freq = 50000\nlcd_bl_en = port:PH07<1><0><default><1>\n"
        answer = self.panelspec("check", XVN, "-", "--verbose", stdin=text).out
        self.assertRegex(answer, "unjudged:.*lcd_pwm_freq, lcd_bl_en")
        self.assertNotRegex(answer, "backlight.*does not give")

    def test_faults(self):
        self.unreadable(FEX.replace("used = 1", "used = 0"), "lcd_used = 0")
        self.unreadable(FEX.replace("1340", "1200"), "do not add up")
        self.unreadable(FEX.replace("lcd_ht", ";lcd_ht"), "lacks lcd_ht")
