# SPDX-License-Identifier: MIT
"""A panel's polarities, as `fit` gives them and as a wrong one is worded."""
from support import MADE_UP, CommandTest

MODELINE = "25 640 656 752 800 480 490 492 525 "


class Polarity(CommandTest):
    def test_fit_gives_those_that_are_stated_and_no_others(self):
        spec = self.write("panel.yaml", MADE_UP + "  de_active: low\n  sampling_edge: rising\n")
        mode = self.json("fit", spec, "--clock", "26MHz")["mode"]
        self.assertEqual((mode["de_active"], mode["sampling_edge"], mode.get("hsync_active")),
                         ("low", "rising", None))

    def test_a_wrong_one_is_cited_and_the_nearest_mode_turns_it_round(self):
        spec = self.write("panel.yaml", MADE_UP + "  sync_active: {value: low, section: '4.2'}\n")
        [mode] = self.json("check", spec, "--modeline", MODELINE + "+hsync -vsync",
                           code=1)["modes"]
        [finding] = mode["findings"]
        self.assertEqual(finding["rule"], "hsync_active_polarity")
        self.assertRegex(finding["message"], r"wants it low \(section 4.2\).*hsync-active = <0>")
        self.assertEqual([mode["nearest"][key] for key in ("hsync_active", "vsync_active")],
                         ["low", "low"])
