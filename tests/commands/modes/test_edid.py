# SPDX-License-Identifier: MIT
"""panelspec check on EDIDs: the fixture has a base block, a CTA-861 one and a DisplayID one."""
import re

from mode_files import MODES, REDUCED, XGA, XVN, CheckTest, figures, rules

EDID = bytes.fromhex((MODES / "edid.hex").read_text())
TIMINGS = [XGA, REDUCED, (59400000, 1024, 156, 8, 156, 768, 7, 10, 21)]
ROWS = [EDID[at:at + 16] for at in range(0, len(EDID), 16)]


def changed(changes, edid=EDID):
    """Puts bytes at offsets, and mends the checksums."""
    data = bytearray(edid)
    for at, new in changes.items():
        data[at:at + len(new)] = new
    for at in range(0, len(data), 128):
        data[at + 127] = -sum(data[at:at + 127]) % 256
    return bytes(data)


class Edid(CheckTest):
    def timings(self, content, code=1):
        return self.read(content, code=code)

    def test_edid_decode_reads_the_fixture_the_same_way(self):
        text = self.tool("edid-decode", stdin=EDID).out
        pattern = (r"DTD[ \d]*: +(\d+)x(\d+) .* ([\d.]+) MHz.*\s+"
                   r"Hfront +(\d+) Hsync +(\d+) Hback +(\d+).*\s+"
                   r"Vfront +(\d+) Vsync +(\d+) Vback +(\d+)")
        decoded = [(round(float(m[2]) * 1e6), *map(int, (m[0], *m[3:6], m[1], *m[6:])))
                   for m in re.findall(pattern, text)]
        self.assertEqual(decoded, TIMINGS)

    def test_binary(self):
        modes = self.modes(EDID, code=1)
        self.assertEqual([figures(mode) for mode in modes], TIMINGS)
        self.assertEqual(modes[1]["place"], "standard input, block 1, detailed timing 1")

    def test_the_dumps_of_real_tools(self):
        for command in ("xxd", "xxd -p", "xxd -i", "xxd -u -g1", "xxd -a", "xxd -e", "xxd -c 20",
                        "hexdump", "hexdump -C", "hexdump -x", "od -x", "od -Ax -tx1z",
                        "od -An -v -tx1", "edid-decode"):
            with self.subTest(command):
                self.assertEqual(self.timings(self.tool(*command.split(), stdin=EDID).out), TIMINGS)

    def test_dumps_among_other_text(self):
        output = ("LVDS-1 connected (normal left)\n\tEDID: \n" +
                  "".join(f"\t\t{row.hex()}\n" for row in ROWS) + "\tmax bpc: 12\n")
        self.assertEqual(self.timings(output * 2), TIMINGS * 2)
        log = "".join(f"[  9.{i}] (II) modeset(0): \t{row.hex()}\n" for i, row in enumerate(ROWS))
        self.assertEqual(self.timings(log), TIMINGS)
        array = "const char edid[] = { " + ",\n".join(f"{byte:#04x}" + ", " + ", ".join(
            f"{byte:#04x}" for byte in row) for byte, *row in ROWS) + " };"
        self.assertEqual(self.timings(array), TIMINGS)

    def test_other_kinds_of_extension(self):
        vtb = changed({128: b"\x10\x01\x01\0\0" + EDID[132:150]})
        self.assertEqual(self.timings(vtb), TIMINGS)
        in_khz = changed({257: b"\x20", 261: b"\x22", 264: (59400 - 1).to_bytes(3, "little")})
        self.assertEqual(self.timings(in_khz), TIMINGS)
        overridden = changed({126: b"\1", 130: b"\7\0\xe2\x78\2" + EDID[132:150]})
        self.assertEqual(self.timings(overridden), TIMINGS)

    def test_the_high_bits_of_each_figure(self):
        descriptor = bytes.fromhex("0101 01 02 9a 03 04 bc 05 06 78 6d 00 00 00 00 00 18")
        self.assertEqual(self.timings(changed({54: descriptor}))[0],
                         (2570000, 0x901, 0x105, 0x206, 0xa02 - 0x30b,
                          0xb03, 0x37, 0x18, 0xc04 - 0x4f))

    def test_interlaced_and_stopped(self):
        self.assertIn("interlaced", rules(self.modes(changed({71: b"\x98"}), code=1)[0]))
        self.assertIn("clock_under_min", rules(self.modes(changed({54: b"\0\0"}), code=1)[0]))

    def test_padding_and_missing_blocks(self):
        alone = changed({126: b"\0"}, EDID[:128])
        self.assertEqual(self.timings(alone + b"\xff" * 128, code=0), [XGA])
        self.assertIn("only 1", self.json("check", XVN, "-", stdin=EDID[:128])["notes"][0])

    def test_faults(self):
        base = changed({126: b"\0"}, EDID[:128])
        self.unreadable(base[:100], "cut short")
        self.unreadable(base[:60] + b"\x27" + base[61:], "checksum")
        self.unreadable(changed({54: bytes(18)}, base), "no detailed timing")
        self.unreadable(changed({65: b"\x80"}, base), "longer than its blanking")
        rows = self.tool("xxd", stdin=base).out.splitlines(keepends=True)
        self.unreadable("".join(rows[:3] + rows[4:]), ":1:", "cut short")
        for damaged, part in ((EDID[:200], "block 1 has 72"), (changed({263: b"\xf0"}), "past")):
            self.assertIn(part, self.panelspec("check", XVN, "-", stdin=damaged, code=2).err)

    def test_a_sync_that_ends_past_the_total_is_cut_short(self):
        """A front porch of 255 leaves 65 of the 320 pixels of blanking."""
        mode = self.modes(changed({62: b"\xff"}), code=1)[0]
        self.assertEqual(figures(mode)[:5], (65000000, 1024, 255, 65, 0))
        self.assertIn("as Linux does", " ".join(mode["notes"]))

    def test_a_timing_with_a_sync_of_zero_is_ignored(self):
        answer = self.json("check", XVN, "-", stdin=changed({63: b"\0"}))
        self.assertEqual([figures(mode) for mode in answer["modes"]], TIMINGS[1:])
        self.assertIn("sync of zero", answer["notes"][0])
        self.unreadable(changed({64: b"\x30", 126: b"\0"}, EDID[:128]), "Linux ignores")
