# SPDX-License-Identifier: MIT
"""What the tests of check and export share: modes as tuples, in the order of MODE_KEYS."""
from support import FIXTURES, MODE_KEYS, CommandTest

MODES = FIXTURES / "modes"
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

    def read(self, content, **options):
        return [figures(mode) for mode in self.modes(content, **options)]

    def unreadable(self, content, *parts):
        """Asserts exit 2, no mode, and each part in the message."""
        message = self.usage_error("check", XCE, "-", stdin=content)
        for part in parts:
            self.assertIn(part, message)

    def compile(self, source):
        return self.tool("dtc", "-q", "-@", "-I", "dts", "-O", "dtb", stdin=source).raw
