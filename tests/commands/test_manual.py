# SPDX-License-Identifier: MIT
"""The man pages and the manual have the flags that the programs have."""
import re

from support import PANELSPEC_GEN, ROOT, CommandTest

DOCS = ROOT / "docs"


def flags(text):
    return set(re.findall(r"--[a-z][a-z-]*", text.replace("\\-", "-")))


class Manual(CommandTest):
    def flags_by_verb(self):
        """Each verb's own flags, and those that all share."""
        overview = self.panelspec("--help").out
        verbs = re.findall(r"^  ([a-z]+) ", overview, re.MULTILINE)
        self.assertEqual(len(verbs), 11)
        common = flags(overview)
        return {verb: flags(self.panelspec(verb, "--help").out) - common for verb in verbs}, common

    def test_the_man_page_has_each_flag_under_its_verb(self):
        own, common = self.flags_by_verb()
        page = (DOCS / "panelspec.1").read_text()
        sections = {text.split()[0]: flags(text) for text in re.split(r"\n\.S[SH] ", page)}
        self.assertEqual(sections["OPTIONS"], common)
        for verb, expected in own.items():
            shared = (own["fit"] | own["power"]) & expected if verb == "export" else set()
            self.assertEqual(sections[verb] | shared, expected, verb)

    def test_the_generators_man_page(self):
        self.assertEqual(flags((DOCS / "panelspec-gen.1").read_text()),
                         flags(self.tool(PANELSPEC_GEN, "--help").out))

    def test_the_manual_has_each_flag(self):
        own, common = self.flags_by_verb()
        written = flags("".join(page.read_text(encoding="utf-8") for page in DOCS.glob("*.md")))
        self.assertEqual(common.union(*own.values()) - written, set())
