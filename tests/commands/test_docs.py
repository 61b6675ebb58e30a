# SPDX-License-Identifier: MIT
"""Runs every `console` block of the README and the manual, and follows every relative link.

A line that starts with "$ " is a shell command, which goes on over lines that end in a backslash
or a pipe, and over a here-document. The lines under it are what it prints, on either stream;
"..." alone stands for any lines. The commands of a page share one scratch directory, and `$?`.
A command that fails must show some output, or be followed by `$?`, so that none fails unseen.
A crash fails the page, also inside a pipeline or a substitution.
"""
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from support import ENVIRONMENT, PANELSPEC, PANELSPEC_GEN, ROOT

BLOCK = re.compile(r"^( *)```console\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
HERE_DOCUMENT = re.compile(r"(?<!<)<<-?\s*['\"]?(\w+)")
FENCED = re.compile(r"^ *```.*?^ *```$", re.MULTILINE | re.DOTALL)
LINK = re.compile(r"\]\((?![a-z]+:)([^)\s]+)\)")

# Stands in for a program, and records an exit that it never gives itself. 141 is a closed pipe.
WATCHER = """#!/bin/sh
'{program}' "$@"
code=$?
case $code in 0 | 1 | 2 | 141) ;; *) echo "$0 died with $code" >>'{log}' ;; esac
exit $code
"""


def take_command(first, lines):
    command = [first[2:]]
    while command[-1].endswith(("\\", "|")):
        command.append(lines.pop(0))
    here = HERE_DOCUMENT.search("\n".join(command))
    while here and command[-1] != here[1]:
        command.append(lines.pop(0))
    return "\n".join(command)


def examples(page):
    """Each command of a page's text, with the lines that it should print."""
    found = []
    for indent, block in BLOCK.findall(page):
        lines = [line[len(indent):] for line in block.splitlines()]
        if not lines[0].startswith("$ "):
            raise ValueError(f"a console block starts with no command: {lines[0]}")
        while lines:
            line = lines.pop(0)
            if line.startswith("$ "):
                found.append((take_command(line, lines), []))
            else:
                found[-1][1].append(line)
    return found


def matches(expected, output):
    """Space at the ends of lines, and blank lines at the end, do not count."""
    lines = "\n".join(expected).rstrip().splitlines()
    pattern = "".join(r"(?:.*\n)*" if line.strip() == "..." else re.escape(line.rstrip()) + r"\n"
                      for line in lines)
    printed = "".join(line.rstrip() + "\n" for line in output.rstrip().splitlines())
    return re.fullmatch(pattern, printed) is not None


def watch(programs, directory):
    """Puts a watcher for each program in the directory, and returns their log."""
    log = directory / "crashes"
    for program in programs:
        (directory / program.name).write_text(WATCHER.format(program=program, log=log))
        (directory / program.name).chmod(0o755)
    return log


def failures(page, programs=(PANELSPEC, PANELSPEC_GEN)):
    """Runs a page's text, and describes each command that printed something else."""
    found, code = [], 0
    with tempfile.TemporaryDirectory() as scratch, tempfile.TemporaryDirectory() as watchers:
        crashes = watch(programs, Path(watchers))
        environment = dict(ENVIRONMENT, PATH=f"{watchers}:{ENVIRONMENT['PATH']}", LC_ALL="C.UTF-8")
        commands = examples(page)
        for (command, expected), (following, _) in zip(commands, commands[1:] + [("", [])]):
            result = subprocess.run(["bash", "-c", f"(exit {code})\n{command}"], cwd=scratch,
                                    env=environment, stdin=subprocess.DEVNULL, timeout=120,
                                    stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)
            code, output = result.returncode, result.stdout.decode(errors="replace")
            shown = "$?" in following or any(line.strip() not in ("", "...") for line in expected)
            if not matches(expected, output) or code not in (0, 1, 2) or (code and not shown):
                found.append(f"$ {command}\n{output}(exit {code}), where the page has:\n" +
                             "\n".join(expected))
        if crashes.exists():
            found.append(crashes.read_text())
    return found


def prose(path):
    return FENCED.sub("", path.read_text(encoding="utf-8"))


def anchors(path):
    """The headings' anchors as GitHub makes them, where a repeated one gets a number."""
    headings = re.findall(r"^#+ (.*)", prose(path), re.MULTILINE)
    names = [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
    return {f"{name}-{names[:i].count(name)}" if name in names[:i] else name
            for i, name in enumerate(names)}


def broken_links(page):
    found = []
    for link in LINK.findall(prose(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or anchor and anchor not in anchors(target):
            found.append(link)
    return found


class Links(unittest.TestCase):
    def test_every_link_resolves(self):
        pages = [*ROOT.glob("*.md")]
        for directory in "docs", "bindings", "examples", "ports":
            pages += (ROOT / directory).rglob("*.md")
        self.assertIn(ROOT / "README.md", pages)
        self.assertEqual([f"{page.relative_to(ROOT)}: {link}"
                          for page in pages for link in broken_links(page)], [])

    def test_a_missing_file_or_heading_is_found(self):
        with tempfile.TemporaryDirectory() as scratch:
            page = Path(scratch) / "a.md"
            page.write_text("# Linux's `dts`\n# Two\n# Two\n```sh\n# Code [x](code.md)\n```\n"
                            "[a](#linuxs-dts) [b](a.md#two-1) [c](https://example.org)\n"
                            "[d](b.md) [e](a.md#two-2) [over\ntwo lines](#code)\n")
            self.assertEqual(broken_links(page), ["b.md", "a.md#two-2", "#code"])


class Docs(unittest.TestCase):
    def test_every_page(self):
        count = 0
        for path in sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")]):
            page = path.read_text(encoding="utf-8")
            count += len(examples(page))
            with self.subTest(path.name):
                self.assertEqual(len(BLOCK.findall(page)), page.count("```console\n"))
                found = failures(page)
                self.assertFalse(bool(found), "\n" + "\n\n".join(found))
        self.assertGreater(count, 0)

    def test_each_yaml_block_extends_the_first_spec(self):
        page = (ROOT / "docs/spec-format.md").read_text(encoding="utf-8")
        spec = re.search(r"acme.yaml <<'EOF'\n(.*?)^EOF$", page, re.MULTILINE | re.DOTALL)[1]
        blocks = re.findall(r"^```yaml\n(.*?)^```$", page, re.MULTILINE | re.DOTALL)
        self.assertTrue(blocks)
        for block in blocks:
            result = subprocess.run([PANELSPEC, "show", "-"], input=spec + block, env=ENVIRONMENT,
                                    capture_output=True, encoding="utf-8", check=False)
            self.assertEqual((result.returncode, result.stderr), (0, ""), block)

    def test_the_runner_itself(self):
        for block, passes in (("$ seq 4\n1\n...\n4", True), ("$ seq 2\n1\n3", False),
                              ("$ seq 2\n1", False), ("$ seq 1", False), ("$ false", False),
                              ("$ false\n...", False), ("$ echo a; false\na\n$ echo $?\n1", True),
                              ("$ cat >f <<'EOF'\n$ x\nEOF\n$ cat \\\n f | wc -l\n1", True)):
            self.assertEqual(not failures(f"```console\n{block}\n```\n"), passes, block)

    def test_a_death_by_signal_fails_a_page(self):
        for command, passes in (("sh -c 'echo a; exit 1'", True),
                                ("echo a; kill -KILL $$", False),
                                ("sh -c 'echo a; exit 1' 2>/dev/null | cat", True),
                                ("sh -c 'echo a; kill -KILL $$' 2>/dev/null | cat", False)):
            found = failures(f"```console\n$ {command}\na\n```\n", [Path("/bin/sh")])
            self.assertEqual(not found, passes, command)
