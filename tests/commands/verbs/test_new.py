# SPDX-License-Identifier: MIT
import re

from support import CommandTest


def uncommented(text):
    return re.sub(r"(?m)^# ", "", text)


class New(CommandTest):
    def setUp(self):
        super().setUp()
        self.template = self.panelspec("new").out

    def test_it_is_valid_and_owns_up_to_being_made_up(self):
        for text in (self.template, uncommented(self.template)):
            shown = self.json("show", self.write("new.yaml", text))
            rows = shown["facts"] + shown["intervals"] + shown["duty_bands"]
            self.assertEqual({row["basis"] for row in rows}, {"assumed"})
            self.assertIn("MADE-UP", shown["name"])
            self.assertIn("made up", shown["notes"][0]["text"])

    def test_each_part_is_valid_alone(self):
        parts = self.template.split("\n\n")
        for at, part in enumerate(parts):
            text = "\n\n".join(parts[:at] + [uncommented(part)] + parts[at + 1:])
            self.panelspec("show", self.write("new.yaml", text))

    def test_uncommented_it_serves_every_topic(self):
        spec = self.write("new.yaml", uncommented(self.template))
        self.assertEqual(self.json("pwm", spec, "--frequency", "200Hz", "--duty", "1%")["duty_ns"],
                         500000)
        self.assertEqual(self.json("color", spec, "red", "--bits", "6")["select"], "high")
        self.panelspec("power", spec, code=1)
        self.panelspec("power", spec, "--allow-assumed")

    def test_it_lists_every_key(self):
        listed = self.template.split("by group:")[1].split()
        for fact in self.json("show", "G104X1-L03", "--all")["facts"]:
            group, name = fact["key"].split(".")
            self.assertIn(name, listed[listed.index(group + ":"):])

    def test_json(self):
        self.assertEqual(self.json("new")["spec"], self.template)
