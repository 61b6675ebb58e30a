#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""How the generator and lookup grow from 100 to 1,000 made-up specs.

    tests/bench/scale.py BUILD_DIRECTORY

Each spec is a built-in one under a made-up name, so it is as large as a real one. Times are only
reported. The run fails if memory grows faster than the number of specs, or a lookup's count of
instructions faster than a binary search's steps. It needs a C compiler, valgrind and GNU time.
"""
import math
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SIZES = (100, 1000)
RUNS = 5


def write_specs(directory, count):
    models = [path.read_text() for path in sorted((ROOT / "specs").glob("*.yaml"))]
    paths = [directory / f"{i}.yaml" for i in range(count)]
    for i, path in enumerate(paths):
        text = re.sub(r"^ *(aliases|compatible):.*\n", "", models[i % len(models)], flags=re.M)
        name = f"MADEUP-{i * 7919 % 10000:04}"
        path.write_text(re.sub(r"^name:.*", f"name: {name}", text, flags=re.M))
    return paths


def generate(generator, directory, specs):
    """The best of a few runs: elapsed seconds, processor seconds and peak KiB."""
    runs = []
    for _ in range(RUNS):
        command = ["time", "-f", "%e %U %S %M", generator, "-o", directory, "--set", "scale"]
        report = subprocess.run(command + specs, check=True, stderr=subprocess.PIPE, text=True)
        elapsed, user, system, peak = map(float, report.stderr.split())
        runs.append((elapsed, user + system, peak))
    return [min(column) for column in zip(*runs)]


def lookup_instructions(build, directory):
    program, counts = directory / "scale", directory / "counts"
    subprocess.run(["cc", f"-I{ROOT}/include", "-o", program, ROOT / "tests/bench/scale.c",
                    directory / "scale.c", build / "src/libpanelspec.a"], check=True)
    lookups = subprocess.check_output(["valgrind", "-q", "--tool=callgrind",
                                       "--toggle-collect=panelspec_find",
                                       f"--callgrind-out-file={counts}", program])
    return int(re.search(r"^summary: (\d+)", counts.read_text(), re.M)[1]) / int(lookups)


def measure(build, count):
    with tempfile.TemporaryDirectory() as scratch:
        directory = Path(scratch)
        specs = write_specs(directory, count)
        elapsed, processor, peak = generate(build / "panelspec-gen", directory, specs)
        instructions = lookup_instructions(build, directory)
    print(f"{count:>6} {elapsed:>10.2f} {processor:>12.2f} {peak / 1024:>9.1f} "
          f"{instructions:>22.0f}", flush=True)
    return peak, instructions


def main():
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print(" specs  elapsed s  processor s  peak MiB  instructions a lookup")
    few, many = (measure(Path(sys.argv[1]).resolve(), count) for count in SIZES)
    if many[0] / few[0] > SIZES[1] / SIZES[0]:
        sys.exit("memory grows faster than the number of specs")
    # A search that halves its range each time takes about log2(n) - 1 steps on average.
    if many[1] / few[1] > (math.log2(SIZES[1]) - 1) / (math.log2(SIZES[0]) - 1):
        sys.exit("lookup grows faster than log n")


if __name__ == "__main__":
    main()
