# SPDX-License-Identifier: MIT
"""panelspec-gen as a program: its files, its flags, and what a failed run leaves."""
from support import FIXTURES, PANELSPEC_GEN, ROOT, SPECS, CommandTest

BUILT_IN = sorted(SPECS.glob("*.yaml"))
MINIMAL = (FIXTURES / "specs" / "minimal.yaml").read_text()


def contents(directory):
    return {path.name: path.read_bytes() for path in directory.iterdir()}


class GeneratorTest(CommandTest):
    def gen(self, *arguments, code=0, stdin=b""):
        return self.tool(PANELSPEC_GEN, *arguments, code=code, stdin=stdin)

    def named(self, path, name, more=""):
        return self.write(path, MINIMAL.replace("MADEUP-MINIMAL", name) + more).name

    def test_the_committed_tables_are_not_stale(self):
        advice = ("run: panelspec-gen -o src/generated --header include/panelspec/builtin.h "
                  "specs/*.yaml")
        self.gen("-o", "out", "--header", "builtin.h", *BUILT_IN)
        fresh, committed = contents(self.scratch / "out"), contents(ROOT / "src" / "generated")
        fresh["builtin.h"] = (self.scratch / "builtin.h").read_bytes()
        committed["builtin.h"] = (ROOT / "include" / "panelspec" / "builtin.h").read_bytes()
        stale = [name for name in {*fresh, *committed} if fresh.get(name) != committed.get(name)]
        self.assertEqual(stale, [], advice)

    def test_order_and_paths_do_not_change_the_bytes(self):
        copies = [self.write(f"{9 - i}.yaml", spec.read_bytes()) for i, spec in enumerate(BUILT_IN)]
        self.gen("-o", "one", *BUILT_IN)
        self.gen(*sorted(copies), "-o", "deep/er/two/")
        self.assertEqual(contents(self.scratch / "one"), contents(self.scratch / "deep/er/two"))

    def test_a_set_is_one_source_and_one_header(self):
        self.gen("-o", "out", "--set", "mine", "-", stdin=MINIMAL)
        files = contents(self.scratch / "out")
        self.assertEqual(sorted(files), ["mine.c", "mine.h"])
        for accessor in ("panelspec_set_mine", "mine_panel_madeup_minimal",
                         "mine_panel_madeup_minimal_limits"):
            self.assertIn(f"*{accessor}(void);".encode(), files["mine.h"])

    def test_a_refused_spec_leaves_the_output_alone(self):
        self.gen("-o", "out", self.named("a.yaml", "A"))
        before = contents(self.scratch / "out")
        specs = self.named("a.yaml", "A", "notes: [new]\n"), self.named("b.yaml", "B", "oops: 1\n")
        self.gen("-o", "out", *specs, code=2)
        self.gen("-o", "fresh", *specs, code=2)
        self.assertEqual(contents(self.scratch / "out"), before)
        self.assertFalse((self.scratch / "fresh").exists())

    def test_a_failed_write_leaves_the_output_alone(self):
        self.gen("-o", "out", self.named("a.yaml", "A"))
        before = contents(self.scratch / "out")
        result = self.gen("-o", "out", "--header", "nowhere/x.h",
                          self.named("a.yaml", "A", "notes: [new]\n"), code=2)
        self.assertIn("nowhere/x.h: cannot write", result.err)
        self.assertEqual(contents(self.scratch / "out"), before)

    def test_the_header_cannot_replace_the_tables(self):
        arguments = "-o", "out", "--set", "mine", self.named("a.yaml", "A"), "--header"
        self.assertIn("tables go to", self.gen(*arguments, "./out/mine.c", code=2).err)
        self.assertEqual(contents(self.scratch / "out"), {})
        self.gen(*arguments, "./out/mine.h")

    def test_format_2_tables_compile_without_a_warning(self):
        self.gen("-o", ".", "--set", "mine", *(FIXTURES / "additional-lines").glob("*.yaml"))
        self.tool("cc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Wconversion", "-Werror",
                  "-I", ROOT / "include", "-fsyntax-only", "mine.c")

    def test_every_file_is_reported(self):
        result = self.gen("-o", "out", self.named("a.yaml", "A", "oops: 1\n"), "missing.yaml", ".",
                          self.write("empty.yaml", "# nothing\n").name, code=2)
        self.assertRegex(result.err, r"^a.yaml:10:1: unknown key 'oops'.*\n"
                         r"missing.yaml: cannot read: .*\n\.: cannot read: .*\n"
                         r"empty.yaml:1:1: the file is empty\n$")

    def test_two_panels_cannot_share_a_name(self):
        first = self.named("a.yaml", "AB-1", "identity: {maker: Acme}\n")
        for name, more, line in [("AB-1", "", 4), ("ab 1", "", 4), ("acme AB1", "", 4),
                                 ("B", "aliases: [a.b.1]\n", 10),
                                 ("B", "identity: {compatible: 'acme,ab-1'}\n", 10)]:
            with self.subTest(name=name, more=more):
                result = self.gen("-o", "out", first, self.named("b.yaml", name, more), code=2)
                self.assertEqual(result.err.count("two panels have one name"), 1)
                self.assertIn("a.yaml:4", result.err)
                self.assertIn(f"b.yaml:{line}", result.err)

    def test_accessors_cannot_collide(self):
        for names, cause in [(["A", "A limits"], "one accessor's name"),
                             (["Aé", "Aè"], "one accessor's name"),
                             (["At"], "already has panelspec_panel_at()"),
                             (["液晶"], "needs an ASCII letter"),
                             (["A" * 201], "too long")]:
            with self.subTest(names=names):
                specs = [self.named(f"{i}.yaml", name) for i, name in enumerate(names)]
                self.assertIn(cause, self.gen("-o", "out", *specs, code=2).err)

    def test_a_users_panel_may_have_a_built_in_name(self):
        spec = self.named("copy.yaml", "G104X1-L03")
        self.gen("-o", "out", "--set", "board", spec)
        self.assertIn("*board_panel_g104x1_l03_limits(void)",
                      (self.scratch / "out/board.h").read_text())
        for name in "panelspec", "7in":
            self.assertIn("cannot be", self.gen("-o", "out", "--set", name, spec, code=2).err)

    def test_bad_usage_names_its_cause(self):
        spec = self.named("a.yaml", "A")
        for arguments, cause in [([], "-o DIR is missing"), (["-o", "out"], "no spec"),
                                 ([spec, "-o"], "-o needs a value"),
                                 (["-o", "", spec], "-o needs a value"),
                                 (["-o", "a", "-o", "b", spec], "twice"),
                                 (["--frob"], "'--frob'"), (["-x"], "'-x'"),
                                 (["-o", "out", "--set", "../x", spec], "--set takes only"),
                                 (["-o", spec, spec], "Not a directory")]:
            with self.subTest(arguments=arguments):
                self.assertIn(cause, self.gen(*arguments, code=2).err)
        self.assertIn("--set NAME", self.gen("--help").out)
        self.assertRegex(self.gen("--version").out, r"^panelspec-gen \d+\.\d+\.\d+\n$")
