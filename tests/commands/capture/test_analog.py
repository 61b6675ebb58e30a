# SPDX-License-Identifier: MIT
"""Oscilloscope recordings of made-up boards, with the flaws that real ones have."""
import math
import random
from xml.etree import ElementTree

from capture.test_capture import PANEL, CaptureTest, breaches, dump, measured, not_judged
from support import FIXTURES, MADE_UP

MORE_LINES = FIXTURES / "additional-lines" / "more-lines.yaml"
LN9 = math.log(9)  # time constants from 10% to 90%


def through(*points):
    """Straight lines through (ms, volts)."""
    def volts(ms):
        for (t0, v0), (t1, v1) in zip(points, points[1:]):
            if t0 <= ms < t1:
                return v0 + (v1 - v0) * (ms - t0) / (t1 - t0)
        return points[0 if ms < points[0][0] else -1][1]
    return volts


def high(start, end=math.inf, volts=3.3):
    return lambda ms: volts * (start <= ms < end)


def decaying(level, on, rise, off, fall):
    """A supply behind a capacitor, with its two time constants."""
    return lambda ms: level * (0 if ms < on else 1 - math.exp((on - ms) / rise) if ms < off
                               else math.exp((off - ms) / fall))


RISE = through((10, 0), (15, 3.3))  # on at 10.5 ms, and settled at 14.5 ms


def scope(channels, length=100, step=0.1, noise=0.02, screen=math.inf, resolution=0.001):
    generator = random.Random(1)
    text = "Time (ms)," + ",".join(f"{name} (V)" for name in channels) + "\n"
    for n in range(round(length / step)):
        samples = (min(volts(n * step) + generator.gauss(0, noise), screen)
                   for volts in channels.values())
        text += f"{n * step:.4f}," + ",".join(
            f"{round(sample / resolution) * resolution:.3f}" for sample in samples) + "\n"
    return text


class EndsAtSettled(CaptureTest):
    """The signal comes at 40 ms. The supply is at 10% at 61 ms, and at 90% at 69 ms."""

    def check(self, limits, code, channels=None):
        panel = self.write("panel.yaml", MADE_UP + f"""power:
  intervals:
    - {{name: T1, from: vcc on, to: signal on, min: 1 ms}}
    - {{name: T2, from: signal on, to: backlight_supply settled, {limits}}}
    - {{name: T3, from: backlight_supply on, to: backlight_supply settled, min: 1 ms, max: 9 ms}}
""")
        text = channels or scope({"vcc": RISE, "signal": high(39.999),
                                  "supply": through((60, 0), (70, 12))}, step=0.02, noise=0)
        return next(finding for finding in self.judge(text, panel=panel, code=code)["findings"]
                    if finding["interval"] == "T2")

    def test_a_measured_ramp_counts_to_its_end(self):
        for limits, rule, limit_us in (("min: 25 ms", "met", 25000), ("min: 5 ms", "met", 5000),
                                       ("min: 30 ms", "under_min", 30000),
                                       ("max: 28 ms", "over_max", 28000)):
            finding = self.check(limits, int(rule != "met"))
            self.assertEqual((finding["rule"], finding["limit_us"]), (rule, limit_us))
            self.assertAlmostEqual(finding["value_us"], 29000, delta=50)
            self.assertIn("signal on to backlight supply settled took", finding["message"])

    def test_a_logic_channel_allows_for_any_legal_ramp(self):
        text = dump({"vcc": [(10, 100)], "signal": [(40, 100)], "supply": [(61, 100)]}, 100)
        finding = self.check("min: 25 ms", 1, text)
        self.assertEqual((finding["value_us"], finding["limit_us"]), (21000, 24000))
        self.assertIn("any legal backlight supply rise", finding["message"])


def voltages(answer):
    return [(f["rule"], f["severity"]) for f in answer["voltages"]]


def message(answer, interval):
    return " ".join(f["message"] for f in answer["findings"] if f["interval"] == interval)


class AnalogTest(CaptureTest):
    def board(self, vcc, *words, signal=high(40), code=0, **settings):
        return self.judge(scope({"vcc": vcc, "signal": signal}, **settings), *words, code=code)

    def assert_times(self, answer, delta=0.2, **right_ms):
        found = {f["interval"]: f.get("value_us") for f in reversed(answer["findings"])}
        for name, ms in right_ms.items():
            self.assertAlmostEqual(found[name] / 1000, ms, delta=delta, msg=name)


