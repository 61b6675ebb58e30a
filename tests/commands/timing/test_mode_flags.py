# SPDX-License-Identifier: MIT
"""A mode that is typed as flags, with totals or blanking in place of its porches."""
from support import MADE_UP, CommandTest

PORCHES = """  hfront_porch: {min: 10, typ: 20, max: 30}
  hsync_len: {min: 40, typ: 60, max: 100}
  hback_porch: {min: 70, typ: 80, max: 130}
"""


class Sums(CommandTest):
    def mode(self, panel, words, code=0):
        [mode] = self.json("check", panel, *words.split(), code=code)["modes"]
        return mode

    def parts(self, mode, axis):
        return [mode[axis + part] for part in ("front_porch", "sync_len", "back_porch")]

    def test_totals_and_blanking_are_judged(self):
        for words in ("--htotal 1344 --vtotal 806", "--hblank 320 --vblank 38"):
            mode = self.mode("G104XCE-LM1", "--clock 15385ps " + words)
            self.assertEqual((mode["clock_hz"], sum(self.parts(mode, "h")),
                              sum(self.parts(mode, "v"))), (65000000, 320, 38))
        mode = self.mode("G104XCE-LM1", "--clock 65MHz --hblank 441 --vtotal 806", code=1)
        self.assertIn("hblank_over_max", [finding["rule"] for finding in mode["findings"]])

    def test_our_split_of_a_legal_total_is_legal(self):
        spec = self.write("panel.yaml", MADE_UP + PORCHES)
        for total in (760, 761, 790, 800, 860, 861, 900):
            mode = self.mode(spec, f"--clock 25MHz --htotal {total} --vtotal 525")
            self.assertEqual(640 + sum(self.parts(mode, "h")), total)

    def test_the_parts_that_are_given_stay(self):
        mode = self.mode("G104XCE-LM1", "--clock 65MHz --htotal 1344 --hfront-porch 100 "
                         "--hsync-len 20 --vblank 38")
        self.assertEqual(self.parts(mode, "h"), [100, 20, 200])

    def test_sums_that_cannot_be(self):
        for words, cause in (
                ("--htotal 1000", "--htotal is 1000, and the other horizontal values make 1024"),
                ("--hblank 9 --hfront-porch 1 --hsync-len 2 --hback-porch 3", "make 6"),
                ("--htotal 1344 --hblank 320", "not both"), ("", "needs --hfront-porch")):
            self.assertIn(cause, self.usage_error("check", "G104XCE-LM1", "--clock=65MHz",
                                                  "--vtotal=806", *words.split()))
