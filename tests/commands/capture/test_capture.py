# SPDX-License-Identifier: MIT
"""panelspec power --capture, on made-up boards whose faults are known."""
import itertools

from support import FIXTURES, PANELSPEC, CommandTest, run

PANEL = "G104XCE-LM1"
SIMULATOR = FIXTURES / "captures" / "simulator.vcd"

# When each line is on, in ms. It meets every interval with 5 ms or more to spare.
GOOD = {"vcc": [(10, 1270)], "signal": [(30, 1250)], "supply": [(490, 1040)],
        "enable": [(560, 1020)], "pwm": [(580, 1000)]}


def pulses(start, end, period, width):
    return [(start + n * period, start + n * period + width)
            for n in range(int((end - start - width) / period) + 1)]


def dump(lines, length=1400):
    """A VCD file of channels that are high over spans of milliseconds."""
    text, changes = "$timescale 1us $end\n", []
    for code, (name, spans) in enumerate(lines.items()):
        text += f"$var wire 1 c{code} {name} $end\n"
        changes.append((0, f"0c{code}"))
        for start, end in spans:
            changes.append((start, f"1c{code}"))
            if end < length:
                changes.append((end, f"0c{code}"))
    text += "$enddefinitions $end\n"
    for at, change in sorted(changes, key=lambda change: change[0]):
        text += f"#{round(at * 1000)} {change}\n"
    return text + f"#{length * 1000}\n"


def breaches(answer):
    return [(f["interval"], f["rule"], f["severity"], f.get("value_us"))
            for f in answer["findings"] if f["severity"] != "info"]


def not_judged(answer):
    return [f["interval"] for f in answer["findings"] if f["rule"] == "not_judged"]


def measured(answer):
    return [(f["interval"], f["from"], f["to"], f["value_us"])
            for f in answer["findings"] if f["rule"] == "met"]


class CaptureTest(CommandTest):
    def judge(self, text, *words, code=0, panel=PANEL):
        return self.json("power", panel, "--capture", "-", *words, stdin=text, code=code)

    def refusal(self, text, *words):
        return self.usage_error("power", PANEL, "--capture", "-", *words, stdin=text)


class Judging(CaptureTest):
    def test_a_good_board(self):
        answer = self.judge(dump(GOOD), "--strict")
        self.assertIn(("T2", "vcc", "signal", 20000), measured(answer))
        self.assertIn(("T6", "backlight_supply", "signal", 210000), measured(answer))
        self.assertEqual(not_judged(answer), ["T1", "T10", "T7", "T4"])

    def test_a_late_signal(self):
        text = dump({**GOOD, "vcc": [(1, 1270)], "signal": [(80, 1250)], "supply": [(530, 1040)],
                     "enable": [(600, 1020)], "pwm": [(620, 1000)]})
        self.assertEqual(breaches(self.judge(text, code=1)), [("T2", "over_max", "error", 79000)])
        report = self.panelspec("power", PANEL, "--capture", "-", stdin=text, code=1).out
        self.assertIn("VCC on to signal on took 79 ms, over the maximum of 50.5 ms (section 6.2)",
                      report)
        self.assertNotIn("any legal", report)

    def test_an_error_that_rests_on_an_unknown_ramp_names_the_flag(self):
        text = dump({**GOOD, "signal": [(14, 1250)]})
        [finding] = [f for f in self.judge(text, code=1)["findings"] if f["severity"] == "error"]
        self.assertIn("--vcc-rise", finding["message"])
        self.assertNotIn("T1", not_judged(self.judge(text, "--vcc-rise", "2ms")))
        self.judge(text, "--vcc-rise", "5ms", code=1)

    def test_the_cautious_reading_is_only_a_warning(self):
        text = dump({**GOOD, "enable": [(580, 1020)], "pwm": [(560, 1000)]})
        self.assertEqual(breaches(self.judge(text)), [("T8", "out_of_order", "warning", None)])
        self.assertFalse(self.judge(text, "--strict", code=1)["ok"])

    def test_many_cycles_give_the_worst(self):
        text = dump({"vcc": [(10, 50), (400, 440), (600, 640)],
                     "signal": [(30, 40), (420, 430), (620, 630)]})
        [finding] = [f for f in self.judge(text, code=1)["findings"] if f["interval"] == "T4"]
        self.assertEqual((finding["value_us"], finding["limit_us"], finding["count"]),
                         (160000, 600000, 2))

    def test_nothing_judged_is_not_a_pass(self):
        for lines in [{"vcc": [], "signal": []}, {"vcc": [(10, 2000)]}]:
            answer = self.judge(dump(lines), "--vcc-rise", "2ms", code=1)
            self.assertFalse(answer["ok"])
            self.assertIn("not a pass", answer["message"])

    def test_a_legal_board_has_no_breach_whichever_channels_are_missing(self):
        cycles = {name: [spans[0], (spans[0][0] + 2000, spans[0][1] + 2000)]
                  for name, spans in GOOD.items()}
        for count in range(2, 5):
            for names in itertools.combinations(GOOD, count):
                text = dump({name: cycles[name] for name in names}, length=3400)
                answer = run(PANELSPEC, "power", PANEL, "--capture=-", "--json", stdin=text).json
                self.assertEqual(breaches(answer), [], names)

    def test_a_supply_that_is_high_throughout_is_a_lacking_line(self):
        text = dump({**GOOD, "supply": [(0, 2000)]})
        self.assertIn(("T5", "signal", "backlight_enable", 530000),
                      measured(self.judge(text, "--strict")))
        self.assertIn("must follow", self.judge(text, panel="G104X1-L03")["warnings"][0])

    def test_a_backlight_that_is_tied_on(self):
        text = dump({**GOOD, "supply": [(0, 2000)], "enable": [(0, 2000)], "pwm": [(0, 2000)]})
        self.assertIn(("T5", "already_on", "error", None), breaches(self.judge(text, code=1)))

    def test_a_capture_of_power_off_alone(self):
        answer = self.judge(dump({name: [(0, spans[0][1])] for name, spans in GOOD.items()}),
                            "--strict")
        self.assertEqual({row[0] for row in measured(answer)}, {"T9", "T6", "T3"})

    def test_assumed_figures_must_be_allowed(self):
        self.assertEqual(self.judge(dump(GOOD), panel="G104SN03 V0", code=1)["error"], "assumed")


