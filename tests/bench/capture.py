#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""How fast a long oscilloscope recording is checked, beside one pass of awk over the same file.

    tests/bench/capture.py BUILD_DIRECTORY [ROWS]

The recording has four noisy channels over one second, with a clock that toggles on every row. Times
are only reported. The run fails on a wrong verdict, or past 64 MiB. It needs awk and GNU time.
"""
import json
import subprocess
import sys
import tempfile
from pathlib import Path

MAX_KIB = 64 * 1024
GENERATOR = r"""
function ramp(t, from, to) { return t < from ? 0 : t > to ? 1 : (t - from) / (to - from) }
function noisy(volts) { return volts + 0.1 * (rand() - rand()) }
BEGIN {
    srand(1)
    print "Time(s),CH1V,CH2V,CH3V,CH4V"
    for (n = 0; n < rows; n++) {
        t = n / rows
        printf "%.8e,%.3e,%.3e,%.3e,%.3e\n", t - 0.01, noisy(3.3 * ramp(t, 0.01, 0.026)),
            noisy(3.3 * (t >= 0.05 && n % 2)), noisy(12 * ramp(t, 0.52, 0.55)),
            noisy(3.3 * (t >= 0.6))
    }
}"""
# The ramps are straight, so 10% to 90% is 0.8 of each.
RIGHT_US = {"T1": 12800, "T2": 25600, "T10": 24000}


def timed(label, command, feed=None):
    """Runs a command, perhaps at the end of a pipe, and returns its output and its peak KiB."""
    with subprocess.Popen(feed or ["true"], stdout=subprocess.PIPE) as source:
        run = subprocess.run(["time", "-f", "%e %U %S %M", *command], stdin=source.stdout,
                             capture_output=True, text=True, check=False)
    elapsed, user, system, peak = map(float, run.stderr.splitlines()[-1].split())
    print(f"  {label:24} {elapsed:5.1f} s, {user + system:5.1f} s of processor, "
          f"{peak / 1024:4.1f} MiB")
    return run.stdout, peak


def main():
    program = Path(sys.argv[1]) / "panelspec"
    rows = int(sys.argv[2]) if len(sys.argv) > 2 else 10_000_000
    with tempfile.TemporaryDirectory() as directory:
        path = Path(directory) / "long.csv"
        with open(path, "wb") as file:
            subprocess.run(["awk", "-v", f"rows={rows}", GENERATOR], stdout=file, check=True)
        print(f"checking {rows} rows of four analog channels, {path.stat().st_size / 1e6:.0f} MB")
        timed("awk, summing each column",
              ["awk", "-F,", "{ sum += $1 + $2 + $3 + $4 + $5 } END { print sum }", path])
        command = [program, "power", "G104XCE-LM1", "--json",
                   "--channel=vcc=CH1,signal=CH2,supply=CH3,enable=CH4", "--capture"]
        for label, source, feed in [("from the file", path, None),
                                    ("from a pipe", "-", ["cat", path])]:
            output, peak = timed(label, command + [source], feed)
            found = {f["interval"]: f.get("value_us", 0) for f in json.loads(output)["findings"]}
            if any(abs(found[name] - us) > us / 100 for name, us in RIGHT_US.items()):
                sys.exit(f"the intervals should be within 1% of {RIGHT_US}, and are {found}")
            if peak > MAX_KIB:
                sys.exit("that is over 64 MiB")


if __name__ == "__main__":
    main()
