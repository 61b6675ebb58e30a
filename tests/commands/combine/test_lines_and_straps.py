# SPDX-License-Identifier: MIT
"""compare and A+B on additional lines, frames, polarities, bare LEDs and several straps."""
from made_up import TIMING, MadeUpTest, power


def with_lines(*lines, wait="5 ms"):
    """Lines, each "name kind", that go on in turn between VCC and the signal."""
    rows, before = [], "vcc on"
    for name, kind in map(str.split, lines):
        on = f"{name} {'released' if kind == 'reset' else 'on'}"
        rows.append(f"{{name: to-{name}, from: {before}, to: {on}, min: {wait}}}")
        before = on
    names = ", ".join("{{name: {}, kind: {}}}".format(*line.split()) for line in sorted(lines))
    signal = f"{{name: B, from: {before}, to: signal on, min: 1 ms}}"
    return power(*rows, signal=signal)[:-1] + f", lines: [{names}]}}"


def timing(rows):
    return f"{TIMING[:-1]}, {rows}}}"


class Pair(MadeUpTest):
    def pair(self, first, second):
        return self.spec("A", **first), self.spec("B", **second)

    def differences(self, first, second, code):
        answer = self.json("compare", *self.pair(first, second), code=code)
        return [(d["kind"], d["what"], d["old"], d["new"]) for d in answer["differences"]]

    def both(self, first, second):
        """A+B, exported and so read again."""
        name = "+".join(self.pair(first, second))
        return self.write("both.yaml", self.panelspec("export", name, "--format=yaml").out)

    def conflict(self, verb, first, second, *words):
        return self.panelspec(verb, "+".join(self.pair(first, second)), *words, code=1).err

    def on_steps(self, panel):
        return [(step["line"], step["at_us"] // 1000) for step in self.json("power", panel)["on"]]


class Lines(Pair):
    ONE = {"power": with_lines("reset reset")}
    TWO = {"power": with_lines("RESET reset", "Avdd supply", wait="8 ms")}

    def test_they_combine_by_name_whatever_their_numbers(self):
        both = self.both(self.ONE, self.TWO)
        self.assertEqual(self.on_steps(both),
                         [("vcc", 0), ("reset", 8), ("Avdd", 16), ("signal", 17)])
        self.assertIn("No line named Avdd is stated for A", both.read_text())
        self.assertEqual(self.on_steps("A.yaml+B.yaml+A.yaml"), self.on_steps(both))

    def test_what_cannot_combine(self):
        self.assertIn("reset is a reset on A, and a control on B",
                      self.conflict("power", self.ONE, {"power": with_lines("reset control")}))
        self.assertIn("(Avdd on to RESET released, at least 5 ms) are in opposite orders",
                      self.conflict("power", self.TWO,
                                    {"power": with_lines("avdd supply", "reset reset")}))

    def test_twelve_lines_are_the_most(self):
        def many(letter, count):
            return {"power": with_lines(*(f"{letter}{n} control" for n in range(count)))}

        self.assertEqual(len(self.on_steps(self.both(many("a", 5), many("b", 5)))), 12)
        for count in 6, 10:
            self.assertIn(f"they have {2 * count + 2} lines, and a sequence holds 12",
                          self.conflict("power", many("a", count), many("b", count)))
        self.panelspec("fit", "A.yaml+B.yaml", "--clock=30MHz")

    def test_compare(self):
        found = self.differences(self.ONE, self.TWO, code=1)
        self.assertEqual(found[0], ("hardware", "line Avdd", "none", "supply"))
        self.assertIn(("firmware", "to-reset (now to-RESET), vcc on to reset released",
                       "at least 5 ms", "at least 8 ms"), found)
        self.assertIn(("information", "line Avdd", "supply", "none"),
                      self.differences(self.TWO, self.ONE, code=1))
        self.assertIn(("hardware", "line reset", "reset", "control"),
                      self.differences(self.ONE, {"power": with_lines("reset control")}, code=1))


class Frames(Pair):
    @staticmethod
    def waiting(wait, least_hz):
        return {"timing": "{clock: {min: 15 MHz, typ: 30 MHz, max: 40 MHz}, htotal: 1000, "
                          f"vtotal: 500, refresh: {{min: {least_hz} Hz, max: 70 Hz}}}}",
                "power": power("{name: E, from: signal on, to: backlight_enable on, "
                               f"min: {wait}}}")}

    def test_the_longer_time_holds(self):
        for first, second, ms, written in [(("8 frames", 40), ("9 frames", 50), 200, "200 ms"),
                                           (("100 ms", 40), ("9 frames", 50), 180, "9 frames"),
                                           (("9 frames", 50), ("190 ms", 50), 190, "190 ms")]:
            both = self.both(self.waiting(*first), self.waiting(*second))
            self.assertEqual(self.on_steps(both)[-1], ("backlight_enable", 5 + ms))
            self.assertIn(f"min: {written}", both.read_text())

    def test_compare_goes_by_the_time(self):
        self.assertIn(("firmware", "E, signal on to backlight_enable on",
                       "at least 160 ms (8 frames)",
                       "at least 200 ms (8 frames)"),
                      self.differences(self.waiting("8 frames", 50), self.waiting("8 frames", 40),
                                       1))
        self.assertEqual(
            self.differences(self.waiting("8 frames", 50), self.waiting("160 ms", 50), code=0), [])


class Polarities(Pair):
    def test_one_panels_polarity_holds_for_both(self):
        facts = self.facts(self.both(
            {"timing": timing("sync_active: low, de_active: high")},
            {"timing": timing("hsync_active: low, sampling_edge: rising")}))
        self.assertEqual({key[7:]: fact["value"] for key, fact in facts.items()
                          if key.endswith(("_active", "_edge"))},
                         {"hsync_active": "low", "vsync_active": "low", "de_active": "high",
                          "sampling_edge": "rising"})

    def test_opposite_ones_are_a_conflict_and_a_firmware_change(self):
        for was, now, what in [("sync_active: low", "hsync_active: low, vsync_active: high",
                                "Vsync"),
                               ("de_active: high", "de_active: low", "data enable"),
                               ("sampling_edge: rising", "sampling_edge: falling",
                                "sampling edge")]:
            pair = {"timing": timing(was)}, {"timing": timing(now)}
            self.assertIn(what, self.conflict("fit", *pair, "--clock=30MHz"))
            [(kind, label, _, _)] = self.differences(*pair, code=1)
            self.assertEqual(kind, "firmware")
            self.assertIn(what, label)

    def test_one_row_for_both_syncs_is_the_same_as_two(self):
        one, two = timing("sync_active: low"), timing("hsync_active: low, vsync_active: low")
        self.assertEqual(self.differences({"timing": one}, {"timing": two}, code=0), [])


def bare(current, voltage="9.6 V"):
    return {"backlight": f"{{type: led, led_current: {{{current}}}, led_voltage: {voltage}}}"}


def driven(supply):
    return {"backlight": f"{{type: led, supply: {supply}, led_current: {{max: 80 mA}}}}"}


class BareLeds(Pair):
    SMALL = bare("min: 5 mA, typ: 40 mA, max: 50 mA")
    LARGE = bare("min: 10 mA, typ: 60 mA, max: 75 mA", "12.8 V")

    def test_the_current_suits_both_and_the_voltage_covers_both(self):
        facts = self.facts(self.both(self.LARGE, self.SMALL))
        current = facts["backlight.led_current"]
        self.assertEqual((current["min"], current["typ"], current["max"]), (10000, 40000, 50000))
        self.assertEqual(facts["backlight.led_voltage"]["typ"], 12800)

    def test_with_only_absolute_maximums_the_lesser_typical_current_is_the_brightest(self):
        pair = ({**bare(f"typ: {typical} mA"), "absolute": f"{{led_current: {{max: {most} mA}}}}"}
                for typical, most in [(40, 60), (20, 30)])
        self.assertEqual(self.json("pwm", self.both(*pair), "--level=9/9")["current_ua"], 20000)

    def test_no_current_is_given_unless_all_are_bare(self):
        for pair in (self.SMALL, {}), (driven("12 V"), driven("5 V")):
            self.assertNotIn("backlight.led_current", self.facts(self.both(*pair)))
        for other, cause in [(driven("12 V"), "B has its own driver"),
                             (bare("min: 60 mA, max: 75 mA"), "LED forward current")]:
            self.assertIn(cause, self.both(self.SMALL, other).read_text().split("conflicts:")[1])

    def test_compare(self):
        self.assertEqual([row[:2] for row in self.differences(self.SMALL, self.LARGE, code=1)],
                         [("hardware", "LED forward current"), ("hardware", "LED forward voltage")])
        self.assertEqual(self.differences(self.SMALL, bare("min: 5 mA, max: 60 mA"), code=0)[0][0],
                         "information")
        self.assertEqual(self.differences(driven("12 V"), self.SMALL, code=1)[0],
                         ("hardware", "LED driver", "in the panel", "on the board"))


def straps(*rows, **groups):
    pins = (f"{number}: {{symbol: {row}}}" for number, row in enumerate(rows, 1))
    return {"pins": "{signal: {" + ", ".join(pins) + "}}", **groups}


class Straps(Pair):
    LR, UD = "LR, function: reverse, reverse_scan: low", "UD, function: reverse, reverse_scan: high"
    MODE = "MODE, function: strap, level: high"

    def test_each_keeps_its_level(self):
        panel = straps(self.LR, self.UD, self.MODE)
        text = self.both(panel, panel).read_text()
        for row in '"LR".*reverse_scan: low', '"UD".*reverse_scan: high', '"MODE".*level: high':
            self.assertRegex(text, row)

    def test_one_that_differs_is_named(self):
        pair = straps(self.LR, self.UD), straps(self.LR, self.UD.replace("high", "low"))
        self.assertIn("pin 2 (UD) for a reversed scan is high on A, low on B",
                      self.both(*pair).read_text())
        self.assertEqual(self.differences(*pair, code=1)[0],
                         ("hardware", "signal pin 2", "reverse (UD), reverse_scan high",
                          "reverse (UD), reverse_scan low"))

    def test_a_fixed_one_that_differs_needs_its_own_wiring(self):
        pair = straps(self.MODE), straps(self.MODE.replace("high", "low"))
        self.assertIn("Where B is fitted, set its straps by its own spec: MODE.",
                      self.both(*pair).read_text())
        self.assertEqual(self.differences(*pair, code=1)[0][:2], ("hardware", "signal pin 1"))
        self.assertEqual(self.differences(straps("GND, function: ground"), pair[1], code=0)[0][0],
                         "information")

    def test_a_level_on_the_pin_is_the_same_as_one_for_the_panel(self):
        pair = straps(self.UD), straps("UD, function: reverse", straps="{reverse_scan: high}")
        self.assertEqual(self.differences(*pair, code=0), [])
        self.assertEqual(self.facts(self.both(*pair))["straps.reverse_scan"]["value"], "high")


class Unusable(Pair):
    def test_a_printed_cell_is_neither_a_value_nor_unstated(self):
        pair = {"logic": "{vcc_ripple: {max: 100 mV}}"}, {
            "logic": "{vcc_ripple: {printed: 100 mA, note: not a voltage}}"}
        self.assertEqual(self.differences(*pair, code=1),
                         [("unknown", "logic supply ripple", "at most 100 mV", "unusable")])