class Filters(CaptureTest):
    def setUp(self):
        super().setUp()
        self.good = measured(self.judge(dump(GOOD)))

    def test_a_burst_is_one_on_and_one_off(self):
        for pwm in [pulses(580, 1000, 1, 0.25)[:-1] + [(999, 1000)],
                    [(580, 700)] + pulses(704, 1000, 5, 1),
                    pulses(580, 700, 5, 1) + [(700, 1000)]]:
            text = dump({**GOOD, "pwm": pwm, "signal": pulses(30, 1250, 2, 1) + [(1249.5, 1250)]})
            self.assertEqual(measured(self.judge(text, "--strict")), self.good)

    def test_a_burst_that_runs_past_either_end_has_no_edge_there(self):
        lines = {name: [(0, 2000)] for name in GOOD}
        text = dump({**lines, "pwm": pulses(3, 1400, 5, 1)})
        self.assertRegex(self.panelspec("power", PANEL, "--capture", "-", stdin=text, code=1).out,
                         "channel pwm, switched 0 times")

    def test_a_slow_pwm_needs_its_period(self):
        text = dump({**GOOD, "pwm": pulses(580, 1000, 40, 20)})
        self.assertEqual(measured(self.judge(text, "--burst-period", "40ms")), self.good)
        self.assertRegex(self.panelspec("power", PANEL, "--capture", "-", stdin=text).out,
                         "channel pwm, switched 22 times")

    def test_chatter_on_a_ramp(self):
        text = dump({**GOOD, "vcc": [(9.8, 9.9), (10, 1269.8), (1269.9, 1270)]})
        self.assertIn("--glitch", self.judge(text, code=1)["notes"][0])
        self.assertEqual(measured(self.judge(text, "--glitch", "1ms")), self.good)

    def test_a_file_that_sigrok_wrote(self):
        def sample(at):
            lines = {**GOOD, "pwm": pulses(580, 1000, 5, 2) + [(999, 1000)]}
            bits = [any(start <= at < end for start, end in spans) for spans in lines.values()]
            return sum(bit << n for n, bit in enumerate(bits)) ^ 0b01000

        self.write("samples.bin", bytes(sample(n / 2) for n in range(2800)))
        convert = ["sigrok-cli", "-I", "binary:numchannels=8:samplerate=2000", "-i", "samples.bin",
                   "-O", "vcd"]
        self.tool(*convert, "-o", "boot.vcd")
        for text in (self.scratch / "boot.vcd").read_bytes(), self.tool(*convert).raw:
            answer = self.judge(text, "--channel", "vcc=0,signal=1,supply=2", "--channel=enable=3",
                                "--channel=pwm=4", "--invert", "enable", "--strict")
            self.assertEqual(measured(answer), self.good)


