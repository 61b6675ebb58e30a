# SPDX-License-Identifier: MIT
"""What the tests of check and export share: modes as tuples, in the order of MODE_KEYS."""
from support import FIXTURES, MODE_KEYS, CommandTest

MODES = FIXTURES / "modes"
FORMS = MODES / "forms"
XCE, X1, XVN, AGE, SN03 = "G104XCE-LM1", "G104X1-L03", "G104XVN01.0", "G104AGE-L02", "G104SN03 V0"

XGA = (65000000, 1024, 24, 136, 160, 768, 3, 6, 29)  # VESA DMT, 60 Hz
SVGA = (40000000, 800, 40, 128, 88, 600, 1, 4, 23)  # VESA DMT, 60 Hz
REDUCED = (56000000, 1024, 48, 32, 80, 768, 3, 4, 15)  # CVT, reduced blanking
PROPERTIES = ["clock-frequency", "hactive", "hfront-porch", "hsync-len", "hback-porch",
              "vactive", "vfront-porch", "vsync-len", "vback-porch"]


def figures(mode):
    return tuple(mode[key] for key in MODE_KEYS)


def rules(mode):
    return sorted(finding["rule"] for finding in mode["findings"])


def modeline(mode):
    """A modeline's figures alone."""
    marks = [sum(mode[start:end + 1]) for start in (1, 5) for end in range(start, start + 4)]
    return f"{mode[0] // 10**6}.{mode[0] % 10**6:06} " + " ".join(map(str, marks))


def timing(mode=XGA, **changes):
    """The inside of a timing node. A change of None leaves a property out."""
    values = {name: f"<{figure}>" for name, figure in zip(PROPERTIES, mode)}
    values.update({name.replace("_", "-"): value for name, value in changes.items()})
    return "".join(f"{name} = {value};\n" for name, value in values.items() if value)


class CheckTest(CommandTest):
    def modes(self, content, *flags, panel=XCE, code=0):
        """Checks a file's content, and returns its modes."""
        return self.json("check", panel, "-", *flags, stdin=content, code=code)["modes"]

    def read(self, content, *flags, **options):
        return [figures(mode) for mode in self.modes(content, *flags, **options)]

    def unreadable(self, content, *parts):
        """Asserts exit 2, no mode, and each part in the message."""
        message = self.usage_error("check", XCE, "-", stdin=content)
        for part in parts:
            self.assertIn(part, message)

    def compile(self, source):
        return self.tool("dtc", "-q", "-@", "-I", "dts", "-O", "dtb", stdin=source).raw


# Modes that boards really use, with the verdict that follows from each datasheet.
FIELD_MODES = [
    (AGE, (41666666, 800, 128, 1, 127, 600, 29, 1, 28), "ok"),
    (AGE, (36000000, 800, 16, 69, 149, 600, 2, 7, 36), "warning"),
    (AGE, (35500000, 800, 48, 32, 80, 600, 3, 4, 11), "ok"),
    (SN03, (35500000, 800, 48, 32, 80, 600, 3, 4, 11), "error"),
    (SN03, (39800000, 800, 64, 128, 64, 600, 8, 4, 16), "ok"),
    (XVN, (59400000, 1024, 156, 8, 156, 768, 7, 10, 21), "ok"),
    (XVN, (78750000, 1024, 16, 96, 176, 768, 1, 3, 28), "error"),
    (X1, (56000000, 1024, 48, 32, 80, 768, 3, 4, 15), "ok"),
    (XCE, (56000000, 1024, 48, 32, 80, 768, 3, 4, 15), "error"),
    (X1, (75000000, 1024, 24, 136, 144, 768, 3, 6, 29), "warning"),
    (XCE, (65000000, 1024, 24, 136, 160, 768, 3, 6, 29), "ok"),
]


def flags(mode):
    words = ["--clock", f"{mode[0]}Hz"]
    for name, figure in zip(PROPERTIES[1:], mode[1:]):
        words += [f"--{name}", figure]
    return words


def fbset(picoseconds, mode=XGA, extra=""):
    _, width, right, hsync, left, height, lower, vsync, upper = mode
    return (f'mode "m"\n geometry {width} {height} {width} {height} 32\n'
            f" timings {picoseconds} {left} {right} {upper} {lower} {hsync} {vsync}\n"
            f"{extra}endmode\n")
