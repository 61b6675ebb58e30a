# SPDX-License-Identifier: MIT
"""A whole device-tree source gets the answer that dtc's blob of it gets."""
import random

from mode_files import XCE, XGA, CheckTest, figures, rules, timing
from support import PANELSPEC, run


def mode(name, clock_mhz, rest=""):
    return f"{name} {{ {timing(clock_frequency=f'<{clock_mhz}000000>')} {rest} }};\n"


def board(inside, after="", header=""):
    return (f'/dts-v1/;\n{header}/ {{ p: panel {{ compatible = "panel-lvds"; width-mm = <210>; '
            f"height-mm = <158>;\n{inside} }}; }};\n{after}")


class Dtc(CheckTest):
    def answer(self, content):
        result = run(PANELSPEC, "check", XCE, "-", "--json", "--mode=native", stdin=content)
        modes = result.json["modes"] if result.out else []
        return result.code, [(each["name"], figures(each), rules(each)) for each in modes]

    def agree(self, source):
        """Returns the answer, or None if dtc refuses the source."""
        blob = run("dtc", "-q", "-O", "dtb", stdin=source)
        if blob.code:
            return None
        answer = self.answer(source)
        self.assertEqual(answer, self.answer(blob.raw), source)
        return answer

    def test_each_directive(self):
        vesa = 'data-mapping = "vesa-24";'
        two = f"{vesa} d: display-timings {{ {mode('t0', 65)} {mode('t1', 64)} }};"
        spare = f'/ {{ %s s: spare {{ {mode("panel-timing", 40)} }}; }};'
        for code, source in [
                (1, board('data-mapping = "jeida-24"; /delete-property/ data-mapping;' +
                          mode("panel-timing", 65))),
                (1, board(two, f"&d {{ /delete-node/ t0; {mode('t0', 40)} }};")),
                (1, board(two, "/delete-node/ &d; &p { display-timings { " +
                          mode("t1", 65) + mode("t0", 40) + "}; };")),
                (1, board(f"{vesa} display-timings {{ /delete-node/ t0; {mode('t1', 65)} }};",
                          f"&p {{ display-timings {{ {mode('t0', 40)} }}; }};")),
                (0, board(two, spare % "/omit-if-no-ref/")),
                (0, board(two, spare % "" + "/omit-if-no-ref/ &s;")),
                (1, board(two, spare % "/omit-if-no-ref/" + "&p { x = <1>, <&s>; };")),
                (1, board(two, spare % "/omit-if-no-ref/" + "/ { aliases { lcd = &s; }; };")),
                (0, board(vesa + mode("panel-timing", 65, "ID = <1>; RAW;"))),
                (0, board(vesa + mode("panel-timing", 65).replace("hactive", "\\hactive"))),
                (1, "/dts-v1/; /plugin/; &lcd { " + vesa + mode("panel-timing", 65, "interlaced;") +
                 "}; &lcd { panel-timing { /delete-property/ interlaced; }; };")]:
            self.assertEqual(self.agree(source)[0], code, source)

    def test_random_amendments(self):
        chance = random.Random(1)

        def timings():
            text = ""
            for name in chance.sample(["a", "b", "c"], chance.randint(1, 3)):
                flag = chance.choice(["", "interlaced;", "/delete-property/ interlaced;",
                                      "interlaced; /delete-property/ interlaced;"])
                node = mode(name, chance.randint(60, 70), flag)
                text += chance.choice([node, node, "/omit-if-no-ref/ " + node,
                                       f"/delete-node/ {name};"])
            return f"display-timings {{ {text} }};"

        answers = [self.agree(board(timings(), "".join(
            f"&p {{ {chance.choice(['', '', '/delete-node/ display-timings;'])} {timings()} }};"
            for _ in range(chance.randrange(3))))) for _ in range(80)]
        self.assertGreater(len([answer for answer in answers if answer and answer[1]]), 40)

    def test_a_label_on_two_nodes_is_refused(self):
        self.unreadable(board("t: " + mode("a", 65) + "t: " + mode("b", 60), "/delete-node/ &t;"),
                        "give this label to two nodes")

    def test_an_include_leaves_these_open(self):
        header = '#include "soc.dtsi"\n'
        self.unreadable(board(mode("panel-timing", 65, "ID = <1>;"), header=header), "ID needs")
        self.unreadable(board(mode("panel-timing", 65, "more;"),
                              header="#define more interlaced\n"),
                        "more needs")
        self.unreadable(board(mode("panel-timing", 65, "interlaced; /delete-property/ interlaced;"),
                              header=header), "interlaced", ".dtb")
        kept = board('data-mapping = "vesa-24"; /omit-if-no-ref/ ' + mode("panel-timing", 65),
                     header=header)
        self.assertEqual(self.answer(kept)[1][0][1], XGA)