class Reading(CaptureTest):
    def test_a_simulators_file(self):
        answer = self.judge(SIMULATOR.read_bytes(), "--strict")
        self.assertEqual([row[3] // 1000 for row in measured(answer)],
                         [20, 450, 520, 60, 10, 10, 10, 200, 220, 10])

    def test_a_file_as_people_save_it(self):
        text = dump(GOOD).replace("vcc", "caf\u00e9 3V3")
        expected = self.judge(dump(GOOD))["findings"]
        for saved in [text.encode("utf-8-sig"), text.encode("utf-16"), text.encode("cp1252"),
                      text.replace("\n", "\r\n"), text.replace("\n", " "), text.rstrip(),
                      text.replace("1us", "1000\tNS")]:
            self.assertEqual(self.judge(saved, "--channel=vcc=caf\u00e9 3v3")["findings"], expected)

    def test_bad_channels(self):
        twice = dump(GOOD).replace("$enddef", "$scope module b $end $var wire 1 x vcc $end $enddef")
        for text, words, cause in [
                (dump({"D0": [], "D1": []}), [], "has D0, D1"),
                (dump(GOOD), ["--channel=vcc=D9"], "no channel 'D9'"),
                (dump(GOOD), ["--channel=vcc"], "LINE=CHANNEL"),
                (dump(GOOD), ["--channel=vdd=vcc"], "vdd"),
                (dump(GOOD), ["--channel=vcc=vcc,vcc=pwm"], "twice"),
                (dump(GOOD), ["--channel=pwm=pwm", "--without=pwm"], "--without"),
                (dump({"vcc": []}), ["--invert=pwm"], "no channel"),
                (SIMULATOR.read_text(), ["--channel=vcc=state[3:0]"], "one-bit"),
                (twice, [], "'b.vcc'"),
                (dump({"vcc": pulses(1, 1300, 0.2, 0.1)}), [], "over the limit of 10000")]:
            self.assertIn(cause, self.refusal(text, *words), words)
        self.assertIn("needs --capture", self.usage_error("power", PANEL, "--invert=pwm"))

    def test_bad_files_name_the_line_and_the_cause(self):
        head = "$timescale 1 ms $end\n$var wire 1 ! vcc $end\n$enddefinitions $end\n"
        for text, cause in [
                (head[:21], "line 1: the file ends"), (head[:21] + "D0", "line 2: 'D0' is not"),
                (b"PK\3\4\0\0\1\2\3\4\5\6\7", "not a text file"),
                (head.replace("1 ms", "3 days"), "line 1: the time scale"),
                (head.replace("1 ms", "0 ms"), "line 1: the time scale"),
                (head[21:], "no $timescale"), (head[:40], "line 2: $var has no $end"),
                (head.replace("! vcc", "!"), "line 2: $var needs"),
                (head + "#5\n#4\n", "line 5: '#4' is earlier"),
                (head + "#1.5\n", "line 4: '#1.5' is not a time"),
                (head + "#0 1?\n", "line 4: '?' is the code of no"),
                (head + "#0 b1", "line 4: a value has no"), (head + "#0 1", "line 4: '1' is"),
                (head + "#0 #1800001\n", "30 minutes"), (head + "#" + "9" * 30, "too large"),
                (head + "#0 $dumpoff x! $end #5 $dumpon 1! $end", "pause"),
                ("$scope module a $end\n" * 65, "line 65: the scopes are over the limit")]:
            self.assertIn(cause, self.refusal(text), text)

    def test_an_oversized_file(self):
        with open(self.scratch / "huge.vcd", "wb") as file:
            file.write(b"$comment")
            file.truncate((64 << 20) + 1)
        self.assertIn("64 MiB", self.usage_error("power", PANEL, "--capture", "huge.vcd"))
