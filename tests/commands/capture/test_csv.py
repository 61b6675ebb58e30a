# SPDX-License-Identifier: MIT
"""The tables that instruments and spreadsheets save: each form must give the same times."""
import csv
import datetime
import zipfile

from capture.test_capture import (GOOD, PANEL, CaptureTest, breaches, dump, measured, pulses)
from support import FIXTURES, PANELSPEC

CAPTURES = FIXTURES / "captures"
LINES = "--channel=vcc=CH1,signal=CH2"

# A sample a millisecond. VCC is at 10% at 11 ms and at 90% at 19 ms, and the signal comes at 40 ms.
SAMPLES = [(ms, 0.33 * min(max(ms - 10, 0), 10), 3.3 * (ms >= 40)) for ms in range(80)]
RIGHT = [("T1", "vcc", "vcc", 8000), ("T2", "vcc", "signal", 21000)]


def table(head, row="{s:.3f},{vcc:.3f},{signal:.3f}"):
    return head + "".join(row.format(n=ms, s=ms / 1000, us=1000 * ms, vcc=vcc, signal=signal,
                                     mv=1000 * vcc, later=ms + 600, epoch=1.7e9 + ms / 1000) + "\n"
                          for ms, vcc, signal in SAMPLES)


PLAIN = table("Time (s),CH1 (V),CH2 (V)\n")


def beside_settings(settings, rows):
    """Older files have their settings in three columns to the left."""
    return [f"{settings[n] if n < len(settings) else ',,'},{row}" for n, row in enumerate(rows)]


def tektronix_block(name, column):
    return beside_settings(['"Record Length",8.0e+01,"Points"', "Sample Interval,1.0e-03,s", ",,",
                            f"Source,{name},", "Vertical Scale,1.0,"],
                           [f"{row[0] / 1000 - 0.02:.4f},  {row[column]:.3f}," for row in SAMPLES])


