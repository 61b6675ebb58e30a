# SPDX-License-Identifier: MIT
"""panelspec color. Lane words are built here from the bit maps that the datasheets print."""
from support import FIXTURES, MADE_UP, CommandTest

VESA = ["G0 R5 R4 R3 R2 R1 R0", "B1 B0 G5 G4 G3 G2 G1", "DE VS HS B5 B4 B3 B2",
        "-- B7 B6 G7 G6 R7 R6"]
JEIDA = ["G2 R7 R6 R5 R4 R3 R2", "B3 B2 G7 G6 G5 G4 G3", "DE VS HS B7 B6 B5 B4",
         "-- B1 B0 G1 G0 R1 R0"]


def lanes(bit_map, red, green, blue):
    slots = {f"{letter}{bit}": value >> bit & 1
             for letter, value in zip("RGB", (red, green, blue)) for bit in range(8)}
    slots["DE"] = 1
    return [int("".join(str(slots.get(slot, 0)) for slot in lane.split()), 2) for lane in bit_map]


class Color(CommandTest):
    def test_six_bits(self):
        answer = self.json("color", "G104XCE-LM1", "red:61", "--bits", "6")
        self.assertEqual((answer["code"], answer["lanes"], answer["select"]),
                         (61 << 12, lanes(VESA[:3], 61, 0, 0), "high"))

    def test_the_default_is_the_most_bits(self):
        answer = self.json("color", "G104XCE-LM1", "#c35a96")
        self.assertEqual((answer["code"], answer["lanes"], answer["select"]),
                         (0xc35a96, lanes(VESA, 0xc3, 0x5a, 0x96), "low"))
        answer = self.json("color", "G104SN03 V0", "#c35a96")
        self.assertEqual((answer["lanes"], answer["select"]),
                         (lanes(VESA[:3], 0xc3 >> 2, 0x5a >> 2, 0x96 >> 2), None))

    def test_the_select_pin_that_is_the_other_way_round(self):
        self.assertEqual(self.json("color", "G104AGE-L02", "red", "--bits=6")["select"], "low")

    def test_ways_to_name_a_colour(self):
        for typed, code in [("cyan", 0x00ffff), ("Magenta", 0xff00ff), ("black", 0),
                            ("grey:7", 0x070707), ("gray:255", 0xffffff), ("Blue(61)", 61),
                            ("yellow:2", 0x020200), ("#F80", 0xff8800), ("0xAB00cd", 0xab00cd),
                            ("123456", 0x123456)]:
            self.assertEqual(self.json("color", "G104X1-L03", typed)["code"], code, typed)

    def test_bad_colours(self):
        for typed, cause in [("cyna", "did you mean cyan"), ("#12345", "#rrggbb"),
                             ("#12345g", "#rrggbb"), ("grey", "needs a step"),
                             ("red:64", "0 to 63"), ("red:", "not a number"),
                             ("red:-1", "too small"), ("black:3", "no ramp"), ("", "is not")]:
            self.assertIn(cause, self.usage_error("color", "G104X1-L03", typed, "--bits=6"), typed)

    def test_a_depth_that_the_panel_does_not_have(self):
        refusal = self.json("color", "G104SN03 V0", "red", "--bits", "8", code=1)
        self.assertEqual(refusal["error"], "no_depth")
        self.assertIn("accepts 6 bits", refusal["message"])

    def test_a_mismatched_transmitter(self):
        # jeida-24 sends bit 7 where vesa-24 reads bit 5.
        words = ["color", "G104XCE-LM1", "#800000", "--mapping", "jeida-24"]
        answer = self.json(*words)
        self.assertEqual((answer["lanes"], answer["shown"]["rgb"]),
                         (lanes(JEIDA, 0x80, 0, 0), "#200000"))
        self.assertIn("#200000 instead of #800000",
                      self.panelspec(*words, "--strict", code=1).out)

    def test_an_eight_bit_transmitter_on_a_six_bit_panel(self):
        words = ["color", "G104SN03 V0", "#c10000", "--strict", "--mapping"]
        self.assertEqual(self.json(*words, "jeida-24")["shown"]["code"], 0x30 << 12)
        self.assertEqual(self.json(*words, "vesa-24", code=1)["shown"]["code"], 0x01 << 12)

    def test_select_pins_that_conflict_leave_the_code(self):
        answer = self.json("color", "G104X1-L03+G104AGE-L02", "white")
        self.assertEqual((answer["code"], answer["select"]), (0xffffff, None))
        self.assertIn("select", answer["warnings"][0])

    def test_a_parallel_panel_has_no_lanes(self):
        spec = self.write("parallel.yaml", MADE_UP + "interface: {type: rgb}\n"
                          "color: {mapping_6bit: rgb666}\n")
        answer = self.json("color", spec, "green")
        self.assertEqual((answer["code"], answer["lanes"]), (63 << 6, []))
        self.assertEqual(self.json("color", spec, "red", "--mapping=vesa-24", code=1)["error"],
                         "not_lvds")

    def test_a_spec_with_no_colour(self):
        spec = self.write("bare.yaml", MADE_UP)
        self.assertEqual(self.json("color", spec, "red", code=1)["error"], "not_stated")

    def test_an_order_with_no_depth_takes_the_panels(self):
        for words, mapping in (("spwg", "vesa-24"), ("VESA", "vesa-24"), ("jeida", "jeida-24"),
                               ("spwg-24", "vesa-24"), ("spwg-18", "jeida-18"),
                               ("vesa --bits 6", "jeida-18"), ("jeida --bits 6", "jeida-18")):
            answer = self.json("color", "G104XCE-LM1", "red", "--mapping", *words.split())
            self.assertEqual(answer["mapping"], mapping, words)
        self.assertEqual(self.json("color", "G104SN03 V0", "red", "--mapping=spwg")["mapping"],
                         "jeida-18")

    def test_each_strap_goes_by_its_name(self):
        words = ["color", FIXTURES / "additional-lines" / "straps.yaml", "red", "--bits", "6"]
        answer = self.json(*words)
        self.assertEqual({pin["symbol"]: pin["level"] for pin in answer["straps"]},
                         {"MODE": "high", "L/R": "high", "U/D": "low", "DITHB": "low",
                          "SEL68": "high"})
        self.assertEqual((answer["select"], answer["unjudged"]), ("high", []))
        self.assertIn("pin 48  SEL68 high", self.panelspec(*words).out)

    def test_straps_that_two_panels_do_not_share_are_unjudged(self):
        first = FIXTURES / "additional-lines" / "straps.yaml"
        other = self.write("other.yaml", first.read_text().replace("level: high", "level: low"))
        answer = self.json("color", f"{first}+{other}", "red")
        self.assertEqual(answer["straps"], [])
        self.assertIn("straps", answer["unjudged"][-1])

    def test_two_select_pins_and_one_level_name_neither(self):
        spec = self.write("two.yaml", MADE_UP + """
color: {mapping_6bit: jeida-18, mapping_8bit: vesa-24}
straps: {select_6bit: high, select_8bit: low}
pins: {signal: {4: {symbol: MAP, function: select}, 9: {symbol: SEL68, function: select}}}
""")
        answer = self.json("color", spec, "red")
        self.assertEqual([answer["select"]] + [pin["level"] for pin in answer["straps"]],
                         [None] * 3)
        self.assertIn("several pins", answer["warnings"][0])
