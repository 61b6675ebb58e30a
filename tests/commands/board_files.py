# SPDX-License-Identifier: MIT
"""What the tests of whole boards share."""
from mode_files import CheckTest
from support import FIXTURES, PANELSPEC, run

BOARDS = FIXTURES / "boards"
REAL = FIXTURES / "real-boards"
LVDS = (BOARDS / "7e-complete-g104xce.dts").read_text()
VENDOR = (BOARDS / "7f-complete-g104x1.dts").read_text()


def breaches(answer):
    return answer["findings"] + [each for mode in answer["modes"] for each in mode["findings"]]


def worst(answer):
    return min((each["severity"] for each in breaches(answer)), default="ok")


def without(label, *names):
    return f"&{label} {{ " + "".join(f"/delete-property/ {name};" for name in names) + "};"


class BoardTest(CheckTest):
    def answer(self, panel, content, *flags):
        result = run(PANELSPEC, "check", panel, "-", "--json", *flags, stdin=content)
        self.assertIn(result.code, (0, 1), result.err)
        self.assertEqual(result.code, int(worst(result.json) == "error"))
        return result.json

    def expect(self, panel, source, verdict, *parts, flags=()):
        """Asserts the worst finding in source and blob, and the parts among its messages."""
        answer, compiled = (self.answer(panel, content, *flags)
                            for content in (source, self.compile(source)))
        self.assertEqual(breaches(answer), breaches(compiled))
        self.assertIn(worst(answer), verdict.split("-or-"), breaches(answer))
        said = [each["message"] for each in breaches(answer)]
        said = said or answer["unjudged"] + answer["notes"]
        for part in parts:
            self.assertIn(part, "\n".join(said))
        return answer

    def table(self, panel, base, *rows):
        for change, *expected in rows:
            with self.subTest(change):
                self.expect(panel, base + change, *expected)