class Forms(CaptureTest):
    def test_each_makers_file(self):
        with open(CAPTURES / "cases.tsv", encoding="utf-8") as file:
            cases = list(csv.DictReader(file, delimiter="\t"))
        self.assertEqual(len(cases), 8)
        for case in cases:
            answer = self.json("power", case["panel"], "--capture", CAPTURES / case["file"],
                               "--channel", case["channel"], code=1)
            found = {name: value for name, _, _, value in breaches(answer)}
            self.assertEqual(list(found), case["errors"].split(), case["file"])
            if "T1" in found:
                self.assertAlmostEqual(found["T1"], 12800, delta=200)
                self.assertAlmostEqual(found["T2"], 70600, delta=200)
            else:
                self.assertEqual(found["T2"], 76000)

    def test_other_layouts(self):
        for text in [
                PLAIN, table("Time(s),CH1V,CH2V\n"),
                table("time_ms,CH1_mV,CH2_V\n", "{n},{mv},{signal}"),
                table("Time [\u00b5s]\tCH1\tCH2\n", "{us}\t{vcc:.3f}\t{signal}"),
                table("Zeit (ms);CH1;CH2\n", "{n};{vcc:.3f};{signal}").replace(".", ","),
                table('"t/ms","CH1","CH2"\n', '"{n}","{vcc:.3f}","{signal}"').replace(".", ","),
                table("Time (us);CH1;CH2\n", "{us:,.1f};{vcc:.3f};{signal}"),
                table("Boot, second try\n\nTIME   CH1   CH2\n", "  {s:.3f}   {vcc:.3f}  {signal}"),
                table(",timestamp,CH1,CH2,remark\n", "{n},{epoch:.3f},{vcc:.3f},{signal},fine"),
                table("\u65f6\u95f4\uff08ms\uff09,CH1\uff08V\uff09,CH2\n",
                      "{n},{vcc:.3f},{signal}"),
                table("t,CH1,CH2\n", "{s:.30f},{vcc:.18e},{signal}"),
                table("Zeit/ms,CH1,CH2\n", "{n},{vcc:.3f},{signal}"),
                table("X,CH1,CH2,note\nSecond,Volt,Volt,none\n", "{s},{vcc:.3f},{signal},fine"),
                table("CH1,Time (ms),CH2\n", "{vcc:.3f},{n},{signal}"),
                table("Time,CH1,CH2\n(ms),(V),(V)\n\n", "{n},{vcc:.3f},{signal}"),
                table("X,CH1,CH2,Start,Increment,\nSequence,VOLT,VOLT,-6e-01,1e-03\n",
                      "{later},{vcc:.2e},{signal},"),
                table("CH1V,CH2V,t0 =-1.0e-02, tInc = 1.000000e-03,\n", "{vcc:+.6e},{signal},,"),
                table("; Channels (2/4): CH1,CH2\n; Samplerate: 1 kHz\nCH2: 0.0 mV DC\nV DC,V DC\n",
                      "{vcc:.3f},{signal}") + "FRAME-END\n",
                table("in s,CH1 in V,CH2 in V\n"),
                table("Trigger [s],Time [s],CH1,CH2\n", "{s},{epoch:.3f},{vcc:.3f},{signal}"),
                table("TIME,CH1,,TIME,CH2\n", "{s},{vcc:.3f},,{s},{signal}"),
                "\n".join(beside_settings(["Record Length,80,", "Sample Interval,1e-3,"],
                                          table("Source,CH1,CH2\nSecond,Volt,Volt\n").split())),
                "\n".join(map(",".join,
                              zip(tektronix_block("CH1", 1), tektronix_block("CH2", 2))))]:
            with self.subTest(text[:90]):
                self.assertEqual(measured(self.judge(text, LINES, "--strict")), RIGHT)

    def test_channels_without_names_go_by_number(self):
        empty_start = "x-axis,1,2\nsecond,Volt,Volt\n" + "".join(f"-{n}E-3,,\n"
                                                                 for n in range(600, 0, -1))
        for head in ["Horizontal Scale, 0.01\nSecond,Volt,Volt\n", empty_start, ""]:
            answer = self.judge(table(head), "--channel=vcc=1,signal=2")
            self.assertEqual(measured(answer), RIGHT)
            self.assertEqual("taken as seconds" in str(answer["notes"]), not head)

    def test_a_channels_number_is_enough(self):
        for head in "t,CH1,CH2\n", "t,Channel 1,Channel 2\n", "t,C1,C2\n", "x-axis,1,2\n":
            for flag in "vcc=1,signal=ch2", "vcc=channel1,signal=Chan 2":
                self.assertEqual(measured(self.judge(table(head), "--channel", flag)), RIGHT)
        self.assertIn("both", self.refusal(table("t,C1,D1\n"), "--channel=vcc=1"))
        self.assertIn("no channel", self.refusal(table("t,C1,C2\n"), "--channel=vcc=D"))

    def test_dates_and_times(self):
        for eve in (2023, 12, 31), (2024, 2, 28), (2024, 2, 29), (2025, 2, 28), (2025, 7, 31):
            start = datetime.datetime(*eve, 23, 59, 59, 985000)
            for form in "%Y-%m-%dT%H:%M:%S.%f000+00:00", "%Y-%m-%d %H:%M:%S.%f":
                text = "Time [s],CH1,CH2\n" + "".join(
                    f"{start + datetime.timedelta(milliseconds=ms):{form}},{vcc:.3f},{signal}\n"
                    for ms, vcc, signal in SAMPLES)
                self.assertEqual(measured(self.judge(text, LINES)), RIGHT)
        self.assertIn("is not a time", self.refusal(text + "2025-08-01 00:00:,0,0\n", LINES))

    def test_a_stretch_with_no_samples_is_told(self):
        for blank in "", "X":
            text = f"Time [s],vcc,signal\n0,0,0\n.01,1,0\n.03,1,1\n.04,1,{blank}\n.09,1,1\n"
            self.assertIn("signal did from 40 ms to 90 ms", str(self.judge(text)["unjudged"]))
        self.assertNotIn("no samples", str(self.judge(PLAIN + "0.080,,\n", LINES)["unjudged"]))

    def test_a_channel_named_after_a_line_needs_no_flag(self):
        self.assertEqual(measured(self.judge(table("t,VCC (V),Signal [V]\n"))), RIGHT)

    def test_a_file_as_people_save_it(self):
        text = PLAIN.replace("CH1", "caf\u00e9").replace("0.000,", "\u22120.000,", 1)
        latin = PLAIN.replace("CH1", "caf\u00e9")
        for saved in [text.encode("utf-8-sig"), text.encode("utf-16"), text.encode("utf-16-be"),
                      text.encode("utf-32"), latin.encode("cp1252"), text.replace("\n", "\r"),
                      text.replace("\n", ",,\r\n") + ",,\r\n\x1a", text.rstrip(), text.lower(),
                      "sep=;\n" + text.replace(",", " ; "), b"\x81\x8d\n" + latin.encode("cp1252")]:
            self.assertEqual(measured(self.judge(saved, "--channel=vcc=caf\u00e9,signal=CH2")),
                             RIGHT)

    def test_a_long_file_reads_alike_from_a_pipe(self):
        text = "t,vcc,signal\r\n" + "".join(
            f"{n / 1e5},{min(max(n - 1000, 0), 1000) * 0.0033:.4f},{n >= 4000 and n % 2:d}\r\n"
            for n in range(30000))
        for saved in text.encode(), text.encode("utf-16"):
            from_file = self.json("power", PANEL, "--capture", self.write("long.csv", saved))
            self.assertEqual(measured(from_file), [RIGHT[0], ("T2", "vcc", "signal", 21010)])
            self.assertEqual(self.judge(saved), from_file)
        self.assertIn("line 30002", self.refusal(text + "x"))
        self.assertIn("TMPDIR", self.tool("env", "TMPDIR=missing", PANELSPEC, "power", PANEL,
                                          "--capture=-", stdin=text, code=2).err)


