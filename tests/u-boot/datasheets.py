# SPDX-License-Identifier: MIT
"""The panels' values, from their datasheets rather than our tables, and a checker of recordings."""
from collections import namedtuple

# In ms. `ramp` is the fastest and slowest that the first edge's line may take to settle.
Interval = namedtuple("Interval", "name start end least most ramp", defaults=(None, (0, 0)))
# `lit_ms` is the earliest legal time of the last edge, and `least_duty` a percentage at 200 Hz.
Panel = namedtuple("Panel", "compatible intervals lit_ms least_duty clock_hz size total tree",
                   defaults=("",))


def innolux(t5, t6, t7_most, t10=(0, 0)):
    return [
        Interval("T2", "vcc on", "signal on", 0, 50, (0.5, 10)),
        Interval("T5", "signal on", "supply on", t5),
        Interval("T8", "supply on", "enable on", 10, None, t10),
        Interval("T8", "enable on", "pwm on", 10),
        Interval("T9", "pwm off", "enable off", 10),
        Interval("T9", "enable off", "supply off", 10),
        Interval("T6", "supply off", "signal off", t6),
        Interval("T3", "signal off", "vcc off", 0, 50),
        Interval("T4", "vcc off", "vcc on", 500, None, (0, t7_most)),
    ]


SVGA = 40_000_000, (800, 600), (1056, 628)
XGA = 65_000_000, (1024, 768), (1344, 806)

AGE = Panel("innolux,g104age-l02", innolux(200, 200, 300), 230, 2, *SVGA)
X1 = Panel("innolux,g104x1-l03", innolux(200, 20, 300), 230, 2, *XGA)
XCE = Panel("innolux,g104xce-lm1", innolux(450, 200, 100, (20, 50)), 530, 5, *XGA)
XVN = Panel("auo,g104xvn01.0", [
    Interval("T2", "vcc on", "signal on", 30, 50, (0.5, 10)),
    Interval("T3", "signal on", "supply on", 200),
    Interval("T5", "supply on", "pwm on", 10, None, (0.5, 10)),
    Interval("T6", "pwm on", "enable on", 10),
    Interval("T7", "enable off", "pwm off", 0),
    Interval("T8", "pwm off", "supply off", 10),
    Interval("T10", "supply off", "signal off", 110, None, (0, 10)),
    Interval("T11", "signal off", "vcc off", 0, 50),
    Interval("T13", "vcc off", "vcc on", 1000, None, (0, 10)),
], 270, 5, *XGA)
# Its datasheet's text has only the order, so these are the values that its spec assumes. The PWM
# is its inverter's, with no limit of the panel's.
SN03 = Panel("auo,g104sn03-v0", [
    Interval("VCC to signal", "vcc on", "signal on", 30, 50, (0.5, 10)),
    Interval("signal to lamp", "signal on", "supply on", 450),
    Interval("lamp to signal", "supply off", "signal off", 200),
    Interval("signal to VCC", "signal off", "vcc off", 0, 50),
    Interval("off time", "vcc off", "vcc on", 1000, None, (0, 300)),
], 490, 1, *SVGA, "&panel { panelspec,allow-assumed; };")
# own.yaml. Its slowest frame is 20 ms, and its reset pin is low while asserted.
OWN = Panel("acme,lcd7", [
    Interval("T2", "vcc on", "reset on", 5, None, (0, 10)),
    Interval("T3", "reset on", "standby on", 10),
    Interval("T4", "standby on", "bias on", 0),
    Interval("T6", "bias on", "signal on", 20, None, (0, 5)),
    Interval("T7", "signal on", "enable on", 160),
    Interval("T8", "enable off", "signal off", 80),
    Interval("T9", "signal off", "bias off", 0),
    Interval("T10", "bias off", "standby off", 10),
    Interval("T11", "standby off", "reset off", 0),
    Interval("T12", "reset off", "vcc off", 5),
    Interval("T13", "vcc off", "vcc on", 200),
], 210, 1, 25_000_000, (800, 480), (840, 496), """
&panel { reset-gpios = <&gpio 4 1>; enable-gpios = <&gpio 5 0>; gate-bias-supply = <&bias>; };
/ { bias: bias {
    compatible = "regulator-fixed"; regulator-name = "bias";
    gpio = <&gpio 6 0>; enable-active-high;
}; };""")
PANELS = [AGE, X1, XCE, XVN, SN03, OWN]


def breaches(panel, edges, found_on=()):
    """The names of the intervals that (time in us, line, "on" or "off") edges break."""
    # The recording cannot show for how long a line had been as it was found.
    since = {f"{line} on": float("-inf") for line in found_on}
    seen, broken = set(found_on), set()
    for at_us, line, state in edges:
        edge = f"{line} {state}"
        for interval in panel.intervals:
            first_line, first_state = interval.start.split()
            if interval.end != edge or (first_state == "off" and first_line not in seen):
                continue
            took_ms = (at_us - since.get(interval.start, float("inf"))) / 1000
            if took_ms < interval.least + interval.ramp[1]:
                broken.add(interval.name)
            if interval.most is not None and took_ms > interval.most + interval.ramp[0]:
                broken.add(interval.name)
        since.pop(f"{line} {'off' if state == 'on' else 'on'}", None)
        since[edge] = at_us
        seen.add(line)
    return broken