class Ramps(AnalogTest):
    def test_a_whole_cycle(self):
        def pwm(ms):
            return 3.3 * (600 <= ms < 700 and ms % 5 < 2)

        def vcc(ms):
            return decaying(3.3, 10, 2, 1020, 20)(ms) + RISE(ms - 1600)

        answer = self.judge(scope({
            "vcc": vcc, "signal": lambda ms: high(30, 1000, 1.2)(ms) + high(1630, volts=1.2)(ms),
            "supply": through((490, 0), (520, 12), (740, 12), (750, 0)),
            "enable": high(560, 720), "pwm": pwm}, length=1700, step=0.2), "--strict")
        self.assertEqual(not_judged(answer), [])
        self.assertEqual(voltages(answer), [("met", "info")] * 2)
        self.assert_times(answer, T1=4, T10=24, T5=463)
        self.assert_times(answer, 1, T3=20 + 20 * math.log(10 / 9), T7=20 * LN9,
                          T4=1610.5 - 1020 - 20 * math.log(10))

    def test_noise_does_not_shorten_a_ramp(self):
        # The first and last crossings of 10% are over 10 ms apart here.
        answer = self.board(decaying(3.3, 10, 3, 80, 20), signal=high(40, 70), length=220,
                            step=0.01, noise=0.08, resolution=0.04)
        self.assert_times(answer, 0.3, T1=3 * LN9)
        self.assert_times(answer, 1.5, T7=20 * LN9)
        self.assertEqual(voltages(answer), [("met", "info")])

    def test_the_measured_ramp_replaces_the_datasheets_and_the_given(self):
        answer = self.board(RISE, "--vcc-rise=20ms", signal=high(16))
        self.assert_times(answer, T1=4, T2=1.5)
        self.assertIn("--vcc-rise is not used", answer["notes"][0])

    def test_a_signal_in_the_middle_of_the_ramp(self):
        answer = self.board(RISE, signal=high(12), code=1)
        self.assert_times(answer, T2=-2.5)
        self.assertIn("before VCC settled", message(answer, "T2"))

    def test_a_ramp_within_one_sample(self):
        self.assertEqual([row[:2] for row in breaches(self.board(high(10), code=1))],
                         [("T1", "under_min")])
        answer = self.board(high(10), step=1)
        self.assertIn("T1", not_judged(answer))
        self.assertIn("too far apart", message(answer, "T1"))

    def test_a_ramp_that_may_be_too_short_or_too_long_may_be_legal(self):
        self.assertIn("T1", not_judged(self.board(RISE, step=12, length=60)))

    def test_times_that_a_spreadsheet_rounded_make_no_sudden_ramp(self):
        text = "t,vcc,signal\n" + "".join(
            f"{1 + n / 2000:.2E},{RISE(n / 2):.2f},{high(40)(n / 2)}\n" for n in range(200))
        self.assertIn("T1", not_judged(self.judge(text)))

    def test_edges_in_one_sample_have_no_order(self):
        answer = self.board(decaying(3.3, 10, 2, 60.1, 6), signal=high(40, 60.1), step=1,
                            length=150)
        self.assertIn("T3", not_judged(answer))

    def test_a_fall_that_outlasts_the_capture(self):
        vcc = decaying(3.3, 10, 2, 70, 100)
        answer = self.board(vcc, signal=high(40, 60), length=95)
        self.assertIn("only part of the ramp", message(answer, "T7"))
        self.assert_times(answer, 1, T3=10 + 100 * math.log(10 / 9))
        answer = self.board(vcc, signal=high(40, 60), length=250, code=1)
        self.assertIn("took at least", message(answer, "T7"))

    def test_power_that_returns_before_it_has_gone(self):
        vcc = through((10, 0), (15, 3.3), (70, 3.3), (100, 1.8), (103, 3.3))
        answer = self.board(vcc, signal=high(40, 60), length=130, code=1)
        self.assertEqual([row[:2] for row in breaches(answer)], [("T4", "under_min")])

    def test_a_supply_that_is_fed_through_the_signals(self):
        vcc = through((5, 0), (5.1, 0.7), (30, 0.7), (34, 3.3))
        self.assert_times(self.board(vcc, signal=high(50), code=1), 0.3, T1=28.5)

    def test_a_capture_that_ends_on_the_ramp(self):
        answer = self.board(through((10, 0), (130, 3.3)), signal=high(200), code=1)
        self.assertEqual(voltages(answer), [("not_judged", "info")])
        self.assertIn("no steady level", message(answer, "T1"))