class Spreadsheets(CaptureTest):
    def test_a_unit_of_time_however_it_is_spelt(self):
        for scale, headings in [
                (1e3,
                 ["TimeMs", "timems", "TIMEMS", "tms", "msTime", "ElapsedMs", "Time_mS", "millis",
                  "TimeMillis", "Time-ms", "time.ms", '"Time, ms"', "Time <ms>", "# Time ms",
                  "ms since start", "Time [ms since trigger]", "Time (ms) CH1", "Time (msecs)",
                  "Time in milli seconds", "Zeit in Millisekunden", "Tiempo (milisegundos)",
                  "\u0412\u0440\u0435\u043c\u044f \u043c\u0441", "\u65f6\u95f4\u6beb\u79d2",
                  "Aika ms", "\u6642\u9593(\u30df\u30ea\u79d2)"]),
                (1e6,
                 ["TimeUs", "time\u00b5s", "t\u03bcs", "micros", "uptime_usec", "Mikrosekunden"]),
                (1e9, ["TimeNs", "timestampNanos"]), (1 / 60, ["TimeMin"]),
                (1,
                 ["TimeSec", "Temps", "Zeit", "Elapsed time", "Column 1", "Channel 1 time (s)"])]:
            for heading in headings:
                text = heading + ",CH1,CH2\n" + "".join(
                    f"{(ms + 0.5) / 1000 * scale:.12f},{vcc:.3f},{signal}\n"
                    for ms, vcc, signal in SAMPLES)
                self.assertEqual(measured(self.judge(text, LINES)), RIGHT, heading)
        for head in "Time,CH1,CH2\nms,,\n", "Time,CH1,CH2\n[ms]\n":
            self.assertEqual(measured(self.judge(table(head, "{n}.5,{vcc:.3f},{signal}"), LINES)),
                             RIGHT)

    def test_a_unit_that_is_not_clear_is_refused(self):
        for heading in ["Time (10 ms)", "Time (1/1000 s)", "Time (1e-3 s)", "Time x1000", "Time h",
                        "Time ms (s)", "Time in ticks", "Aikams", "Time/div"]:
            self.assertIn(f"'{heading}', has no unit",
                          self.refusal(table(heading + ",CH1,CH2\n"), LINES))
        self.assertIn("no unit", self.refusal(table("Time (ms),CH1,CH2\ns,V,V\n"), LINES))
        for remark in "# time in ms", "Time unit:,us":
            self.assertIn("line 1 gives a unit",
                          self.refusal(table(remark + "\nTime,CH1,CH2\n"), LINES))
        self.assertIn("taken as seconds", str(self.judge(table("Time,CH1,CH2\n"), LINES)["notes"]))

    def test_an_error_cell_is_refused_wherever_it_stands(self):
        for error in ["#VALUE!", "#N/A", "#DIV/0!", "#NV", "#\u00a1VALOR!",
                      "#\u0417\u041d\u0410\u0427!",
                      "#NOM?", "#####", "Err:502"]:
            for head, separator in (True, ","), (True, ";"), (False, "\t"):
                for line, columns in ((1, [0]), (2, [0]), (2, [0, 1, 2]), (1, [2]), (40, [0]),
                                      (40, [1]), (80, [0, 1, 2])):
                    rows = [row.split(",") for row in PLAIN.splitlines()]
                    for column in columns:
                        rows[line][column] = error
                    text = "".join(separator.join(row) + "\n" for row in rows[not head:])
                    named = 2 if len(columns) > 1 else columns[0] + 1
                    self.assertIn(f"line {line + head}, column {named}: '{error}'",
                                  self.refusal(text, "--channel=vcc=1,signal=2"))

    def test_comments_and_columns_that_are_not_used_may_hold_anything(self):
        for text in [PLAIN.replace("0.030,", "# a remark, 1, 2\n#0.5,1,1\n########\n#END\n0.030,"),
                     table("#TIME,CH1,CH2\n"), "```\n" + PLAIN + "```\n",
                     table("ratio,Time (s),CH1,CH2\n", "#DIV/0!,{s},{vcc:.3f},{signal}")]:
            self.assertEqual(measured(self.judge(text, LINES)), RIGHT)

    def test_names_above_units_in_any_language(self):
        for first in "Zeit", "Aika", "\uc2dc\uac04":
            for units in "(ms);(V);(V)\n", "ms;Volt;Volt":
                text = table(f"{first};Kanal A;Kanal B\n{units}\n", "{n};{vcc:.3f};{signal}")
                self.assertEqual(measured(self.judge(text, "--channel=vcc=Kanal A,signal=Kanal B")),
                                 RIGHT)

    def test_logic_channels_packed_into_one_column(self):
        def packed(heading, form):
            return f"Time(s),CH1V,{heading}\n" + "".join(
                f"{ms / 1000},{vcc:.3f},{form(4 * (signal > 0) + 0xa0 + ms % 4)}\n"
                for ms, vcc, signal in SAMPLES)

        for heading, name, form in (("D7-D0", "D2", hex), ("D15-D8", "D10", hex),
                                    ("D7-D0", "D2", "{:e}".format)):
            self.assertEqual(measured(self.judge(packed(heading, form),
                                                 f"--channel=vcc=CH1,signal={name}")), RIGHT)
        for heading, name, form in ("D7-D0", "D2", str), ("D3-D0", "D2", hex), ("pod", "pod", hex):
            self.assertIn("line 2, column 3", self.refusal(packed(heading, form),
                                                           f"--channel=signal={name}"))


