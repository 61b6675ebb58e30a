# SPDX-License-Identifier: MIT
"""Link the sandbox again with other options, or with a deliberate fault in the driver.

Kbuild made the sandbox with every option on. Running it again for each variant would take many
seconds, so this repeats the commands that it saved, for the driver's own files alone.
"""
import functools
import os
import re
import shlex
import subprocess
import tempfile
from pathlib import Path

TREE = Path(os.environ["U_BOOT"])
DRIVER = "drivers/video/panelspec"
EXAMPLE_BOARD = Path(__file__).resolve().parents[2] / "examples/u-boot/board.c"
OPTION_FILES = {"FOLLOW_CONTROLLER": "uboot_controller", "BACKGROUND": "uboot_background",
                "HANDOVER": "uboot_handover"}
OPTIONS = {*OPTION_FILES, "OFF_AT_RESET", "MESSAGES", "TABLE"}
DEFAULTS = frozenset({"MESSAGES", "TABLE"})
SCRATCH = tempfile.TemporaryDirectory()


def saved_command(target):
    path = TREE / target
    first_line = path.with_name(f".{path.name}.cmd").read_text().splitlines()[0]
    commands = map(shlex.split, first_line.split(":=", 1)[1].split(";"))
    return next(command for command in commands if "-o" in command)


def scratch_file(suffix=""):
    descriptor, name = tempfile.mkstemp(suffix, dir=SCRATCH.name)
    os.close(descriptor)
    return name


@functools.cache
def link_command():
    """The link's arguments, with each thin archive replaced by its members."""
    words = []
    for word in saved_command("u-boot"):
        if re.search(r"built-in\.[oa]$", word):
            words += subprocess.check_output(["ar", "t", word], cwd=TREE, text=True).split()
        else:
            words.append(word)
    return words


@functools.cache
def compiled(like, text, options_off, *flags):
    """Compiles a text as the object `like` was compiled."""
    source, result = scratch_file(".c"), scratch_file(".o")
    Path(source).write_text("".join(f"#undef CONFIG_PANELSPEC_{name}\n" for name in options_off)
                            + text)
    command = saved_command(like)
    command = [word for word in command[:command.index("-o")] if not word.startswith("-Wp,-M")]
    subprocess.run([*command, *flags, "-iquote", os.path.dirname(like), "-o", result, source],
                   cwd=TREE, check=True)
    return result


def driver_object(name, options, fault):
    """A file is compiled again only if it has the fault, or depends on an option that is off."""
    text = (TREE / name).with_suffix(".c").read_text()
    options_off = frozenset(option for option in OPTIONS - options
                            if f"PANELSPEC_{option}" in text or option == "MESSAGES")
    if fault and fault[0] == Path(name).stem:
        if text.count(fault[1]) != 1:
            raise ValueError(f"{fault[0]} does not have {fault[1]} exactly once")
        return compiled(name, text.replace(*fault[1:]), options_off, "-w")
    return compiled(name, text, options_off) if options_off else str(TREE / name)


def driver_objects(options, fault=None):
    left_out = {OPTION_FILES[option] for option in OPTION_FILES.keys() - options}
    return [driver_object(f"{DRIVER}/{source.stem}.o", options, fault)
            for source in sorted((TREE / DRIVER).glob("*.c")) if source.stem not in left_out]


@functools.cache
def program(options=DEFAULTS, fault=None, example_board=False):
    """`fault` is a file's stem, a text in it, and what to put in its place."""
    rig, result, command = "board/sandbox/rig.o", scratch_file(), []
    outputs = {"u-boot": result, "-Wl,u-boot.map": f"-Wl,{result}.map"}
    for word in link_command():
        if word == f"{DRIVER}/uboot_panel.o":
            command += driver_objects(options, fault)
        elif word == rig and example_board:
            command += [compiled(rig, (TREE / rig).with_suffix(".c").read_text(), (),
                                 "-DWITH_EXAMPLE_BOARD"),
                        compiled(rig, EXAMPLE_BOARD.read_text(), ())]
        elif os.path.dirname(word) != DRIVER:
            command.append(outputs.get(word, word))
    subprocess.run(command, cwd=TREE, check=True)
    return result
