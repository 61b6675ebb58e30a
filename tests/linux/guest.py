# SPDX-License-Identifier: MIT
"""Boots Debian's kernel in QEMU, runs many scenarios in the one boot, and sorts out their logs."""
import functools
import lzma
import os
import re
import shutil
import subprocess
from collections import namedtuple
from dataclasses import dataclass
from pathlib import Path

import trees

HERE = Path(__file__).parent
# tests/checks/linux.sh fills this with vmlinuz, busybox, modules/ and the modules that it built.
GUEST = Path(os.environ["PANELSPEC_GUEST"])
IS_6_1 = "/6.1." in str((GUEST / "modules").resolve())
STOCK_MODULES = ["fixed", "mxsfb", "lvds-codec", "panel-lvds", "pwm_bl"]
# Time is counted in instructions, so the edges' times do not depend on the host's load.
QEMU = "qemu-system-aarch64 -cpu cortex-a53 -m 512 -nic none -nographic -no-reboot " \
    "-icount shift=2,sleep=off -M virt,dtb-kaslr-seed=off"
COMMAND_LINE = "console=ttyAMA0 console_msg_format=syslog loglevel=6 printk.devkmsg=on " \
    "printk.time=1 mem=448M nokaslr oops=panic panic=-1 deferred_probe_timeout=10000 " \
    "cryptomgr.notests initcall_blacklist=tracer_init_tracefs,init_kprobe_trace"
LINES = {0: "vcc", 1: "signal", 2: "supply", 3: "enable"}
KERN_WARNING = 4
OLD_ENCODERS_WARNING = "Bridge does not provide bus format|Please fix bridge driver"

Message = namedtuple("Message", "level at_us text")


@dataclass
class Scenario:
    """A board, and the shell commands to run on it. See init.sh for those."""
    panel: tuple
    script: str
    tree: str = ""  # amends the board in trees.py
    export: tuple = ()  # a panel and options, if `panelspec export` is to write the panel's node
    lines: tuple = ()  # the names of the lines from GPIO 5 on


class Recording:
    """What the kernel logged during one scenario."""

    def __init__(self, number, scenario, messages):
        self.number, self.scenario, self.messages = number, scenario, messages
        self.warnings = [each.text for each in messages if each.level % 8 <= KERN_WARNING
                         and not (IS_6_1 and re.search(OLD_ENCODERS_WARNING, each.text))]
        self.events = [
            (each.at_us, found[1], int(found[2]), int(found[3])) for each in messages
            if (found := re.fullmatch(rf"test-board board{number}: (\S+) (\d+) (\d+)", each.text))]
        self.duties = [(at_us, duty) for at_us, kind, duty, _ in self.events if "pwm" in kind]

    def edges(self, found_on=()):
        """(time in us, line, "on" or "off") for each change. Floating counts as off."""
        names = LINES | dict(enumerate(self.scenario.lines, 5))
        lines_on, edges = set(found_on), []
        for at_us, kind, first, second in self.events:
            if kind != "clock":
                line, on = (names[first], second) if kind == "pin" else ("pwm", first)
                if bool(on) != (line in lines_on):
                    lines_on ^= {line}
                    edges.append((at_us, line, "on" if on else "off"))
        return edges

    def said(self, start):
        """The time and the rest of each line that starts so."""
        return [(each.at_us, each.text[len(start):].strip()) for each in self.messages
                if each.text.startswith(start)]


def in_load_order(files, loaded):
    for file in files:
        name = file.name.split(".")[0].replace("-", "_")
        if name not in loaded:
            data = lzma.decompress(file.read_bytes()) if file.suffix == ".xz" else file.read_bytes()
            needs = re.search(rb"\0depends=([^\0]*)", data)[1].decode()
            in_load_order([stock_module(each) for each in needs.split(",") if each], loaded)
            loaded[name] = data
    return loaded


def stock_module(name):
    return next((GUEST / "modules").rglob(re.sub("[-_]", "[-_]", name) + ".ko*"))


class Boot:
    """One boot. It runs when the first of its recordings is asked for."""

    def __init__(self, name, driver="panel-panelspec.ko"):
        self.directory, self.driver, self.scenarios = GUEST / name, driver, []
        self.tree = self.directory / "tree.dtb"

    def write_initramfs(self):
        root = self.directory / "root"
        for name in "bin", "dev", "proc", "sys":
            (root / name).mkdir(parents=True)
        shutil.copy(GUEST / "busybox", root / "bin")
        init = ["#!/bin/busybox sh", (HERE / "init.sh").read_text()]
        modules = [*map(stock_module, STOCK_MODULES), GUEST / "test_board.ko", GUEST / self.driver]
        for name, data in in_load_order(modules, {}).items():
            (root / f"{name}.ko").write_bytes(data)
            init.append(f"insmod /{name}.ko")
        for number, scenario in enumerate(self.scenarios):
            init += [f"begin {number} {trees.controller_name(number)}", scenario.script, "end"]
        (root / "init").write_text("\n".join([*init, "poweroff -f\n"]))
        (root / "init").chmod(0o755)
        subprocess.run("find . | cpio --quiet -o -H newc >../initramfs", shell=True, check=True,
                       cwd=root)

    @functools.cached_property
    def messages(self):
        shutil.rmtree(self.directory, ignore_errors=True)
        self.write_initramfs()
        trees.run(*f"{QEMU},dumpdtb={self.tree}".split())
        trees.write_tree(self.tree, self.scenarios)
        log = self.directory / "log"
        with log.open("w") as file:
            subprocess.run([*QEMU.split(), "-kernel", GUEST / "vmlinuz", "-dtb", self.tree,
                            "-initrd", self.directory / "initramfs", "-append", COMMAND_LINE],
                           stdin=subprocess.DEVNULL, stdout=file, check=True, timeout=200)
        found = re.findall(r"<(\d+)>\[ *(\d+)\.(\d{6})\] (.*)", log.read_text(errors="replace"))
        return [Message(int(level), int(s + us), text) for level, s, us, text in found]

    @functools.cached_property
    def by_scenario(self):
        """The messages under each scenario's number, with those between scenarios under None."""
        messages, number = {}, None
        for message in self.messages:
            if found := re.fullmatch(r"test: (begin|end) (\d+)", message.text):
                number = int(found[2]) if found[1] == "begin" else None
            messages.setdefault(number, []).append(message)
        return messages

    def scenario(self, *arguments, **keywords):
        """Decorates a test, which then gets the recording of this scenario."""
        number = len(self.scenarios)
        self.scenarios.append(Scenario(*arguments, **keywords))

        def decorate(test):
            def with_recording(case):
                case.assertTrue(number in self.by_scenario, "the guest did not get this far")
                test(case, Recording(number, self.scenarios[number], self.by_scenario[number]))
            return with_recording
        return decorate