class Sigrok(CaptureTest):
    def test_its_own_files_at_a_rate_whose_step_it_rounds(self):
        rate = 3000
        lines = {**GOOD, "pwm": pulses(580, 1000, 5, 2) + [(999, 1000)]}
        self.write("samples.bin", bytes(
            sum(any(a <= 1000 * n / rate < b for a, b in spans) << bit
                for bit, spans in enumerate(lines.values())) for n in range(4200)))
        right = measured(self.judge(dump(GOOD)))
        self.tool("sigrok-cli", "-I", f"binary:numchannels=5:samplerate={rate}", "-i",
                  "samples.bin",
                  "-o", "boot.sr")
        for form in ["csv", "csv:time=true", "csv:time=true:label=channel", "csv:label=channel",
                     "csv:label=off", "csv:time=true:dedup=true"]:
            text = self.tool("sigrok-cli", "-i", "boot.sr", "-O", form).raw
            answer = self.judge(text, "--channel=vcc=0,signal=1,supply=2,enable=3,pwm=4")
            self.assertEqual(measured(answer), right, form)
        self.assertIn("sigrok-cli -i FILE.sr -O vcd",
                      self.usage_error("power", PANEL, "--capture", "boot.sr"))

    def test_a_dump_with_an_analog_channel(self):
        right = self.judge(dump(GOOD))["findings"]
        text = "A0: 3.30 V DC\n" + dump(GOOD).replace("\n#5", "\n1: -12.0 mV DC\nA 1: 0 V\n#5")
        self.assertEqual(self.judge(text)["findings"], right)
        real = self.tool("sigrok-cli", "-d", "demo:logic_channels=2:analog_channels=1", "--config",
                         "samplerate=1m", "--samples", "9000", "-O", "vcd").out
        self.assertIn(" V DC", real)
        bare = "".join(line for line in real.splitlines(True) if not line.startswith("A0:"))
        self.assertEqual(self.judge(real, "--channel=signal=D0", code=1),
                         self.judge(bare, "--channel=signal=D0", code=1))

    def test_any_bytes_may_stand_in_a_dumps_comment(self):
        right = self.judge(dump(GOOD))["findings"]
        for comment in [b"\xc3\xa9\xc3\xa9 \xff", "\u6d4b\u8bd5".encode("gbk") + b"\x81", b"a\0b"]:
            text = b"$comment " + comment + b" $end\n" + dump(GOOD).encode()
            self.assertEqual(self.judge(text)["findings"], right)


