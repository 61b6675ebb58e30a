# SPDX-License-Identifier: MIT
"""Print the bytes that a linker keeps of the driver, in a U-Boot tree that was built for Arm."""
import re
import subprocess
import sys
from pathlib import Path

from variants import DEFAULTS, DRIVER, OPTIONS, TREE, driver_objects, scratch_file

KEPT = ["panel_enable_backlight", "panel_set_backlight", "panel_get_display_timing"]


def size(objects):
    script, elf = scratch_file(), scratch_file()
    Path(script).write_text(
        "SECTIONS { kept : { KEEP(*(__u_boot_list*)) *(.text* .rodata* .data*) } }")
    subprocess.run(["arm-none-eabi-ld", "-T", script, "--gc-sections",
                    "--defsym=malloc=0", "--defsym=free=0",
                    "--unresolved-symbols=ignore-all", "-e0", *(f"-u{name}" for name in KEPT),
                    "-o", elf, "drivers/video/panel-uclass.o", *objects], cwd=TREE, check=True)
    symbols = subprocess.check_output(["arm-none-eabi-nm", elf], text=True)
    if set(re.findall(r"panelspec_panel_(g104[a-z0-9]+)", symbols)) - {"g104xce"}:
        sys.exit("A panel is linked that was not chosen in Kconfig.")
    sections = subprocess.check_output(["arm-none-eabi-size", "-A", elf], text=True)
    return int(re.search(r"^kept +(\d+)", sections, re.MULTILINE)[1])


def driver_size(options):
    return size([*driver_objects(frozenset(options)), *sorted(TREE.glob(f"{DRIVER}/lib/**/*.o"))])


def main():
    stock = [f"drivers/video/{name}.o"
             for name in ("simple_panel", "pwm_backlight", "backlight-uclass")]
    smallest = driver_size(())
    print("Bytes on stm32f746-disco, each with the panel uclass:")
    print(f"{size(stock):7} U-Boot's simple_panel, pwm_backlight and backlight uclass")
    print(f"{smallest:7} the driver, the library and G104XCE-LM1, with every option off")
    for option in sorted(OPTIONS):
        print(f"{driver_size({option}) - smallest:+7} PANELSPEC_{option}")
    print(f"{driver_size(DEFAULTS):7} with the default options")
    print(f"{driver_size(OPTIONS):7} with every option")


if __name__ == "__main__":
    main()