class Voltages(AnalogTest):
    def test_the_level(self):
        for level, key in [(2.8, "logic.vcc"), (3.8, "logic.vcc"), (5, "absolute.vcc")]:
            answer = self.board(through((10, 0), (15, level)), code=1)
            [finding] = [f for f in answer["findings"] if f["severity"] == "error"]
            self.assertEqual(finding["key"], key)
            self.assertAlmostEqual(finding["value_mv"], 1000 * level, delta=10)
            self.assert_times(answer, T1=4)

    def test_overshoot_moves_neither_the_level_nor_the_ramp(self):
        for peak, found in [(3.5, []), (3.9, [("over_max", "warning")]),
                            (4.6, [("over_max", "error")])]:
            vcc = through((10, 0), (15, 3.3), (15.5, peak), (16, peak), (17, 3.2), (18, 3.3))
            answer = self.board(vcc, code=int(peak > 4))
            self.assertEqual(voltages(answer)[1:], found)
            self.assertAlmostEqual(answer["levels"]["vcc"]["on_mv"], 3300, delta=10)
            self.assert_times(answer, T1=4, T2=25.5)

    def test_a_dip_is_a_warning_and_no_switching(self):
        answer = self.board(through((10, 0), (15, 3.3), (60, 3.3), (61, 2.7), (63, 3.3)))
        self.assertEqual(voltages(answer), [("met", "info"), ("under_min", "warning")])
        self.assertIn("T7", not_judged(answer))

    def test_a_supply_that_stays_at_a_second_voltage(self):
        up = (10, 0), (15, 3.3), (400, 3.3)
        for rest, rule, mv, at_ms in [
                ([(401, 2.8)], "under_min", 2800, 401),
                ([(401, 2.8), (550, 2.8), (570, 0)], "under_min", 2800, 401),
                ([(401, 2.9), (500, 2.9), (501, 3.3)], "under_min", 2900, 401),
                ([(401, 2.95)], "under_min", 2950, 401),
                ([(401, 3.8)], "over_max", 3800, 401)]:
            answer = self.board(through(*up, *rest), length=600, step=0.2, code=1)
            [found] = answer["voltages"]
            self.assertEqual((found["rule"], found["severity"]), (rule, "error"))
            self.assertAlmostEqual(found["value_mv"], mv, delta=20)
            self.assertAlmostEqual(found["at_us"] / 1000, at_ms + 6, delta=7)
            self.assertEqual("T3" in not_judged(answer), rest[-1][1] != 0)
        answer = self.board(through(*up, (401, 3.1)), "--strict", length=600, step=0.2)
        self.assertEqual(voltages(answer), [("met", "info")])

    def test_a_slow_ramp_is_no_second_voltage(self):
        for noise in 0, 0.02, 0.08:
            answer = self.board(decaying(3.1, 1, 4, 50, 45), signal=high(20, 45), length=60,
                                step=0.02, noise=noise, resolution=0.04)
            self.assertEqual(voltages(answer), [("met", "info")])

    def test_a_spike_of_one_sample_is_nothing(self):
        def vcc(ms):
            return RISE(ms) + {30: 9, 600: 9, 700: -3.3}.get(round(10 * ms), 0)

        def signal(ms):
            return high(40)(ms) + 3 * (round(10 * ms) == 50)

        self.assert_times(self.board(vcc, "--strict", signal=signal), T1=4, T2=25.5)

    def test_a_clipped_supply_has_no_level_and_no_ramp(self):
        pinned = scope({"vcc": RISE, "signal": high(40)}, screen=2.5)
        for text in pinned, pinned.replace(",2.500", ",9.9E+37"), pinned.replace(",2.500", ",inf"):
            answer = self.judge(text, "--strict")
            self.assertEqual(voltages(answer), [("not_judged", "info")])
            self.assertIn("clips", message(answer, "T1"))
            self.assert_times(answer, T2=29.6)
        answer = self.board(through((10, 0), (15, 5)), screen=4.2, code=1)
        self.assertIn("4.2 V or more", message(answer, None))