class Refusals(CaptureTest):
    def test_bad_tables_name_the_place_and_the_cause(self):
        for text, cause in [
                (PLAIN + "0.080,3.3,high\n", "line 82, column 3: 'high' is not a number"),
                (PLAIN + "0.010,3.3,3.3\n", "line 82, column 1: '0.010' is earlier"),
                (PLAIN + "Total,1,2\n", "line 82, column 1: 'Total' is not a time"),
                (PLAIN.replace("0.000", "N/A", 1), "line 2, column 1: 'N/A' is not a time"),
                (PLAIN + "1801,3.3,3.3\n", "line 82: the capture is over the limit of 30 minutes"),
                (PLAIN + "0.080,3300,0\n", "put (mV) in its heading"),
                (PLAIN + "0.080,3.3," + "0" * 70000, "line 82 is over the limit of 64 KiB"),
                (PLAIN.replace(".", ","), "line 2 has more cells than there are headings"),
                (PLAIN.replace("CH1 (V)", "CH1 (A)"), "is a current"),
                (PLAIN.replace("(s)", "(frames)"), "'Time (frames)', has no unit"),
                (table("Time,CH1,CH2\n", "{us},{vcc},{signal}"), "as in 'Time (ms)'"),
                (table("CH1 (V),CH2 (V)\n", "{vcc},{signal}"), "how far apart the samples are"),
                (table("TIME,CH1,TIME,CH2\n", "{s},{vcc},{epoch},{signal}"), "one time base"),
                ("0.5" + ",1" * 300, "255 columns")]:
            self.assertIn(cause, self.refusal(text, LINES))

    def test_other_files_are_told_what_is_read(self):
        with zipfile.ZipFile(self.scratch / "book.xlsx", "w") as book:
            book.writestr("xl/workbook.xml", "")
        self.assertIn("workbook as CSV", self.usage_error("power", PANEL, "--capture=book.xlsx"))
        for text in ["", "hello\n" * 600 + PLAIN, bytes(range(256)) * 4, "Time,CH1\n"]:
            self.assertIn("Saleae, sigrok, Rigol", self.refusal(text))
        self.assertIn("cannot read", self.usage_error("power", PANEL, "--capture=."))
