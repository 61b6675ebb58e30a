#!/usr/bin/env python3
# SPDX-License-Identifier: MIT
"""Print a bring-up sheet for a panel: its mode, its power sequence and its inferred values."""

import argparse
import os
import sys

import panelspec
from panelspec import Basis, Panel


def print_mode(panel: Panel, clock_mhz: float) -> None:
    mode = panel.mode_fit([round(clock_mhz * 1e6)]) if clock_mhz else panel.mode_typical()
    print(f"mode: {mode.hactive}x{mode.vactive} at {panelspec.mode_refresh(mode) / 1000:.2f} Hz, "
          f"from {mode.clock_hz / 1e6:g} MHz")
    print(f"  h front, sync, back: {mode.hfront_porch} {mode.hsync_len} {mode.hback_porch}")
    print(f"  v front, sync, back: {mode.vfront_porch} {mode.vsync_len} {mode.vback_porch}")


def print_power(panel: Panel) -> None:
    try:
        schedule = panel.power_schedule()
    except panelspec.AssumedError:
        print("power: the datasheet gives no values")
        return
    for heading, steps in (("power on", schedule.on), ("power off", schedule.off)):
        print(f"{heading}:")
        for step in steps:
            print(f"  {step.at_us / 1000:6g} ms  {panel.line_name(step.line)}")
    print(f"  {schedule.ready_us / 1000:6g} ms  may be switched on again")


def print_inferred(panel: Panel) -> None:
    print("check against the datasheet:")
    for key in panelspec.keys():
        try:
            basis = panel.fact(key).basis
        except panelspec.NotStatedError:
            continue
        if basis != Basis.STATED:
            print(f"  {panelspec.key_name(key)} is {basis.name.lower()}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("panel", help="a built-in panel's name, a binary table or a YAML spec")
    parser.add_argument("--clock", type=float, default=0, metavar="MHZ",
                        help="the pixel clock that the board makes")
    arguments = parser.parse_args()
    try:
        is_file = os.path.isfile(arguments.panel)
        panel = Panel.load(arguments.panel) if is_file else panelspec.find(arguments.panel)
        print(panel.name)
        print_mode(panel, arguments.clock)
        print_power(panel)
        if not is_file:  # a loaded panel has only its limits
            print_inferred(panel)
    except (panelspec.Error, OSError) as error:
        sys.exit(f"{parser.prog}: {error}")


if __name__ == "__main__":
    main()