class Thresholds(AnalogTest):
    def test_a_slow_noisy_edge_switches_once(self):
        text = scope({"vcc": RISE, "enable": through((20, 0), (80, 1.8))}, noise=0.04)
        self.assertRegex(self.panelspec("power", PANEL, "--capture=-", stdin=text, code=1).out,
                         r"channel enable, .*threshold 0\.9\d? V, switched 1 time\n")

    def test_a_differential_pair(self):
        for idle, low, top in [(0, 1.0, 1.4), (0, -0.35, 0.35)]:
            def pair(ms):
                return (top, low)[round(10 * ms) % 2] if 40 <= ms < 60 else idle

            answer = self.board(through((10, 0), (15, 3.3), (80, 3.3), (100, 0)), signal=pair,
                                length=120)
            self.assert_times(answer, 0.3, T2=25.5, T3=22)

    def test_a_line_that_never_switches(self):
        self.assertEqual(breaches(self.board(RISE, signal=high(200), noise=0.15, code=1))[0][:2],
                         ("T2", "never_came"))
        self.assertEqual(breaches(self.board(RISE, signal=high(0), code=1))[0][:2],
                         ("T2", "already_on"))
        self.assertIn("give --threshold",
                      message(self.board(RISE, signal=high(0, volts=0.7)), "T2"))
        self.assertIn("not a pass", self.board(high(0), signal=high(0), code=1)["message"])

    def test_a_given_threshold(self):
        signal = through((20, 0), (53, 3.3))
        self.assert_times(self.board(RISE, signal=signal, noise=0), T2=22)
        for flag in "signal=1V", "signal=1", "signal=1000mV":
            self.assert_times(self.board(RISE, "--threshold", flag, signal=signal, noise=0),
                              T2=15.5)

    def test_a_supply_that_is_probed_at_its_enable(self):
        for vcc, flag in (high(10, volts=1.8), "--threshold=vcc=1V"), (high(0, 10), "--invert=vcc"):
            answer = self.board(vcc, flag, "--strict")
            self.assertEqual(measured(answer), [("T2", "vcc", "signal", 30000)])
            self.assertEqual(voltages(answer), [("not_judged", "info")])

    def test_bad_thresholds(self):
        text = scope({"vcc": RISE})
        for flag, cause in [("vcc", "LINE=VOLTS"), ("pwm=1V", "no channel"), ("vcc=1ms", "1ms"),
                            ("vcc=1V,vcc=2V", "twice")]:
            self.assertIn(cause, self.refusal(text, "--threshold", flag))
        self.assertIn("logic levels", self.refusal(dump({"vcc": []}), "--threshold=vcc=1V"))


class FurtherLines(AnalogTest):
    CHANNELS = {"vcc": RISE, "RESET": high(25), "disp": high(40), "CH4": through((45, 0), (50, -7)),
                "signal": high(80)}

    def test_they_are_judged_as_the_five_are(self):
        answer = self.judge(scope(self.CHANNELS), "--channel=avdd=CH4", panel=MORE_LINES)
        self.assert_times(answer, T2=10.5, T3=15, T4=5.5, T5=4, T6=30.5)
        self.assertEqual(answer["channels"]["reset"], "RESET")
        answer = self.judge(scope({**self.CHANNELS, "RESET": high(0, 16)}), "--invert=reset",
                            panel=MORE_LINES, code=1)
        self.assertIn("VCC settled to reset released took 1.", message(answer, "T2"))
        self.assertIn("avdd has no channel", message(answer, "T4"))

    def test_in_a_dump(self):
        answer = self.judge(dump({"vcc": [(10, 200)], "reset": [(30, 198)]}), panel=MORE_LINES,
                            code=1)
        self.assertEqual(breaches(answer), [("T12", "under_min", "error", 2000)])


class Picture(AnalogTest):
    def draw(self, text, *words, code):
        root = ElementTree.fromstring(self.panelspec("power", PANEL, "--capture=-", "--svg=-",
                                                     *words,
                                                     stdin=text, code=code).raw)
        return ([(int(r.get("x")), int(r.get("width")))
                 for r in root.findall("{*}rect[@fill='#cf222e']")],
                {text.text: int(text.get("x")) for text in root.findall("{*}text")})

    def test_a_breach_is_marked_where_it_happens(self):
        marks, texts = self.draw(scope({"vcc": RISE, "<b>&": high(80)}), "--channel=signal=<b>&",
                                 code=1)
        a_ms = (texts["90"] - texts["10"]) / 80
        self.assertEqual(len(marks), 2)
        for left, width in marks:
            self.assertAlmostEqual(10 + (left - texts["10"]) / a_ms, 14.5, delta=0.5)
            self.assertAlmostEqual(width / a_ms, 65.5, delta=0.5)
        self.assertIn("channel <b>&", texts)

    def test_each_breach_is_marked_and_nothing_else(self):
        cycles = {"vcc": [(10, 50), (400, 440), (600, 640)],
                  "signal": [(30, 40), (420, 430), (620, 630)]}
        self.assertEqual(len(self.draw(dump(cycles), code=1)[0]), 2)
        self.assertEqual(self.draw(scope({"vcc": RISE, "signal": high(40)}), code=0)[0], [])

    def test_it_goes_with_the_verdict_and_spares_the_recording(self):
        path = self.write("boot.csv", scope({"vcc": RISE, "signal": high(40)}))
        self.assertTrue(self.json("power", PANEL, "--capture", path, "--svg=boot.svg")["ok"])
        ElementTree.parse(self.scratch / "boot.svg")
        self.assertIn("write over",
                      self.usage_error("power", PANEL, "--capture", path, "--svg=boot.csv"))
