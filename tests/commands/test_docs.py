# SPDX-License-Identifier: MIT
"""Runs every `console` block of the README and the manual.

A line that starts with "$ " is a shell command, which goes on over lines that end in a backslash
or a pipe, and over a here-document. The lines under it are what it prints, on either stream;
"..." alone stands for any lines. The commands of a page share one scratch directory, and `$?`.
A command that fails must show some output, or be followed by `$?`, so that none fails unseen.
"""
import re
import subprocess
import tempfile
import unittest

from support import BUILD, ENVIRONMENT, ROOT

BLOCK = re.compile(r"^( *)```console\n(.*?)^\1```$", re.MULTILINE | re.DOTALL)
HERE_DOCUMENT = re.compile(r"(?<!<)<<-?\s*['\"]?(\w+)")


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


def failures(page):
    """Runs a page's text, and describes each command that printed something else."""
    environment = dict(ENVIRONMENT, PATH=f"{BUILD}:{ENVIRONMENT['PATH']}", LC_ALL="C.UTF-8")
    found, code = [], 0
    with tempfile.TemporaryDirectory() as scratch:
        commands = examples(page)
        for (command, expected), (following, _) in zip(commands, commands[1:] + [("", [])]):
            result = subprocess.run(["bash", "-c", f"(exit {code})\n{command}"], cwd=scratch,
                                    env=environment, stdin=subprocess.DEVNULL, timeout=120,
                                    stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)
            code, output = result.returncode, result.stdout.decode(errors="replace")
            shown = "$?" in following or any(line.strip() not in ("", "...") for line in expected)
            if not matches(expected, output) or code > 2 or (code and not shown):
                found.append(f"$ {command}\n{output}(exit {code}), where the page has:\n" +
                             "\n".join(expected))
    return found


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

    def test_the_runner_itself(self):
        for block, passes in (("$ seq 4\n1\n...\n4", True), ("$ seq 2\n1\n3", False),
                              ("$ seq 2\n1", False), ("$ seq 1", False), ("$ false", False),
                              ("$ false\n...", False), ("$ echo a; false\na\n$ echo $?\n1", True),
                              ("$ cat >f <<'EOF'\n$ x\nEOF\n$ cat \\\n f | wc -l\n1", True)):
            self.assertEqual(not failures(f"```console\n{block}\n```\n"), passes, block)
