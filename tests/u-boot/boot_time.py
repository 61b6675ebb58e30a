# SPDX-License-Identifier: MIT
"""Print what the panel costs a boot that has 1,200 ms of other work, by the sandbox's clock."""
from datasheets import AGE, X1, XCE, XVN
from sandbox import Recording, board_tree
from variants import DEFAULTS, program

WORK_MS = 1200
BACKGROUND = DEFAULTS | {"FOLLOW_CONTROLLER", "BACKGROUND", "HANDOVER"}
STOCK = """&panel { compatible = "simple-panel"; };
           &backlight { compatible = "pwm-backlight"; };"""
# The label, the options, the steps before the panel's probe, and a change to the tree.
ROWS = [
    ("simple_panel", DEFAULTS, "", STOCK),
    ("blocking, cold", DEFAULTS, "cold", ""),
    ("blocking, unknown", DEFAULTS, "", ""),
    ("background, cold", BACKGROUND, "cold", ""),
    ("background, unknown", BACKGROUND, "", ""),
    ("background, off at a reset 300 ms before", BACKGROUND | {"OFF_AT_RESET"}, "busy=300", ""),
]


def main():
    panels = AGE, X1, XCE, XVN
    print(f"Milliseconds from the controller's probe to the OS, {WORK_MS} of them other work, for")
    print(", ".join(panel.compatible for panel in panels) + ":")
    for label, options, start, tree in ROWS:
        for panel in panels:
            run = Recording(program(options), board_tree(panel, tree),
                            f"{start} boot work={WORK_MS} os")
            boot, _, to_os = run.steps[-3:]
            if boot.result or "pwm" not in to_os.on:
                raise RuntimeError(f"{label}: the panel is not lit:\n{run.text}")
            print(f"{(to_os.end_us - boot.start_us) / 1000:7.0f}", end="")
        print(f"  {label}")


if __name__ == "__main__":
    main()
