# SPDX-License-Identifier: MIT
"""The device tree of a guest: QEMU's own, with one independent board for each scenario."""
import os
import re
import subprocess
from pathlib import Path

PANELSPEC = Path(os.environ["PANELSPEC_BUILD"], "panelspec")
# The guest is not told of the RAM from here on, which stands in for the controllers' registers.
REGISTERS = 0x5c00_0000

# GPIO n of a board is line n of the library. The encoder's power-down pin gates the signal.
BOARD = """
/ {
    board: board# {
        compatible = "test,board";
        gpio-controller; ngpios = <8>; #gpio-cells = <2>; #pwm-cells = <3>; #clock-cells = <0>;
        interrupt-controller; #interrupt-cells = <1>; #address-cells = <0>;
        test,registers = <ADDRESS>;
        test,devices = <&devices>;
    };
    devices: devices# { #address-cells = <2>; #size-cells = <2>; ranges; };
};
&devices {
    controller: lcdif@HEX {
        compatible = "fsl,imx28-lcdif";
        reg = <0 ADDRESS 0 0x1000>;
        clocks = <&board>;
        interrupts-extended = <&board 0>;
        port { controller_out: endpoint { remote-endpoint = <&encoder_in>; }; };
    };
    encoder: encoder# {
        compatible = "lvds-encoder";
        power-supply = <&main_rail>;
        powerdown-gpios = <&board 1 1>;
        ports {
            #address-cells = <1>; #size-cells = <0>;
            port@0 { reg = <0>; encoder_in: endpoint { remote-endpoint = <&controller_out>; }; };
            port@1 { reg = <1>; encoder_out: endpoint { }; };
        };
    };
    backlight: backlight# {
        compatible = "panelspec,backlight";
        power-supply = <&led>;
        enable-gpios = <&board 3 0>;
        pwms = <&board 0 5000000 0>;
    };
};
"""
PANEL = """
&devices {
    panel: panel# {
        compatible = "%s";
        power-supply = <&vcc>;
        backlight = <&backlight>;
        port { panel_in: endpoint { remote-endpoint = <&encoder_out>; }; };
    };
};
&encoder_out { remote-endpoint = <&panel_in>; };
"""
SHARED = """
/ { main_rail: main-rail {
    compatible = "regulator-fixed"; regulator-name = "main"; regulator-always-on;
}; };
"""


def regulator(label, pin):
    return f"""&devices {{ {label}: {label}# {{
        compatible = "regulator-fixed"; regulator-name = "{label}#";
        gpio = <&board {pin} 0>; enable-active-high;
    }}; }};"""


def controller_name(number):
    return f"{REGISTERS + number * 0x1000:x}.lcdif"


def run(*command, text=None):
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
    if done.returncode:
        raise RuntimeError(f"{command} failed:\n{done.stderr}")
    return done.stdout


def board_source(number, scenario):
    """Every label, and every name that ends in #, gets the board's number."""
    address = REGISTERS + number * 0x1000
    text = BOARD + regulator("vcc", 0) + regulator("led", 2)
    if not scenario.export:
        text += PANEL % scenario.panel.compatible
    text += scenario.tree
    labels = "|".join(set(re.findall(r"(\w+): ", text)))
    text = re.sub(rf"(?<=&)({labels})\b|\b({labels})(?=: )", rf"\g<0>{number}", text)
    text = re.sub(r"(?<=\w)#", str(number), text)
    return text.replace("ADDRESS", hex(address)).replace("HEX", f"{address:x}")


def exported_overlay(number, scenario):
    options = f"--node panel# --supply vcc# --backlight backlight# --encoder encoder_out# " \
        f"{scenario.export[1]}".replace("#", str(number))
    return run(PANELSPEC, "export", scenario.export[0], "--format", "dts", *options.split())


def write_tree(path, scenarios):
    """Adds the boards to the blob at `path`, and applies the overlays that the command exports."""
    source = run("dtc", "-q", "-I", "dtb", path) + SHARED
    source += "".join(board_source(*each) for each in enumerate(scenarios))
    run("dtc", "-q", "-@", "-o", path, "-O", "dtb", text=source)
    overlay = path.with_suffix(".dtbo")
    for number, scenario in enumerate(scenarios):
        if scenario.export:
            run("dtc", "-q", "-@", "-o", overlay, text=exported_overlay(number, scenario))
            run("fdtoverlay", "-i", path, "-o", path, overlay)
